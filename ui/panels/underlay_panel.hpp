#pragma once

#include "ui/tools/workbench.hpp"

class QLabel;
class QListWidget;
class QMenu;

namespace lajedo {

class TraceTool;

/// Imports an underlay, and shows its size and its layers.
class UnderlayPanel : public QWidget {
    Q_OBJECT

public:
    explicit UnderlayPanel(Workbench& bench, QWidget* parent = nullptr);

    /// Adds its commands to a menu, around the underlay's tools, and gives each a button.
    void fill(QMenu* menu, const QList<QAction*>& tools);
    /// Gives its place to the steps of tracing while that tool is in use.
    void guide(TraceTool& tool);
    void import(const QString& path);

Q_SIGNALS:
    void wants_showing();

private:
    void refresh();
    void change(const QString& action, const std::function<void(Underlay&)>& alter);

    Workbench* bench_;
    QWidget* page_;
    QLabel* state_;
    QListWidget* layers_;
    QList<QAction*> needing_underlay_;
    QAction* visible_ = nullptr;
    std::optional<Underlay> shown_;
    QString report_; ///< on the last import
};

} // namespace lajedo
