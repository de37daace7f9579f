#pragma once

#include "ui/tools/tool.hpp"

#include <QActionGroup>

class QMenu;

namespace lajedo {

/// Owns the tools, and keeps one of them in use.
class Toolbox : public QObject {
    Q_OBJECT

public:
    explicit Toolbox(Workbench& bench);

    /// The Draw menu: the toolbar's tools, and the commands that draw many things at once.
    void fill(QMenu* menu);
    [[nodiscard]] QList<QAction*> actions(ToolCard::Home home) const;
    [[nodiscard]] const Tool& current() const { return *current_; }
    void choose(std::string_view name);

Q_SIGNALS:
    void changed();

private:
    Workbench* bench_;
    std::vector<Tool*> tools_; ///< children of this
    Tool* current_;
    QActionGroup group_; ///< the tools' actions, in the order of `tools_`
};

} // namespace lajedo
