#pragma once

#include "core/lesson/exercises.hpp"

#include <QDialog>

class QComboBox;
class QSpinBox;

namespace lajedo {

/// Asks how many variants to make, from which seed, and about which slab.
class ExerciseDialog : public QDialog {
    Q_OBJECT

public:
    ExerciseDialog(const Floor& floor, const std::string& slab, QWidget* parent);

    [[nodiscard]] ExerciseOrder order() const;

private:
    QSpinBox* count_;
    QSpinBox* seed_;
    QComboBox* slab_;
};

} // namespace lajedo
