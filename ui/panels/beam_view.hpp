#pragma once

#include "core/solve/solution.hpp"

#include <QWidget>

namespace lajedo {

/// The load, shear and moment diagrams of one beam.
class BeamView : public QWidget {
    Q_OBJECT

public:
    explicit BeamView(QWidget* parent = nullptr);

    void show_solution(std::shared_ptr<const Solution> solution);
    /// -1 for none.
    void show_beam(int beam);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::shared_ptr<const Solution> solution_ = std::make_shared<const Solution>();
    int beam_ = -1;
};

} // namespace lajedo
