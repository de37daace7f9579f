#pragma once

#include "ui/tools/workbench.hpp"

#include <QWidget>

class QGridLayout;

namespace lajedo {

/// The remedies of one problem, a button for each. Failing that, it offers to thicken the slabs that fail, or hides.
class RemedyBar : public QWidget {
    Q_OBJECT

public:
    explicit RemedyBar(Workbench& bench, QWidget* parent = nullptr);

private:
    /// Those of the first problem about the selection that has any, or else of the first problem that has.
    void offer();
    void offer_remedies(const Solution& solution, const Problem& problem);
    void thicken();

    Workbench* bench_;
    QGridLayout* grid_;
};

} // namespace lajedo
