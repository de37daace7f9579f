#pragma once

#include "core/sheet/report.hpp"

#include <QWidget>

namespace lajedo {

/// One page, as large as fits.
class SlideView : public QWidget {
    Q_OBJECT

public:
    explicit SlideView(QWidget* parent = nullptr);

    [[nodiscard]] const Page& page() const { return page_; }
    /// Shows a page, and removes the message of veil().
    void show_page(Page page);
    /// Fades the page under a message, because it is out of date.
    void veil(const QString& message);

Q_SIGNALS:
    /// Emitted on a drag. `way` is in shares of the page's width.
    void dragged(QPointF way);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    Page page_;
    QString message_;
    QPointF held_;
};

} // namespace lajedo
