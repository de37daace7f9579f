#include "ui/window/main_window.hpp"

#include "core/edit/elements.hpp"
#include "ui/language/words.hpp"
#include "ui/panels/explain_panel.hpp"
#include "ui/panels/properties_panel.hpp"
#include "ui/panels/results_panel.hpp"
#include "ui/panels/section_calculator.hpp"
#include "ui/panels/welcome.hpp"
#include "ui/window/actions.hpp"
#include "ui/window/output_commands.hpp"

#include <QBoxLayout>
#include <QDockWidget>
#include <QFileInfo>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QScreen>
#include <QStatusBar>
#include <QTabBar>
#include <QToolBar>

namespace lajedo {

MainWindow::MainWindow()
    : canvas_(new Canvas(document_, calculator_)), bench_(document_, calculator_, *canvas_),
      files_(new FileCommands(document_, this)), properties_(new PropertiesPanel(bench_)),
      results_(new ResultsPanel(bench_)), welcome_(new Welcome(canvas_)), views_(new QTabBar), side_(new QTabWidget) {
    setWindowIcon(QIcon(":/icons/lajedo.svg"));
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    setContextMenuPolicy(Qt::NoContextMenu);
    build_centre();
    build_side_panels();
    add_dock("results_dock", tr("Results"), results_, Qt::BottomDockWidgetArea);
    build_menus();
    build_toolbars();
    build_status_bar();

    connect(&document_, &Document::state_changed, this, &MainWindow::show_state);
    connect(&document_, &Document::floor_changed, this, &MainWindow::show_state);
    connect(&toolbox_, &Toolbox::changed, this, &MainWindow::show_state);
    connect(&toolbox_, &Toolbox::changed, this, [this] { properties_->set_pattern(toolbox_.current().card().makes); });
    connect(welcome_, &Welcome::start_drawing, this, [this] { toolbox_.choose("beam"); });
    connect(welcome_, &Welcome::example_chosen, this, &MainWindow::open);
    show_state();
    resize(QSize(1360, 860).boundedTo(screen()->availableSize()));
    canvas_->setFocus();
}

// The widgets refer to the members, so they go first.
MainWindow::~MainWindow() {
    document_.history().disconnect();
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    qDeleteAll(findChildren<QDockWidget*>());
    delete takeCentralWidget();
}

void MainWindow::set_view(View view) {
    views_->setCurrentIndex(static_cast<int>(view));
}

void MainWindow::closeEvent(QCloseEvent* event) {
    canvas_->setFocus();
    event->setAccepted(files_->may_discard());
}

QDockWidget* MainWindow::add_dock(const QString& name, const QString& title, QWidget* panel, Qt::DockWidgetArea area) {
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(name);
    dock->setWidget(panel);
    dock->setTitleBarWidget(new QWidget(dock));
    addDockWidget(area, dock);
    return dock;
}

void MainWindow::build_side_panels() {
    auto* explain = new ExplainPanel(document_);
    side_->setObjectName("side");
    side_->setDocumentMode(true);
    side_->addTab(properties_, tr("Properties"));
    side_->addTab(explain, tr("Explain"));
    QDockWidget* dock = add_dock("side_dock", tr("Properties"), side_, Qt::RightDockWidgetArea);
    connect(explain, &ExplainPanel::wants_showing, this, [this, explain, dock] {
        dock->show();
        side_->setCurrentWidget(explain);
    });
    connect(results_, &ResultsPanel::number_chosen, explain, &ExplainPanel::explain_cell);
    connect(&bench_, &Workbench::label_clicked, explain, [this, explain](const std::string& key) {
        if (key.empty()) {
            side_->setCurrentWidget(properties_);
        } else {
            explain->explain_label(calculator_.view(), key);
        }
    });
    connect(&toolbox_, &Toolbox::changed, this, [this] { side_->setCurrentWidget(properties_); });
}

void MainWindow::build_centre() {
    views_->setObjectName("views");
    views_->setDocumentMode(true);
    views_->setExpanding(false);
    views_->setFocusPolicy(Qt::NoFocus);
    for (const View view : all_views) {
        views_->addTab(words(view_title(view)));
    }
    connect(views_, &QTabBar::currentChanged, this, [this](int index) { calculator_.set_view(all_views.at(index)); });
    auto* centre = new QWidget;
    auto* column = new QVBoxLayout(centre);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(views_);
    column->addWidget(canvas_, 1);
    setCentralWidget(centre);
}

void MainWindow::build_menus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    files_->fill(file);
    file->addSeparator();
    auto* outputs = new OutputCommands(document_, this);
    outputs->fill(file);
    connect(outputs, &OutputCommands::message, &bench_, &Workbench::message);
    file->addSeparator();
    add_command(file, "quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, [this] { close(); });
    build_edit_menu(menuBar()->addMenu(tr("&Edit")));
    toolbox_.fill(menuBar()->addMenu(tr("&Draw")));
    build_view_menu(menuBar()->addMenu(tr("&View")));

    QMenu* project = menuBar()->addMenu(tr("&Project"));
    add_command(project, "settings", tr("&Settings"), Qt::CTRL | Qt::Key_Comma, this, [this] {
        toolbox_.choose("select");
        document_.select({});
        side_->parentWidget()->show();
    });
    add_command(project, "section", tr("Section &calculator…"), {}, this, [this] {
        auto* open = findChild<SectionCalculator*>();
        (open != nullptr ? open : new SectionCalculator(document_, this))->show();
    });
    add_command(menuBar()->addMenu(tr("&Help")), "about", tr("&About Lajedo"), {}, this, [this] {
        QMessageBox::about(this, "Lajedo",
                           tr("Lajedo %1 designs reinforced-concrete floors.\n\nThe responsible engineer must check "
                              "its results.\n\nFree software under GPL-3.0-or-later, without warranty.")
                               .arg(LAJEDO_VERSION));
    });
}

void MainWindow::build_edit_menu(QMenu* menu) {
    QUndoStack& history = document_.history();
    QAction* undo = add_command(menu, "undo", tr("&Undo"), QKeySequence::Undo, this, [&history] { history.undo(); });
    QAction* redo = add_command(menu, "redo", tr("&Redo"), Qt::CTRL | Qt::Key_Y, this, [&history] { history.redo(); });
    redo->setShortcuts({redo->shortcut(), Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
    menu->addSeparator();
    QAction* remove = add_command(menu, "delete", tr("&Delete"), QKeySequence::Delete, this, [this] {
        Floor floor = document_.floor();
        erase(floor, document_.selection());
        document_.commit(tr("Delete"), std::move(floor), Selection{});
    });
    add_command(menu, "select_all", tr("Select &all"), QKeySequence::SelectAll, this, [this] {
        Selection all;
        for_each_element(document_.floor(), [&](ElementId id, const auto&) { all.insert(id); });
        toolbox_.choose("select");
        document_.select(std::move(all));
    });
    add_command(menu, "reset_labels", tr("Put moved labels &back"), {}, this,
                [this] { document_.edit(tr("Put labels back"), [](Floor& floor) { floor.labels.clear(); }); });
    const auto enable = [=, this, &history] {
        undo->setEnabled(history.canUndo());
        redo->setEnabled(history.canRedo());
        undo->setText(history.canUndo() ? tr("&Undo: %1").arg(history.undoText()) : tr("&Undo"));
        redo->setText(history.canRedo() ? tr("&Redo: %1").arg(history.redoText()) : tr("&Redo"));
        remove->setEnabled(!document_.selection().empty());
    };
    connect(&history, &QUndoStack::indexChanged, this, enable);
    connect(&document_, &Document::selection_changed, this, enable);
    enable();
}

void MainWindow::build_view_menu(QMenu* menu) {
    for (const View view : all_views) {
        const int index = static_cast<int>(view);
        add_command(menu, QString("view_%1").arg(index), words(view_title(view)),
                    QKeySequence(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index)), this,
                    [this, view] { set_view(view); });
    }
    menu->addSeparator();
    const auto zoom = [this](double factor) {
        return [this, factor] { canvas_->zoom_by(factor, canvas_->rect().center()); };
    };
    add_command(menu, "zoom_in", tr("Zoom &in"), QKeySequence::ZoomIn, this, zoom(1.3));
    add_command(menu, "zoom_out", tr("Zoom &out"), QKeySequence::ZoomOut, this, zoom(1 / 1.3));
    add_command(menu, "zoom_fit", tr("Show the &whole floor"), Qt::Key_F, this, [this] { canvas_->zoom_to_fit(); });
    menu->addSeparator();
    add_switch(menu, "show_grid", tr("Show the &grid"), Qt::Key_F7, true, this,
               [this](bool on) { canvas_->set_grid_visible(on); });
    add_switch(menu, "snap_grid", tr("Snap to the grid"), Qt::Key_F9, true, this,
               [this](bool on) { bench_.snap_to_grid = on; });
    add_switch(menu, "snap_objects", tr("Snap to objects"), Qt::Key_F3, true, this,
               [this](bool on) { bench_.snap_to_objects = on; });
    add_switch(menu, "ortho", tr("Ortho lock"), Qt::Key_F8, false, this, [this](bool on) { bench_.ortho = on; });
    menu->addSeparator();
    std::ranges::for_each(findChildren<QDockWidget*>(),
                          [menu](const QDockWidget* dock) { menu->addAction(dock->toggleViewAction()); });
}

void MainWindow::build_toolbars() {
    QToolBar* top = addToolBar(tr("Commands"));
    top->setObjectName("commands");
    top->setMovable(false);
    top->setIconSize({20, 20});
    for (const char* name : {"new", "open", "save", "print", "", "undo", "redo", "delete", "", "zoom_fit", "snap_grid",
                             "snap_objects", "ortho", "", "settings"}) {
        if (*name == '\0') {
            top->addSeparator();
        } else {
            top->addAction(menuBar()->findChild<QAction*>(name));
        }
    }
    auto* tools = new QToolBar(tr("Tools"), this);
    tools->setObjectName("tools");
    tools->setMovable(false);
    tools->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    tools->addActions(toolbox_.actions());
    std::ranges::for_each(toolbox_.actions(), [tools](QAction* action) {
        tools->widgetForAction(action)->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    });
    addToolBar(Qt::LeftToolBarArea, tools);
}

void MainWindow::build_status_bar() {
    auto* hint = new QLabel;
    auto* place = new QLabel;
    hint->setObjectName("hint");
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    place->setObjectName("coordinates");
    place->setFixedWidth(fontMetrics().horizontalAdvance("x 0000000.00   y 0000000.00 m"));
    place->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    statusBar()->addWidget(hint, 1);
    statusBar()->addPermanentWidget(place);
    const auto show = [this, hint, place] {
        const Point at = toolbox_.current().aim();
        hint->setText(toolbox_.current().hint());
        place->setText(QString("x %1   y %2")
                           .arg(qstring(ui_language().number(measure(at.x, unit::m))), words(measure(at.y, unit::m))));
    };
    connect(canvas_, &Canvas::tool_acted, this, show);
    connect(&document_, &Document::selection_changed, this, show);
    connect(&bench_, &Workbench::message, this, [this](const QString& text) { statusBar()->showMessage(text, 4000); });
    show();
}

void MainWindow::show_state() {
    const QString name = document_.path().isEmpty() ? tr("Untitled") : QFileInfo(document_.path()).fileName();
    setWindowTitle(name + "[*] – Lajedo");
    setWindowModified(document_.modified());
    welcome_->setVisible(is_empty(document_.floor()) && !toolbox_.current().card().makes);
}

} // namespace lajedo
