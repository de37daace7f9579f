#pragma once

#include "core/solve/solution.hpp"

#include <QTreeWidget>

namespace lajedo {

/// Every check that the program knows, with its outcome on a floor, the gravest first.
class ChecksList : public QTreeWidget {
    Q_OBJECT

public:
    explicit ChecksList(QWidget* parent = nullptr);

    void show_solution(std::shared_ptr<const Solution> solution);

Q_SIGNALS:
    /// The user chose a check, which these elements fail.
    void chosen(const Selection& failing);

private:
    std::shared_ptr<const Solution> solution_;
};

} // namespace lajedo
