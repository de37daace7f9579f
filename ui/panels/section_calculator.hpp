#pragma once

#include "core/design/section_check.hpp"
#include "ui/document/document.hpp"

#include <QDialog>

class QLabel;
class QLineEdit;

namespace lajedo {

class StepsView;

/// Designs or checks one strip of slab with the project's materials, as the user types.
class SectionCalculator : public QDialog {
    Q_OBJECT

public:
    explicit SectionCalculator(const Document& document, QWidget* parent = nullptr);

private:
    template <class Q>
    std::optional<Q> value(const QString& name, Unit<Q> in, Problems& problems) const;
    void calculate();

    const Document* document_;
    QLabel* materials_;
    QLabel* answer_;
    StepsView* steps_;
};

} // namespace lajedo
