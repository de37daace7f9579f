#include "ui/panels/underlay_panel.hpp"

#include "ui/document/underlay_import.hpp"
#include "ui/language/words.hpp"
#include "ui/panels/trace_panel.hpp"
#include "ui/window/actions.hpp"
#include "ui/window/long_task.hpp"

#include <QBoxLayout>
#include <QFileDialog>
#include <QLabel>
#include <QListWidget>
#include <QToolButton>

namespace lajedo {

UnderlayPanel::UnderlayPanel(Workbench& bench, QWidget* parent)
    : QWidget(parent), bench_(&bench), page_(new QWidget), state_(new QLabel), layers_(new QListWidget) {
    setObjectName("underlay");
    state_->setObjectName("underlay_state");
    state_->setTextFormat(Qt::PlainText);
    state_->setWordWrap(true);
    state_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    layers_->setObjectName("layers");
    layers_->setMinimumHeight(60);
    auto* column = new QVBoxLayout(page_);
    column->setSpacing(3);
    column->addWidget(state_);
    column->addWidget(layers_, 1);
    auto* pages = new QVBoxLayout(this);
    pages->setContentsMargins(0, 0, 0, 0);
    pages->addWidget(page_);
    connect(layers_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        change(tr("Show or hide a layer"), [&](Underlay& underlay) {
            const std::string& name = underlay.content->layers.at(layers_->row(item)).name;
            std::erase(underlay.hidden, name);
            underlay.hidden.insert(underlay.hidden.end(), item->checkState() == Qt::Checked ? 0 : 1, name);
        });
    });
    connect(&bench.document, &Document::floor_changed, this, &UnderlayPanel::refresh);
}

void UnderlayPanel::fill(QMenu* menu, const QList<QAction*>& tools) {
    QAction* import_action = add_command(
        menu, "underlay_import", tr("&Import a DXF plan or a picture…"), Qt::CTRL | Qt::Key_I, this, [this] {
            const QString path = QFileDialog::getOpenFileName(
                window(), tr("Import an underlay"), QFileInfo(bench_->document.path()).path(),
                tr("Plans and pictures (*.dxf *.DXF *.png *.jpg *.jpeg);;All files (*)"));
            if (!path.isEmpty()) {
                import(path);
            }
        });
    visible_ = add_switch(menu, "underlay_visible", tr("&Show the underlay"), Qt::Key_U, true, this, [this](bool on) {
        change(tr("Show or hide the underlay"), [on](Underlay& underlay) { underlay.visible = on; });
    });
    menu->addSeparator();
    menu->addActions(tools);
    QAction* uncrop = add_command(menu, "underlay_uncrop", tr("Undo the crop"), {}, this, [this] {
        change(tr("Undo the crop"), [](Underlay& underlay) { underlay.crop.clear(); });
    });
    QAction* remove = add_command(menu, "underlay_remove", tr("Remove the underlay"), {}, this, [this] {
        bench_->document.edit(tr("Remove the underlay"), [](Floor& floor) { floor.underlay.reset(); });
    });
    needing_underlay_ = tools + QList{uncrop, remove, visible_};
    for (QAction* action : tools + QList{uncrop, remove, import_action}) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setToolButtonStyle(Qt::ToolButtonTextOnly);
        button->setObjectName(action->objectName() + "_button");
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        auto* column = qobject_cast<QVBoxLayout*>(page_->layout());
        column->insertWidget(action == import_action ? 0 : -1, button);
    }
    refresh();
}

void UnderlayPanel::guide(TraceTool& tool) {
    auto* step = new TracePanel(tool);
    step->hide();
    layout()->addWidget(step);
    connect(&tool, &TraceTool::started, this, [this, step] {
        page_->hide();
        step->show();
        Q_EMIT wants_showing();
    });
    connect(&tool, &TraceTool::stopped, this, [this, step] {
        step->hide();
        page_->show();
    });
}

void UnderlayPanel::import(const QString& path) {
    ImportedUnderlay imported;
    if (run_long_task(window(), tr("Reading the underlay…"),
                      [&](const Progress& progress) { imported = import_underlay(path, progress); })) {
        bench_->document.edit(tr("Import an underlay"), [&](Floor& floor) { floor.underlay = imported.underlay; });
        report_ = words(imported.summary);
        shown_.reset();
        refresh();
        bench_->canvas.zoom_to_fit();
        Q_EMIT wants_showing();
    }
}

void UnderlayPanel::change(const QString& action, const std::function<void(Underlay&)>& alter) {
    if (bench_->document.floor().underlay) {
        bench_->document.edit(action, [&](Floor& floor) { alter(floor.underlay.value()); });
    }
}

void UnderlayPanel::refresh() {
    const std::optional<Underlay>& underlay = bench_->document.floor().underlay;
    if (underlay && underlay == shown_) {
        return;
    }
    const bool same_content = underlay && shown_ && underlay->content == shown_->content;
    const bool just_imported = underlay && !shown_;
    report_ = same_content || just_imported ? report_ : QString();
    shown_ = underlay;
    const QSignalBlocker quiet(layers_);
    if (!same_content) {
        layers_->clear();
    }
    for (int index = 0; underlay && index < std::ssize(underlay->content->layers); ++index) {
        const TracedLayer& layer = underlay->content->layers[index];
        QListWidgetItem* item =
            same_content
                ? layers_->item(index)
                : new QListWidgetItem(
                      QString("%1  (%2)").arg(qstring(layer.name)).arg(layer.lines.size() + layer.texts.size()),
                      layers_);
        item->setCheckState(underlay->shows(layer) ? Qt::Checked : Qt::Unchecked);
    }
    std::ranges::for_each(needing_underlay_, [&](QAction* action) { action->setEnabled(underlay.has_value()); });
    visible_->setChecked(underlay && underlay->visible);
    if (!underlay) {
        state_->setText(
            tr("An architect's plan or a scan can lie under the floor, to be traced. It is saved with the project."));
        return;
    }
    const Box box = bounds(*underlay);
    const Point size = box.empty() ? Point{} : box.high - box.low;
    state_->setText(
        tr("%1 measures %2 × %3.")
            .arg(qstring(underlay->name), words(measure(size.x, unit::m)), words(measure(size.y, unit::m))) +
        (report_.isEmpty() ? "" : '\n' + report_));
}

} // namespace lajedo
