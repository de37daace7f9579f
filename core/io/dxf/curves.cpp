#include "core/io/dxf/curves.hpp"

#include "core/io/dxf/reader.hpp"
#include "core/text/input_error.hpp"

namespace lajedo::dxf {
namespace {

/// De Boor's algorithm within the span that starts at knot `span`.
Point point_on(int degree, const std::vector<ControlPoint>& controls, const std::vector<double>& knots, int span,
               double t) {
    std::vector<ControlPoint> d(controls.begin() + span - degree, controls.begin() + span + 1);
    std::ranges::for_each(d, [](ControlPoint& control) { control.at = control.at * control.weight; });
    for (int round = 1; round <= degree; ++round) {
        for (int j = degree; j >= round; --j) {
            const double from = knots[j + span - degree];
            const double share = (t - from) / (knots[j + 1 + span - round] - from);
            d[j] = {d[j - 1].at * (1 - share) + d[j].at * share, std::lerp(d[j - 1].weight, d[j].weight, share)};
        }
    }
    return d[degree].at * (1 / d[degree].weight);
}

} // namespace

double sweep_between(double start, double end) {
    constexpr double full_turn = 2 * std::numbers::pi;
    const double sweep = std::fmod(end - start, full_turn);
    return sweep > 1e-9 ? sweep : sweep + full_turn;
}

void require_few_points(std::size_t points) {
    if (points > most_dxf_points) {
        throw InputError(phrase("The drawing has more than %1 points, which is the limit. Export only the floor plan.")
                             .with(most_dxf_points));
    }
}

std::vector<Point> elliptic_arc(Point centre, Point major, Point minor, double start, double sweep) {
    const int chords =
        static_cast<int>(std::clamp(std::ceil(std::abs(sweep) / raw(unit::degree(15)) - 1e-9), 1.0, 24.0));
    std::vector<Point> points;
    for (int i = 0; i <= chords; ++i) {
        const double t = start + sweep * i / chords;
        points.push_back(centre + major * std::cos(t) + minor * std::sin(t));
    }
    return points;
}

void add_side(std::vector<Point>& line, Point to, double bulge) {
    if (!line.empty() && std::abs(bulge) > 1e-6) {
        const Segment chord{line.back(), to};
        const Point centre =
            chord.frame().at(chord.length() / 2.0, chord.length() * ((1 - bulge * bulge) / (4 * bulge)));
        const Point radius = chord.from - centre;
        const std::vector<Point> arc = elliptic_arc(centre, radius, {-radius.y, radius.x}, 0, 4 * std::atan(bulge));
        line.insert(line.end(), arc.begin() + 1, arc.end() - 1);
    }
    line.push_back(to);
    require_few_points(line.size());
}

std::vector<Point> spline(int degree, const std::vector<ControlPoint>& controls, const std::vector<double>& knots) {
    constexpr int chords_per_span = 6;
    const bool sound = degree >= 1 && degree <= 11 && std::ssize(controls) > degree &&
                       std::ssize(knots) == std::ssize(controls) + degree + 1 && std::ranges::is_sorted(knots) &&
                       std::ranges::all_of(controls, [](const ControlPoint& control) { return control.weight > 0; });
    std::vector<Point> points;
    if (!sound) {
        std::ranges::transform(controls, std::back_inserter(points), &ControlPoint::at);
        return points;
    }
    for (int span = degree; span < std::ssize(controls); ++span) {
        for (int i = points.empty() ? 0 : 1; i <= chords_per_span && knots[span] < knots[span + 1]; ++i) {
            points.push_back(
                point_on(degree, controls, knots, span,
                         std::lerp(knots[span], knots[span + 1], static_cast<double>(i) / chords_per_span)));
        }
    }
    return points;
}

} // namespace lajedo::dxf
