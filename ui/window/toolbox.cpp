#include "ui/window/toolbox.hpp"

#include "ui/tools/column_tool.hpp"
#include "ui/tools/line_tools.hpp"
#include "ui/tools/select_tool.hpp"
#include "ui/tools/slab_tool.hpp"
#include "ui/window/actions.hpp"

namespace lajedo {

Toolbox::Toolbox(Workbench& bench)
    : bench_(&bench), tools_{new SelectTool(bench), new BeamTool(bench), new ColumnTool(bench), new SlabTool(bench),
                             new WallTool(bench),   new EdgeTool(bench), new CutTool(bench)},
      current_(tools_.front()), group_(this) {
    std::ranges::for_each(tools_, [this](Tool* tool) { tool->setParent(this); });
    bench.canvas.set_tool(current_);
    connect(&bench, &Workbench::finished, this, [this] { choose("select"); });
    connect(&bench.document, &Document::replaced, this, [this] { choose("select"); });
}

void Toolbox::fill(QMenu* menu) {
    for (const Tool* tool : tools_) {
        const ToolCard card = tool->card();
        QAction* action = add_switch(menu, card.name, card.title, card.shortcut, tool == current_, this,
                                     [this, name = card.name] { choose(name); });
        action->setIconVisibleInMenu(true);
        group_.addAction(action);
    }
    menu->addSeparator();
    add_command(menu, "fill_crossings", tr("Columns at every crossing"), {}, this,
                [this] { findChild<ColumnTool*>()->fill_crossings(); });
    add_command(menu, "fill_bays", tr("Slabs in every bay"), {}, this, [this] { findChild<SlabTool*>()->fill_bays(); });
}

void Toolbox::choose(std::string_view name) {
    const auto found = std::ranges::find_if(tools_, [&](const Tool* tool) { return tool->card().name == name; });
    current_ = *found;
    group_.actions().at(found - tools_.begin())->setChecked(true);
    if (current_->card().makes) {
        bench_->document.select({});
    }
    bench_->canvas.set_tool(current_);
    bench_->canvas.setFocus();
    Q_EMIT changed();
}

} // namespace lajedo
