#pragma once

#include "core/detailing/detailing.hpp"

namespace lajedo {

/// Bent bars that hold up the top steel: a 20 cm seat, two legs and two 10 cm feet.
struct Chairs {
    Length diameter;
    Length height;
    std::vector<Frame> places; ///< the middle of each seat, heading along it: across the bars that it holds

    [[nodiscard]] int count() const { return static_cast<int>(places.size()); }
    [[nodiscard]] Length length() const { return unit::cm(40) + 2.0 * height; }
    [[nodiscard]] Mass mass() const { return mass_of(diameter, length() * static_cast<double>(count())); }
};

struct Accessories {
    int spacers = 0;
    std::vector<Chairs> chairs;
};

/// Counts the spacers, and places the chairs. Both stand on a square grid: every 50 cm under bars up to 12 mm, and
/// every 70 cm under thicker ones.
Accessories count_accessories(const Layout& layout, const Detailing& detailing, const DesignCode& code);

} // namespace lajedo
