#pragma once

#include "ui/tools/workbench.hpp"

#include <QWidget>

class QGridLayout;

namespace lajedo {

/// A button for each remedy of one problem. With no remedies, the bar offers to thicken the slabs that fail, or hides.
class RemedyBar : public QWidget {
    Q_OBJECT

public:
    explicit RemedyBar(Workbench& bench, QWidget* parent = nullptr);

private:
    /// Offers the remedies of the first problem that has any, preferring a problem about the selection.
    void offer();
    void offer_remedies(const Solution& solution, const Problem& problem);
    void thicken();

    Workbench* bench_;
    QGridLayout* grid_;
};

} // namespace lajedo
