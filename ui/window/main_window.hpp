#pragma once

#include "ui/window/file_commands.hpp"
#include "ui/window/toolbox.hpp"

#include <QMainWindow>

class QTabBar;
class QTabWidget;

namespace lajedo {

class PropertiesPanel;
class ResultsPanel;
class Welcome;

/// Puts the parts of the window together. The work is done in them.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    MainWindow(const MainWindow&) = delete;
    MainWindow(MainWindow&&) = delete;
    MainWindow& operator=(const MainWindow&) = delete;
    MainWindow& operator=(MainWindow&&) = delete;
    ~MainWindow() override;

    [[nodiscard]] Workbench& bench() { return bench_; }
    bool open(const QString& path) { return files_->open(path); }
    void set_view(View view);

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    QDockWidget* add_dock(const QString& name, const QString& title, QWidget* panel, Qt::DockWidgetArea area);
    void build_centre();
    void build_side_panels();
    void build_menus();
    void build_edit_menu(QMenu* menu);
    void build_view_menu(QMenu* menu);
    void build_toolbars();
    void build_status_bar();
    void show_state();

    Document document_;
    Calculator calculator_{document_};
    Canvas* canvas_;
    Workbench bench_;
    Toolbox toolbox_{bench_};
    FileCommands* files_;
    PropertiesPanel* properties_;
    ResultsPanel* results_;
    Welcome* welcome_;
    QTabBar* views_;
    QTabWidget* side_;
};

} // namespace lajedo
