#pragma once

#include "ui/tools/workbench.hpp"

class QLabel;
class QListWidget;
class QMenu;

namespace lajedo {

/// Imports an underlay, shows its size and its layers, and turns a layer into beams or columns.
class UnderlayPanel : public QWidget {
    Q_OBJECT

public:
    explicit UnderlayPanel(Workbench& bench, QWidget* parent = nullptr);

    /// Adds its commands to a menu, around the underlay's tools, and gives each a button.
    void fill(QMenu* menu, const QList<QAction*>& tools);
    void import(const QString& path);

Q_SIGNALS:
    void wants_showing();

private:
    void refresh();
    void change(const QString& action, const std::function<void(Underlay&)>& alter);
    void trace(const QString& action, const std::function<Selection(Floor&, const TracedLayer&)>& convert);

    Workbench* bench_;
    QLabel* state_;
    QListWidget* layers_;
    QList<QAction*> needing_underlay_;
    QList<QAction*> needing_layer_;
    QAction* visible_ = nullptr;
    std::optional<Underlay> shown_;
    QString report_; ///< on the last import
};

} // namespace lajedo
