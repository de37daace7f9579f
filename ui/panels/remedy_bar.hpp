#pragma once

#include "ui/tools/workbench.hpp"

#include <QWidget>

namespace lajedo {

/// The remedies of one problem, a button for each. It hides while there are none.
class RemedyBar : public QWidget {
    Q_OBJECT

public:
    explicit RemedyBar(Workbench& bench, QWidget* parent = nullptr);

private:
    /// Those of the first problem about the selection that has any, or else of the first problem that has.
    void offer();

    Workbench* bench_;
};

} // namespace lajedo
