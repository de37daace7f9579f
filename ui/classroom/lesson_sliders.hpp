#pragma once

#include "core/solve/solution.hpp"

#include <QWidget>

class QLabel;
class QSlider;

namespace lajedo {

/// Changes the two spans, the live load and the thickness of one panel of a floor.
class LessonSliders : public QWidget {
    Q_OBJECT

public:
    explicit LessonSliders(QWidget* parent = nullptr);

    /// Takes the floor as it is for its starting point.
    void start_from(Floor floor, const Panel& panel);
    /// The floor with the changes.
    [[nodiscard]] Floor floor() const;

Q_SIGNALS:
    void moved();

private:
    /// A slider counts steps from the starting value, which need not be a round one.
    [[nodiscard]] double steps(int slider) const;
    [[nodiscard]] Length size(int axis) const;
    [[nodiscard]] Pressure live() const;
    [[nodiscard]] Length thickness() const;
    void show_values();

    Floor start_;
    Panel panel_;
    std::array<QSlider*, 4> sliders_{};
    std::array<QLabel*, 4> labels_{};
};

} // namespace lajedo
