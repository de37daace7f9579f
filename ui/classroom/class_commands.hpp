#pragma once

#include "ui/tools/workbench.hpp"

class QMenu;

namespace lajedo {

/// The lesson, its slides, exercises, and hiding the results on the plan.
class ClassCommands : public QObject {
    Q_OBJECT

public:
    ClassCommands(Workbench& bench, QMenu* menu, QWidget* window);

    /// Shows one result that is hidden, by its label's key. False if it was not hidden.
    bool reveal(const std::string& key);

Q_SIGNALS:
    void results_hidden(bool hidden);

private:
    /// The name of the selected slab. Empty unless exactly one slab is selected.
    [[nodiscard]] std::string selected_slab() const;
    /// Empty if the user cancels.
    [[nodiscard]] QString ask_for_pdf(const QString& name, QWidget* parent) const;
    void teach();
    void export_slides(const Floor& floor, const std::string& panel, QWidget* parent);
    void export_exercises();
    void hide_results(bool hidden);
    void reveal_next();

    Workbench* bench_;
    QWidget* window_;
};

} // namespace lajedo
