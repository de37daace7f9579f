#pragma once

#include "core/drawing/drawing.hpp"
#include "core/solve/solution.hpp"

namespace lajedo {

/// Where a floor is seen from.
struct Camera {
    Angle turn = unit::degree(-30);
    Angle tilt = unit::degree(28); ///< above the floor

    bool operator==(const Camera&) const = default;

    /// The camera after a drag, which is given in degrees.
    [[nodiscard]] Camera dragged(double across, double down) const {
        return {turn + unit::degree(across), std::clamp(tilt + unit::degree(down), unit::degree(3), unit::degree(60))};
    }
};

struct DeflectedShape {
    Drawing drawing;
    double exaggeration = 1;
};

/// The meshed panels, on paper from the origin to `room`, with the named one outlined.
DeflectedShape draw_deflected_shape(const Solution& meshed, const std::string& outlined, const Camera& camera,
                                    Point room);

} // namespace lajedo
