#pragma once

#include "core/model/elements.hpp"

namespace lajedo {

/// In order of precedence, the strongest last.
enum class SnapKind : std::uint8_t {
    none,
    grid,
    alignment,
    on_face,
    on_line,
    corner,
    midpoint,
    perpendicular,
    crossing,
    end
};

struct Snap {
    Point at{};
    SnapKind kind = SnapKind::none;
    std::vector<Point> guides{}; ///< the points that it is aligned with
};

struct SnapQuery {
    Point cursor{};
    Length reach{};
    std::optional<Point> anchor{}; ///< the last point given, for perpendiculars and the ortho lock
    std::optional<Length> grid{};
    bool objects = true;
    bool ortho = false;
    std::vector<Segment> extra{}; ///< lines near the cursor that are not the floor's
    const Selection* ignored = nullptr;
};

/// The one place that decides where a pointer lands, for every tool.
Snap snap(const Floor& floor, const SnapQuery& query);

} // namespace lajedo
