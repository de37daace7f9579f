#pragma once

#include "core/units/units.hpp"

#include <string>
#include <vector>

namespace lajedo {

/// A kind of sheet of welded wires. Its main wires run along its length.
struct WeldedFabric {
    std::string name;
    Length main_diameter = unit::mm(5);
    Length main_spacing = unit::cm(10);
    Length cross_diameter = unit::mm(5);
    Length cross_spacing = unit::cm(10);
    Length length = unit::m(6);
    Length width = unit::m(2.45);

    bool operator==(const WeldedFabric&) const = default;
    [[nodiscard]] Mass mass_over(Area area) const {
        return unit::kg_m3(7850) * (std::numbers::pi / 4) * area *
               (main_diameter * main_diameter / main_spacing + cross_diameter * cross_diameter / cross_spacing);
    }
};

} // namespace lajedo
