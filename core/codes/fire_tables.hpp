#pragma once

#include "core/formula/steps.hpp"

#include <optional>

namespace lajedo {

/// The tabulated data of EN 1992-1-2, section 5, for one rating. Every design code uses them.
///
/// An axis distance runs from the heated face to the centre of the bars.
class FireTables {
public:
    /// A rating between two rows takes the longer. It must be no more than 240 minutes.
    explicit FireTables(double minutes);

    [[nodiscard]] int minutes() const;
    /// Of a solid slab on beams. A screed counts towards it.
    [[nodiscard]] Term<Length> slab_thickness(const Steps& steps) const;
    /// `aspect` is the longer span over the shorter, or empty unless the slab spans two ways onto four sides.
    [[nodiscard]] Term<Length> slab_axis_distance(const Steps& steps, std::optional<double> aspect) const;
    [[nodiscard]] Term<Length> flat_slab_thickness(const Steps& steps) const;
    [[nodiscard]] Term<Length> flat_slab_axis_distance(const Steps& steps) const;
    /// Whether a share of the top bars of a flat slab, or of continuous ribs, must run on through the spans.
    [[nodiscard]] bool lengthens_top_bars() const { return minutes() >= 90; }
    /// A screed counts towards it.
    [[nodiscard]] Term<Length> topping(const Steps& steps) const;
    /// Of the ribs of a waffle slab, or else of a beam or a one-way rib. All are taken as simply supported.
    [[nodiscard]] Term<Length> web_width(const Steps& steps, bool waffle) const;
    [[nodiscard]] Term<Length> web_axis_distance(const Steps& steps, bool waffle, Length width) const;

private:
    std::size_t row_;
};

} // namespace lajedo
