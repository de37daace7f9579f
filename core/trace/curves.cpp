#include "core/trace/curves.hpp"

#include "core/geometry/spatial_index.hpp"

namespace lajedo::tracer {
namespace {

constexpr double whole_turn = 2 * std::numbers::pi;
constexpr double longest_sweep = 0.55 * whole_turn;

/// The angle between the chords that meet at a point of a chain, if they are as those of an arc. Otherwise zero.
double turn_at(const Chain& chain, std::size_t point) {
    const Segment before{chain[point - 1], chain[point]};
    const Segment after{chain[point], chain[point + 1]};
    const double turn =
        std::atan2(cross(before.direction(), after.direction()), dot(before.direction(), after.direction()));
    const bool even = magnitude(before.length() - after.length()) < 0.01 * before.length();
    return even && std::abs(turn) > 0.005 && std::abs(turn) < 0.4 ? turn : 0;
}

/// An arc by its centre. It runs anticlockwise, and its angles are in radians.
struct Sweep {
    Point centre;
    Length radius;
    double start;
    double size;

    [[nodiscard]] Point at(double angle) const { return centre + direction_at(from_raw<Angle>(angle)) * radius; }
};

Sweep sweep_of(const Arc& arc) {
    const Segment chord = arc.bow < Length{} ? Segment{arc.from, arc.to} : Segment{arc.to, arc.from};
    const Length rise = magnitude(arc.bow);
    const Length radius = chord.length() * ratio(chord.length(), 8.0 * rise) + rise / 2.0;
    const Point centre = chord.frame().at(chord.length() / 2.0, radius - rise);
    return {centre, radius, std::atan2(raw(chord.from.y - centre.y), raw(chord.from.x - centre.x)),
            ratio(arc.length(), radius)};
}

/// The members along a circle where either face is drawn, since faces break at crossings and at columns.
void add_curved_members(const std::vector<Sweep>& faces, const Sweep& axis, Length width,
                        std::vector<Member>& members) {
    constexpr Length widest_break = unit::cm(80);
    const Length round = axis.radius * whole_turn;
    std::vector<Interval> drawn;
    for (const Sweep& face : faces) {
        const Length from = axis.radius * face.start;
        drawn.push_back({from, from + axis.radius * face.size + widest_break});
    }
    drawn = merged(std::move(drawn));
    while (drawn.size() > 1 && drawn.back().to >= drawn.front().from + round) {
        drawn.back().to = std::max(drawn.back().to, drawn.front().to + round);
        drawn.erase(drawn.begin());
    }
    for (const Interval& stretch : drawn) {
        const double size = ratio(stretch.length() >= round ? round : stretch.length() - widest_break, axis.radius);
        const int parts = size > longest_sweep ? 3 : 1;
        for (int part = 0; part < parts; ++part) {
            const auto at = [&](double share) {
                return axis.at(ratio(stretch.from, axis.radius) + size * (part + share) / parts);
            };
            members.push_back({Arc::through(at(0), at(0.5), at(1)), width});
        }
    }
}

} // namespace

Strokes strokes_of(const std::vector<Chain>& chains) {
    Strokes strokes;
    for (const Chain& chain : chains) {
        for (std::size_t first = 0; first + 1 < chain.size();) {
            std::size_t last = first + 1;
            const double turn = last + 1 < chain.size() ? turn_at(chain, last) : 0;
            while (turn != 0 && last + 1 < chain.size() && std::abs(turn_at(chain, last) / turn - 1) < 0.1 &&
                   std::abs(turn) * static_cast<double>(last - first + 1) < longest_sweep) {
                ++last;
            }
            const Arc arc = last > first + 1 ? Arc::through(chain[first], chain[(first + last) / 2], chain[last])
                                             : Arc{chain[first], chain[last]};
            if (arc.straight()) {
                strokes.lines.push_back({arc.from, arc.to});
            } else {
                strokes.arcs.push_back(arc);
            }
            first = last;
        }
    }
    return strokes;
}

std::vector<Member> pair_arcs(std::vector<Arc>& arcs, Interval widths) {
    constexpr Length same_circle = unit::cm(2);
    std::ranges::sort(arcs, {}, [](const Arc& arc) { return raw(sweep_of(arc).radius); });
    std::vector<Sweep> sweeps;
    std::ranges::transform(arcs, std::back_inserter(sweeps), sweep_of);
    std::vector<Box> centres;
    std::ranges::transform(sweeps, std::back_inserter(centres),
                           [](const Sweep& sweep) { return bounds(sweep.centre); });
    const SpatialIndex index(centres);
    std::vector<bool> used(arcs.size());
    std::vector<Member> members;
    for (std::size_t inner = 0; inner < sweeps.size(); ++inner) {
        const Sweep& own = sweeps[inner];
        if (used[inner] || own.radius < unit::cm(30)) {
            continue;
        }
        std::vector<int> around = index.near(centres[inner].grown(same_circle));
        std::erase_if(around, [&](int other) { return used[other]; });
        const auto outer =
            std::ranges::find_if(around, [&](int other) { return widths.holds(sweeps[other].radius - own.radius); });
        if (outer == around.end()) {
            continue;
        }
        const Length width = sweeps[*outer].radius - own.radius;
        const Sweep axis{own.centre, own.radius + width / 2.0, 0, 0};
        std::vector<Sweep> faces;
        for (const int other : around) {
            if (magnitude(magnitude(sweeps[other].radius - axis.radius) - width / 2.0) <= same_circle) {
                faces.push_back(sweeps[other]);
                used[other] = true;
            }
        }
        add_curved_members(faces, axis, nominal(width), members);
    }
    std::erase_if(arcs, [&, first = arcs.data()](const Arc& arc) { return used[&arc - first]; });
    return members;
}

} // namespace lajedo::tracer
