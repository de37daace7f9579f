#include "ui/classroom/exercise_dialog.hpp"

#include "core/lesson/variants.hpp"
#include "ui/language/words.hpp"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QSpinBox>

namespace lajedo {

ExerciseDialog::ExerciseDialog(const Floor& floor, const std::string& slab, QWidget* parent)
    : QDialog(parent), count_(new QSpinBox), seed_(new QSpinBox), slab_(new QComboBox) {
    setWindowTitle(tr("Exercises"));
    count_->setObjectName("count");
    count_->setRange(1, most_variants);
    count_->setValue(30);
    seed_->setObjectName("seed");
    seed_->setRange(0, std::numeric_limits<int>::max());
    seed_->setValue(1);
    slab_->addItem(tr("The most instructive"));
    std::ranges::for_each(floor.slabs,
                          [this](const Slab& other) { slab_->addItem(qstring(other.name), qstring(other.name)); });
    slab_->setCurrentIndex(std::max(slab_->findData(qstring(slab)), 0));
    auto* help = new QLabel(tr("Each variant has its own spans and loads. The same seed always gives the same ones. "
                               "Two PDF files are written: the statements, and the worked answers beside them."));
    help->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* form = new QFormLayout(this);
    form->addRow(tr("Variants"), count_);
    form->addRow(tr("Seed"), seed_);
    form->addRow(tr("Slab to ask about"), slab_);
    form->addRow(help);
    form->addRow(buttons);
    form->setSizeConstraint(QLayout::SetFixedSize);
    help->setFixedWidth(fontMetrics().averageCharWidth() * 58);
    count_->selectAll();
}

ExerciseOrder ExerciseDialog::order() const {
    return {count_->value(), static_cast<std::uint32_t>(seed_->value()), slab_->currentData().toString().toStdString()};
}

} // namespace lajedo
