#pragma once

#include "core/solve/solution.hpp"

#include <QListView>

namespace lajedo {

/// The problems of a solution, the gravest first, and then what was not checked. Like problems share a line, which a
/// click or the Right key opens.
class ProblemsList : public QListView {
    Q_OBJECT

public:
    explicit ProblemsList(QWidget* parent = nullptr);

    void show_solution(std::shared_ptr<const Solution> solution);

Q_SIGNALS:
    void chosen(const Problem& problem);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Model;
    Model* model_;
};

/// The name of a severity's icon.
QString severity_icon(Severity severity);

} // namespace lajedo
