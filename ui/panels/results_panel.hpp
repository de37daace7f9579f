#pragma once

#include "ui/panels/result_view.hpp"
#include "ui/tools/workbench.hpp"

#include <QTabWidget>

class QLabel;

namespace lajedo {

class BeamView;
class ChecksList;
class CutView;
class ProblemsList;
class SectionView;

/// Below the plan: the verdict, the problems, the checks, the tables of results and a beam's diagrams.
class ResultsPanel : public QTabWidget {
    Q_OBJECT

public:
    explicit ResultsPanel(Workbench& bench, QWidget* parent = nullptr);

    [[nodiscard]] QSize sizeHint() const override;
    void show_checks();

Q_SIGNALS:
    void number_chosen(ResultKind kind, int row, int column);

private:
    void show_solution();
    void show_selection();

    Workbench* bench_;
    QLabel* verdict_;
    ProblemsList* problems_;
    ChecksList* checks_;
    std::vector<ResultView*> tables_;
    BeamView* beam_;
    CutView* cut_;
    SectionView* section_;
    std::optional<Severity> gravest_;
};

} // namespace lajedo
