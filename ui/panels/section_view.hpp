#pragma once

#include "core/solve/solution.hpp"
#include "ui/paint/drawing_painter.hpp"

#include <QAbstractScrollArea>

namespace lajedo {

/// The section along one cut, scrolling sideways.
class SectionView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit SectionView(QWidget* parent = nullptr);

    void show_solution(std::shared_ptr<const Solution> solution);
    /// Shows the cut with a name, or the first cut if none has that name.
    void show_cut(const std::string& name);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::shared_ptr<const Solution> solution_ = std::make_shared<const Solution>();
    std::string cut_;
};

} // namespace lajedo
