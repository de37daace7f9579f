#include "core/analysis/tables/edge_model.hpp"

namespace lajedo {

namespace {

constexpr double poisson = 0.2;
/// The least product of wave and span. With it the formulas give a beam to a thousandth, and keep their digits.
constexpr double flattest = 0.03;

bool carries_moment(const Layout& layout, const Side& side) {
    return !side.free() && !side.hinged && (side.fixed() || std::ranges::any_of(side.support_lines, [&](int line) {
                                                return layout.support_lines[line].second.has_value();
                                            }));
}

/// A side of any other shape than a rectangle, as that of a rectangle as deep as the slab is there.
EdgeModel::Edge irregular_edge(const Panel& panel, int index, double rigidity) {
    const Side& side = panel.sides[index];
    const Point middle = side.segment().middle();
    const Length farthest = panel.depth_from(index);
    const std::vector<Interval> ahead =
        stretches_in(panel.outline, {middle, middle + side.inwards * (farthest + unit::m(1))}, -tolerance);
    const Length depth = ahead.empty() ? farthest : std::max(ahead.front().to, panel.lx.value / 2.0);
    const bool one_way = side.length > 2.0 * depth;
    return {index,
            raw(side.length),
            {raw(depth), one_way ? 1e9 : raw(std::max(side.length, panel.lx.value)), rigidity, !one_way}};
}

/// The turn of one side of a rectangle under a unit moment on the side next to it, by the first term of Navier's
/// series.
double turn_round_a_corner(double turning_length, double loaded_length, double rigidity) {
    const double waves = 1 / (turning_length * turning_length) + 1 / (loaded_length * loaded_length);
    return 2 / (std::numbers::pi * std::numbers::pi * rigidity * turning_length * turning_length * loaded_length *
                waves * waves);
}

double flexibility_between(const Panel& panel, const PanelForces& forces, const EdgeModel::Edge& turning,
                           const EdgeModel::Edge& loaded, double rigidity) {
    if (turning.side == loaded.side && turning.faces_a_free_side) {
        // Only twisting holds it, between the supports at its ends.
        const double wave =
            std::numbers::pi / turning.length /
            (panel.sides[(turning.side + 1) % 4].free() || panel.sides[(turning.side + 3) % 4].free() ? 2 : 1);
        return 1 / (2 * wave * rigidity * std::tanh((1 - poisson) * wave * turning.span.span()));
    }
    if (turning.side == loaded.side) {
        return turning.span.own_turn();
    }
    if (!panel.rectangular) {
        return 0;
    }
    if (loaded.side == opposite(turning.side)) {
        return turning.span.far_turn();
    }
    return forces.spanning == Spanning::two_way && !panel.has_free_side()
               ? turn_round_a_corner(turning.length, loaded.length, rigidity)
               : 0;
}

} // namespace

EdgeSpan::EdgeSpan(double span, double width, double rigidity, bool two_way)
    : span_(span), wave_(std::clamp(std::numbers::pi / width, flattest / span, 40 / span)), rigidity_(rigidity),
      amplitude_(two_way ? 1.22 : 1) {}

double EdgeSpan::own_turn() const {
    const double a = wave_ * span_;
    const double s = std::sinh(a);
    return (std::cosh(a) - a / s) / (2 * wave_ * rigidity_ * s);
}

double EdgeSpan::far_turn() const {
    const double a = wave_ * span_;
    return (a / std::tanh(a) - 1) / (2 * wave_ * rigidity_ * std::sinh(a));
}

double EdgeSpan::deflection(double place) const {
    const double a = wave_ * span_;
    const double y = a * (1 - place);
    return (a / std::tanh(a) * std::sinh(y) - y * std::cosh(y)) / (2 * wave_ * wave_ * rigidity_ * std::sinh(a));
}

double EdgeSpan::moment(double place) const {
    const double a = wave_ * span_;
    return std::sinh(a * (1 - place)) / std::sinh(a) - (1 - poisson) * wave_ * wave_ * rigidity_ * deflection(place);
}

double EdgeSpan::cross_moment() const {
    const double across = poisson / (2 * std::cosh(wave_ * span_ / 2));
    return across + (1 - poisson) * wave_ * wave_ * rigidity_ * deflection(0.5);
}

double EdgeSpan::load_turn() const {
    const double b = wave_ * span_ / 2;
    const double c = std::cosh(b);
    return amplitude_ * (std::tanh(b) - b / (c * c)) / (2 * rigidity_ * wave_ * wave_ * wave_);
}

double EdgeSpan::load_moment(double place) const {
    const double b = wave_ * span_ / 2;
    const double y = b * (2 * place - 1);
    const double shape =
        (1 - poisson) * (b * std::tanh(b) * std::cosh(y) - y * std::sinh(y)) - 2 * poisson * std::cosh(y);
    return amplitude_ * (poisson + shape / (2 * std::cosh(b))) / (wave_ * wave_);
}

EdgeSpan span_along(const Panel& panel, const PanelForces& forces, int axis, double rigidity) {
    const auto free_sides =
        std::ranges::count_if(ends_of(1 - axis), [&](int side) { return panel.sides[side].free(); });
    const bool as_a_beam = free_sides == 2 || (forces.spanning == Spanning::one_way && axis == forces.main_axis);
    // Beside one free side, the panel is half of one twice as wide.
    const double width = as_a_beam ? 1e9 : raw(panel.span[1 - axis].value) * (free_sides == 1 ? 2 : 1);
    return {raw(panel.span[axis].value), width, rigidity, !as_a_beam};
}

double turn_from_another_side(const Panel& panel, const PanelForces& forces, int turning, int loaded, double rigidity) {
    const auto edge = [&](int side) {
        return EdgeModel::Edge{side, raw(panel.span[axis_along(side)].value),
                               span_along(panel, forces, axis_across(side), rigidity)};
    };
    return flexibility_between(panel, forces, edge(turning), edge(loaded), rigidity);
}

EdgeModel edge_model_of(const Layout& layout, const Panel& panel, const PanelForces& forces, Stress modulus) {
    EdgeModel model;
    // Beams, and the tables' one-way panels, have no Poisson effect.
    model.rigidity = raw(modulus) * std::pow(raw(panel.stiff_thickness.value), 3) / 12 /
                     (forces.spanning == Spanning::two_way && !panel.ribs ? 1 - poisson * poisson : 1);
    model.edges.reserve(4);
    for (int side = 0; side < panel.side_count(); ++side) {
        if (!carries_moment(layout, panel.sides[side])) {
            continue;
        }
        if (panel.rectangular) {
            model.edges.push_back({side, raw(panel.span[axis_along(side)].value),
                                   span_along(panel, forces, axis_across(side), model.rigidity),
                                   panel.sides[opposite(side)].free()});
        } else {
            model.edges.push_back(irregular_edge(panel, side, model.rigidity));
        }
    }
    if (panel.cantilever()) {
        return model;
    }
    const auto count = std::ssize(model.edges);
    model.flexibility.resize(count, count);
    for (Eigen::Index row = 0; row < count; ++row) {
        EdgeModel::Edge& edge = model.edges[row];
        for (Eigen::Index column = 0; column < count; ++column) {
            model.flexibility(row, column) =
                flexibility_between(panel, forces, edge, model.edges[column], model.rigidity);
        }
        // The turn of a side dies away towards the free side opposite, which is where such a panel is deepest.
        const double across = std::numbers::pi * edge.span.span() / edge.length;
        edge.lift = edge.faces_a_free_side ? model.flexibility(row, row) * edge.span.span() / std::cosh(0.6 * across)
                                           : edge.span.deflection(0.5);
    }
    return model;
}

} // namespace lajedo
