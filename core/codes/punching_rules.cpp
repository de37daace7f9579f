#include "core/codes/punching_rules.hpp"

namespace lajedo {
namespace {

Term<double> pi_beside(const Term<Length>& other) {
    return Steps(other.node != nullptr ? other.node->record : nullptr).known("π", unit::none, std::numbers::pi);
}

} // namespace

template <>
const std::vector<Choice>& choices<ColumnPosition>() {
    static const std::vector<Choice> all{
        {"interior", phrase("Interior")}, {"edge", phrase("At an edge")}, {"corner", phrase("At a corner")}};
    return all;
}

Term<Length> full_perimeter(const PunchingCase& loaded, Term<Length> a) {
    const auto& [c1, c2] = loaded.sides;
    const auto pi = pi_beside(a);
    switch (loaded.position) {
    case ColumnPosition::edge: return 2 * c1 + c2 + pi * a;
    case ColumnPosition::corner: return c1 + c2 + pi * a / 2;
    case ColumnPosition::interior: break;
    }
    return loaded.round ? pi * (c1 + 2 * a) : 2 * (c1 + c2) + 2 * pi * a;
}

Term<Length> reduced_side(const PunchingCase& loaded, int side) {
    return least(loaded.sides.at(side) / 2, 1.5 * loaded.depth);
}

Term<Length> reduced_perimeter(const PunchingCase& loaded, Term<Length> a) {
    switch (loaded.position) {
    case ColumnPosition::edge: return 2 * reduced_side(loaded, 0) + loaded.sides[1] + pi_beside(a) * a;
    case ColumnPosition::corner: return reduced_side(loaded, 0) + reduced_side(loaded, 1) + pi_beside(a) * a / 2;
    case ColumnPosition::interior: break;
    }
    return full_perimeter(loaded, a);
}

Term<Area> perimeter_modulus(const PunchingCase& loaded, int side, Term<Length> a) {
    const auto along = loaded.sides.at(side);
    const auto across = loaded.sides.at(1 - side);
    const auto arc = pi_beside(a) * a * along;
    if (loaded.position == ColumnPosition::corner) {
        return power<2>(along) / 4 + along * across / 2 + across * a + power<2>(a) + arc / 4;
    }
    if (loaded.position == ColumnPosition::edge) {
        return side == 0 ? power<2>(along) / 2 + along * across / 2 + across * a + 2 * power<2>(a) + arc / 2
                         : power<2>(along) / 4 + along * across + 2 * across * a + 2 * power<2>(a) + arc / 2;
    }
    return loaded.round ? power<2>(along + 2 * a)
                        : power<2>(along) / 2 + along * across + 2 * across * a + 4 * power<2>(a) + arc;
}

OpenPerimeter about_its_centroid(const PunchingCase& loaded, int side, Length a) {
    constexpr double quarter_turn = std::numbers::pi / 2;
    const double legs = loaded.position == ColumnPosition::edge ? 2 : 1;
    const Length half = loaded.sides.at(side).value / 2.0;
    const Length front = loaded.sides.at(1 - side).value;
    const Length centroid =
        (front * (half + a) + legs * a * (quarter_turn * half + a)) / (front + legs * (2.0 * half + quarter_turn * a));
    // The parts on either side of the centroid have the same moment about it. This is that of the part nearer the edge.
    const Length past = std::max(centroid - half, Length{});
    const Length straight = half + centroid - past;
    const double angle = std::asin(ratio(past, a));
    const Area one_leg = straight * (past + straight / 2.0) + a * (past * angle - a * (1 - std::cos(angle)));
    return {centroid, 2.0 * legs * one_leg};
}

Term<double> shear_share(const Steps& steps, int side, double shape, const char* clause) {
    shape = std::clamp(shape, 0.5, 3.0);
    return steps.given(phrase("Share of the moment that goes by shear"), side == 0 ? "k_1" : "k_2", unit::none,
                       shape < 1 ? 0.3 + 0.3 * shape : 0.5 + 0.1 * shape, clause);
}

} // namespace lajedo
