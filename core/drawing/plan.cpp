#include "core/drawing/plan_sketch.hpp"

namespace lajedo {

Text view_title(View view) {
    return std::array{phrase("Formwork"), phrase("Loads"),      phrase("Moments"),   phrase("Bottom bars"),
                      phrase("Top bars"), phrase("Beam loads"), phrase("Deflection")}
        .at(static_cast<std::size_t>(view));
}

Text view_caption(View view) {
    switch (view) {
    case View::formwork:
        return phrase(
            "Sizes in cm, dimensions in m. Hatched edges are fixed, dashed edges are free, dashed lines are walls.");
    case View::loads:
        return phrase("Characteristic dead (g) and live (q) loads: %1 on slabs, %2 on lines.")
            .with(unit::kN_m2, unit::kN_m);
    case View::moments:
        return phrase("Design moments in %1, along the bars that take them. In brackets, before compatibility.")
            .with(unit::kNm_m);
    case View::bottom_bars:
    case View::top_bars: return phrase("Count, mark, diameter in mm, spacing and cut length in cm.");
    case View::beam_loads:
        return phrase("Characteristic loads, dead + live: %1 along beams, %2 at points and on columns.")
            .with(unit::kN_m, unit::kN);
    case View::deflection: return phrase("Long-term deflection and its limit, in cm. Beams are uncracked, with creep.");
    }
    return {};
}

Segment reading_order(const Segment& segment) {
    const Direction along = segment.direction();
    return along.x < -0.01 || (along.x < 0.01 && along.y < 0) ? Segment{segment.to, segment.from} : segment;
}

std::vector<Spot> spots_beside(const Segment& segment, Length clear, std::initializer_list<double> shares) {
    const Frame frame = segment.frame();
    std::vector<Spot> spots;
    spots.reserve(2 * shares.size());
    for (const double side : {1.0, -1.0}) {
        for (const double share : shares) {
            spots.push_back({frame.at(share * segment.length(), side * clear), frame.along, 0, side});
        }
    }
    return spots;
}

std::vector<Spot> spots_within(const Polygon& outline) {
    const Point middle = inner_point(outline);
    std::vector<Spot> spots{{middle}};
    for (const double share : {0.45, 0.25, 0.6}) {
        for (std::size_t i = outline.size(); i-- > 0;) {
            spots.push_back({middle + (outline[i] - middle) * share});
        }
    }
    return spots;
}

std::vector<Spot> spots_around(const Polygon& outline) {
    const auto [low, high] = bounds(outline);
    return {{high, {}, 1, 1}, {{high.x, low.y}, {}, 1, -1}, {{low.x, high.y}, {}, -1, 1}, {low, {}, -1, -1}};
}

Drawing draw_plan(const Solution& solution, View view, const Language& language, double scale, BarsShown bars) {
    PlanSketch sketch{solution, view, language, scale};
    // Growing these lists would copy them, since quantities do not promise to move without throwing.
    sketch.drawing.labels.reserve(12 * solution.layout.panels.size());
    sketch.drawing.shapes.reserve(32 * solution.layout.panels.size());
    draw_structure(sketch);
    switch (view) {
    case View::formwork: draw_dimensions(sketch); break;
    case View::loads: draw_loads(sketch); break;
    case View::moments: draw_moments(sketch); break;
    case View::bottom_bars: draw_bars(sketch, Face::bottom, bars); break;
    case View::top_bars: draw_bars(sketch, Face::top, bars); break;
    case View::beam_loads: draw_beam_loads(sketch); break;
    case View::deflection: draw_deflections(sketch); break;
    }
    draw_annotations(sketch);
    apply_moved_labels(sketch);
    return std::move(sketch.drawing);
}

} // namespace lajedo
