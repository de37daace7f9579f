#pragma once

#include "core/drawing/drawing.hpp"
#include "core/solve/solution.hpp"

#include <QWidget>

namespace lajedo {

/// Three diagrams side by side, of one element of the floor.
class DiagramView : public QWidget {
    Q_OBJECT

public:
    explicit DiagramView(QWidget* parent = nullptr);

    void show_solution(std::shared_ptr<const Solution> solution);
    /// Shows the element at an index of its list, or none for -1.
    void show_element(int index);

protected:
    [[nodiscard]] virtual Drawing diagrams(const Solution& solution, int index, Point cell) const = 0;
    /// The message to show when an element has no diagrams.
    [[nodiscard]] virtual QString excuse(int index) const = 0;

    void paintEvent(QPaintEvent* event) override;

private:
    std::shared_ptr<const Solution> solution_ = std::make_shared<const Solution>();
    int index_ = -1;
};

/// A beam's loads, shear and moment.
class BeamView : public DiagramView {
    Q_OBJECT

public:
    BeamView() { setObjectName("beam_diagrams"); }

protected:
    [[nodiscard]] Drawing diagrams(const Solution& solution, int index, Point cell) const override;
    [[nodiscard]] QString excuse(int index) const override;
};

/// The slabs' moments and deflection along a cut.
class CutView : public DiagramView {
    Q_OBJECT

public:
    CutView() { setObjectName("cut_diagrams"); }

protected:
    [[nodiscard]] Drawing diagrams(const Solution& solution, int index, Point cell) const override;
    [[nodiscard]] QString excuse(int index) const override;
};

} // namespace lajedo
