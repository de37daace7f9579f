#pragma once

#include "ui/tools/workbench.hpp"

#include <QDialog>

class QLabel;
class QLineEdit;

namespace lajedo {

/// Turns two lists of spans into columns, beams and slabs. The floor shows them as they are typed.
class BayGenerator : public QDialog {
    Q_OBJECT

public:
    explicit BayGenerator(Workbench& bench, QWidget* parent = nullptr);

    void done(int result) override;

private:
    [[nodiscard]] std::optional<Floor> generated() const;
    void preview();

    Workbench* bench_;
    QLineEdit* along_x_;
    QLineEdit* along_y_;
    QLineEdit* corner_;
    QLabel* help_;
};

} // namespace lajedo
