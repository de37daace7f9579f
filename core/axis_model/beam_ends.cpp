#include "core/axis_model/steps.hpp"

namespace lajedo {

namespace {

constexpr Length suspect_gap = unit::cm(30);

/// What a beam would meet if it went on.
struct Target {
    ElementIndex id;
    Length advance; ///< to the target's axis
    Length gap;     ///< to its face
};

/// Carries an end of a drawn beam or bearing wall forward.
Remedy extension(const Floor& floor, ElementIndex element, const Frame& ahead, Length by) {
    return {"extend", phrase("Extend %1").with(name_of(floor, element)), [=](Floor& drawn) {
                with_element(drawn, element, [&](auto& line) {
                    if constexpr (requires { line.axis(); }) {
                        Point& end =
                            distance(line.to, ahead.origin) < distance(line.from, ahead.origin) ? line.to : line.from;
                        end = end + ahead.along * (by - ahead.local(end).x);
                    }
                });
            }};
}

class EndCloser {
public:
    EndCloser(Draft& draft, Problems& problems) : draft_(&draft), floor_(&draft.floor), problems_(&problems) {}

    /// Returns whether the end moved.
    bool close(BeamEnd end) {
        end_ = end;
        ahead_ = draft_->ahead(end);
        std::optional<Target> target;
        if (const int column = draft_->column_at(end); column >= 0) {
            target = into(column);
        } else if (!on_an_axis() && draft_->origins.pieces[end.beam].element.kind != ElementKind::column) {
            target = nearest_ahead();
        }
        return target && reach(*target);
    }

private:
    [[nodiscard]] std::vector<int> others_near(const Box& box) const {
        std::vector<int> near = draft_->beam_index.near(box);
        std::erase_if(near, [this](int other) {
            return other == end_.beam || !meet_in_height(floor_->beams[end_.beam], floor_->beams[other]);
        });
        return near;
    }

    [[nodiscard]] bool on_an_axis() const {
        return std::ranges::any_of(others_near(bounds(ahead_.origin).grown(unit::m(1))), [this](int other) {
            return distance(ahead_.origin, draft_->axis(other)) <= unnoticed_gap;
        });
    }

    [[nodiscard]] Length gap_to(int column) const {
        const Segment probe{ahead_.at(-closable_gap), ahead_.at(suspect_gap)};
        const auto touched = contact(probe, floor_->beams[end_.beam].width - 4.0 * tolerance, draft_->columns[column]);
        return touched ? touched->low.x - closable_gap : unit::m(1e3);
    }

    /// As far as the last axis that it crosses in the column, so as to close every bay there, or else to the centre.
    [[nodiscard]] Target into(int column) const {
        const Polygon& outline = draft_->columns[column];
        std::optional<Length> farthest;
        for (const int other : others_near(bounds(outline).grown(unit::cm(80)))) {
            const Segment axis = draft_->axis(other);
            const bool shallow = std::abs(cross(ahead_.along, axis.direction())) < 0.5;
            if (shallow &&
                std::min(distance(ahead_.origin, axis.from), distance(ahead_.origin, axis.to)) <= tolerance) {
                return {{ElementKind::column, column}, {}, {}}; // the next piece goes on from here
            }
            const std::optional<Point> at = crossing(ahead_, axis.frame());
            const Length margin =
                std::max(floor_->beams[other].width, floor_->beams[end_.beam].width) / 2.0 + tolerance;
            if (at && ahead_.local(*at).x >= -tolerance && depth_in(outline, *at) >= -margin &&
                draft_->reaches(other, column)) {
                farthest = std::max(farthest.value_or(-tolerance), ahead_.local(*at).x);
            }
        }
        const Length gap = gap_to(column);
        return {{ElementKind::column, column},
                farthest.value_or(std::max(ahead_.local(floor_->columns[column].at).x, Length{})),
                gap <= closable_gap ? gap : Length{}};
    }

