#include "core/layout/beam_ends.hpp"

namespace lajedo {
namespace {

constexpr Length unnoticed_gap = unit::mm(1.5);
constexpr Length suspect_gap = unit::cm(30);

/// What a beam would meet if it went on.
struct Target {
    ElementIndex id;
    Length advance; ///< to the target's axis
    Length gap;     ///< to its face
};

class EndCloser {
public:
    EndCloser(const Floor& floor, Framing& framing, Problems& problems)
        : floor_(&floor), framing_(&framing), problems_(&problems) {}

    void close(int beam, Point& end, Direction outwards) const {
        const Frame ahead{end, outwards};
        const Box around = bounds(end).grown(unit::m(1));
        const std::vector<int> beams = framing_->beam_index.near(around);
        if (std::ranges::any_of(beams, [&](int other) {
                return other != beam && distance(end, framing_->beams[other].axis) <= unnoticed_gap;
            })) {
            return;
        }
        const std::optional<Target> column = column_ahead(ahead, around);
        std::optional<Target> target;
        for (const int other : beams) {
            std::optional<Target> found = other == beam ? std::nullopt : beam_ahead(ahead, beam, other);
            if (found && column && depth_in(footprint(*floor_, column->id), ahead.at(found->advance)) >= -tolerance) {
                found->gap = std::min(found->gap, column->gap);
            }
            if (found && (!target || found->advance < target->advance)) {
                target = found;
            }
        }
        if (column && (!target || target->gap > std::max(column->gap, closable_gap))) {
            target = column;
        }
        if (target) {
            reach(beam, end, ahead, *target);
        }
    }

private:
    [[nodiscard]] std::optional<Target> column_ahead(const Frame& ahead, const Box& around) const {
        std::optional<Target> nearest;
        for (const int index : framing_->column_index.near(around)) {
            const Column& column = floor_->columns[index];
            const auto inside =
                stretches_in(column.outline(), {ahead.at(-closable_gap), ahead.at(suspect_gap)}, -tolerance);
            if (!inside.empty() && (!nearest || inside[0].from - closable_gap < nearest->gap)) {
                nearest = Target{{ElementKind::column, index},
                                 std::max(ahead.local(column.at).x, Length{}),
                                 inside[0].from - closable_gap};
            }
        }
        return nearest;
    }

    [[nodiscard]] std::optional<Target> beam_ahead(const Frame& ahead, int beam, int other) const {
        const Segment& axis = framing_->beams[other].axis;
        const ElementIndex id{ElementKind::beam, other};
        const std::optional<Point> meeting = crossing(ahead, axis.frame());
        if (!meeting) {
            const Point near = ahead.local(axis.nearest(ahead.origin));
            const bool in_line = magnitude(near.y) <= tolerance && near.x >= -tolerance;
            return in_line ? std::optional(Target{id, near.x, near.x}) : std::nullopt;
        }
        const Length advance = ahead.local(*meeting).x;
        if (advance < -tolerance || distance(*meeting, axis) > floor_->beams[beam].width / 2.0 + closable_gap) {
            return std::nullopt;
        }
        const double sine = std::max(std::abs(cross(ahead.along, axis.direction())), 0.25);
        return Target{id, advance, advance - floor_->beams[other].width / (2 * sine)};
    }

    void reach(int beam, Point& end, const Frame& ahead, const Target& target) const {
        const auto report = [&](Severity severity, const char* code, const Text& text, Length size) {
            problems_->push_back(
                {severity,
                 code,
                 {{ElementKind::beam, beam}, target.id},
                 bounds(Segment{ahead.origin, ahead.at(target.advance)}),
                 text.with(floor_->beams[beam].name, brief(size, unit::cm, 1), name_of(*floor_, target.id))});
        };
        if (target.gap > closable_gap) {
            if (target.gap <= suspect_gap) {
                report(Severity::warning, "beam-gap",
                       phrase("%1 ends %2 short of %3, so it does not rest on it. Extend it if it should."),
                       target.gap);
            }
            return;
        }
        end = ahead.at(target.advance);
        if (magnitude(target.advance) > unnoticed_gap) {
            report(Severity::note, "beam-joined", phrase("%1 ends %2 from the axis of %3, and was joined to it."),
                   magnitude(target.advance));
        }
    }

    const Floor* floor_;
    Framing* framing_;
    Problems* problems_;
};

} // namespace

void close_gaps(const Floor& floor, Framing& framing, Problems& problems) {
    const EndCloser closer(floor, framing, problems);
    for (int beam = 0; beam < std::ssize(framing.beams); ++beam) {
        Segment& axis = framing.beams[beam].axis;
        const Direction along = axis.direction();
        closer.close(beam, axis.from, -along);
        closer.close(beam, axis.to, along);
    }
}

} // namespace lajedo
