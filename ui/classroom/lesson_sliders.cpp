#include "ui/classroom/lesson_sliders.hpp"

#include "core/edit/stretch.hpp"
#include "ui/language/words.hpp"

#include <QGridLayout>
#include <QLabel>
#include <QSlider>

namespace lajedo {
namespace {

constexpr Length span_step = unit::cm(5);
constexpr Pressure load_step = unit::kN_m2(0.25);

} // namespace

LessonSliders::LessonSliders(QWidget* parent) : QWidget(parent) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setHorizontalSpacing(18);
    grid->setVerticalSpacing(0);
    for (int index = 0; index < 4; ++index) {
        QSlider* slider = sliders_.at(index) = new QSlider(Qt::Horizontal);
        slider->setObjectName(std::array{"span_x", "span_y", "live", "thickness"}.at(index));
        slider->setFocusPolicy(Qt::NoFocus); // the arrow keys turn the pages
        slider->setPageStep(index < 2 ? 4 : 1);
        labels_.at(index) = new QLabel;
        labels_.at(index)->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        grid->addWidget(labels_.at(index), 0, index);
        grid->addWidget(slider, 1, index);
        grid->setColumnStretch(index, 1);
        connect(slider, &QSlider::valueChanged, this, [this] {
            show_values();
            Q_EMIT moved();
        });
    }
    setEnabled(false);
}

void LessonSliders::start_from(Floor floor, const Panel& panel) {
    start_ = std::move(floor);
    panel_ = panel;
    const Slab& slab = start_.slabs[panel.slab];
    const auto set = [this](int index, double below, double above) {
        const QSignalBlocker quiet(sliders_.at(index));
        sliders_.at(index)->setRange(-static_cast<int>(std::max(below, 0.0) + 1e-6), static_cast<int>(above));
        sliders_.at(index)->setValue(0);
    };
    for (int axis = 0; axis < 2; ++axis) {
        set(axis, 0.5 * ratio(panel.size.at(axis), span_step), 0.8 * ratio(panel.size.at(axis), span_step));
    }
    set(2, ratio(slab.live, load_step), std::min(40.0, ratio(unit::kN_m2(75) - slab.live, load_step)));
    set(3, std::min(unit::cm.of(slab.thickness) - 6, 12.0),
        std::min(14.0, unit::cm.of(thickest_slab - slab.thickness)));
    setEnabled(true);
    show_values();
}

double LessonSliders::steps(int slider) const {
    return sliders_.at(slider)->value();
}

Length LessonSliders::size(int axis) const {
    return panel_.size.at(axis) + span_step * steps(axis);
}

Pressure LessonSliders::live() const {
    return std::max(start_.slabs[panel_.slab].live + load_step * steps(2), Pressure{});
}

Length LessonSliders::thickness() const {
    return start_.slabs[panel_.slab].thickness + unit::cm(steps(3));
}

Floor LessonSliders::floor() const {
    Floor floor = start_;
    for (int axis = 0; axis < 2; ++axis) {
        if (steps(axis) != 0) {
            stretch(floor, {panel_.frame.origin, panel_.direction(axis)}, {{}, panel_.size.at(axis)}, size(axis));
        }
    }
    floor.slabs[panel_.slab].live = live();
    set_thickness(floor.slabs[panel_.slab], thickness());
    return floor;
}

void LessonSliders::show_values() {
    const std::array texts{tr("Span x: %1").arg(words(measure(size(0), unit::m))),
                           tr("Span y: %1").arg(words(measure(size(1), unit::m))),
                           tr("Live load: %1").arg(words(measure(live(), unit::kN_m2))),
                           tr("Thickness: %1").arg(words(brief(thickness(), unit::cm)))};
    for (std::size_t index = 0; index < texts.size(); ++index) {
        labels_.at(index)->setText(texts.at(index));
        sliders_.at(index)->setAccessibleName(texts.at(index));
    }
}

} // namespace lajedo