    [[nodiscard]] std::optional<Target> nearest_ahead() const {
        const Box around = bounds(ahead_.origin).grown(unit::m(1));
        std::optional<Target> beam;
        for (const int other : others_near(around)) {
            if (const std::optional<Target> found = beam_ahead(other);
                found && (!beam || found->advance < beam->advance)) {
                beam = found;
            }
        }
        std::optional<Target> nearest = beam;
        for (const int column : draft_->column_index.near(around)) {
            const Length gap = gap_to(column);
            if (gap <= suspect_gap && (!nearest || nearest->gap > std::max(gap, closable_gap))) {
                nearest = Target{{ElementKind::column, column}, std::max(gap, Length{}), gap};
            }
        }
        return nearest;
    }

    [[nodiscard]] std::optional<Target> beam_ahead(int other) const {
        const Segment axis = draft_->axis(other);
        const ElementIndex id{ElementKind::beam, other};
        const std::optional<Point> meeting = crossing(ahead_, axis.frame());
        if (!meeting) {
            const Point near = ahead_.local(axis.nearest(ahead_.origin));
            const bool in_line = magnitude(near.y) <= tolerance && near.x >= -tolerance;
            return in_line ? std::optional(Target{id, near.x, near.x}) : std::nullopt;
        }
        const Length advance = ahead_.local(*meeting).x;
        const Length own_shift = magnitude(draft_->origins.pieces[end_.beam].shift);
        if (advance < -tolerance ||
            distance(*meeting, axis) > floor_->beams[end_.beam].width / 2.0 + own_shift + closable_gap) {
            return std::nullopt;
        }
        // The concrete of a straightened piece lies to one side of its axis.
        const double sine = cross(axis.direction(), ahead_.along);
        const Length to_the_face =
            floor_->beams[other].width / 2.0 - std::copysign(1.0, sine) * draft_->origins.pieces[other].shift;
        return Target{id, advance, advance - to_the_face / std::max(std::abs(sine), 0.25)};
    }

    bool reach(const Target& target) {
        const auto report = [&](Severity severity, const char* code, const Text& text, Length size) -> Problem& {
            return problems_->emplace_back(Problem{
                severity,
                code,
                {{ElementKind::beam, end_.beam}, target.id},
                bounds(Segment{ahead_.origin, ahead_.at(target.advance)}),
                text.with(floor_->beams[end_.beam].name, brief(size, unit::cm, 1), name_of(*floor_, target.id))});
        };
        if (target.gap > closable_gap) {
            if (target.gap <= suspect_gap) {
                report(Severity::warning, "beam-gap",
                       phrase("%1 ends %2 short of %3, so it does not rest on it. Extend it if it should."), target.gap)
                    .remedies = {extension(*floor_, draft_->origins.pieces[end_.beam].element, ahead_, target.advance)};
            }
            return false;
        }
        // An end at a face, or well inside the concrete, was drawn so on purpose.
        const bool slip = target.gap > unnoticed_gap ||
                          (target.id.kind == ElementKind::beam &&
                           draft_->origins.pieces[target.id.index].shift == Length{} && target.advance <= closable_gap);
        if (slip && magnitude(target.advance) > unnoticed_gap) {
            report(Severity::note, "beam-joined", phrase("%1 ends %2 from the axis of %3, and was joined to it."),
                   magnitude(target.advance));
        }
        draft_->point(end_) = ahead_.at(target.advance);
        return magnitude(target.advance) > unnoticed_gap;
    }

    Draft* draft_;
    const Floor* floor_;
    Problems* problems_;
    BeamEnd end_;
    Frame ahead_{};
};

} // namespace

void close_gaps(Draft& draft, Problems& problems) {
    EndCloser closer(draft, problems);
    bool moved = false;
    draft.for_each_end([&](BeamEnd end) { moved = (!draft.settled.contains(end) && closer.close(end)) || moved; });
    if (moved) {
        draft.index_beams();
    }
}

} // namespace lajedo
