#include "core/layout/stages.hpp"

namespace lajedo {
namespace {

class SupportFinder {
public:
    SupportFinder(const Floor& floor, const Framing& framing, Panel& panel, Problems& problems)
        : floor_(&floor), framing_(&framing), panel_(&panel), problems_(&problems),
          beams_(framing.beam_index.near(bounds(panel.outline).grown(unit::cm(80)))),
          columns_(framing.column_index.near(bounds(panel.outline).grown(tolerance))) {}

    void find() {
        for (int side = 0; side < panel_->side_count(); ++side) {
            read_outline(side);
            find_beams(side);
        }
        find_clear_stretches();
        find_columns();
        find_piers();
        classify();
    }

private:
    template <class... Arguments>
    void refuse(const char* code, const Box& place, std::optional<ElementIndex> other, const Text& text,
                Arguments&&... arguments) {
        if (panel_->refused()) {
            return;
        }
        panel_->refuse();
        Problem problem = panel_problem(*panel_, Severity::refusal, code, text, std::forward<Arguments>(arguments)...);
        problem.place = place;
        if (other) {
            problem.elements.push_back(*other);
        }
        problems_->push_back(std::move(problem));
    }

    /// Takes the overrides and the railings of the slab's edges that lie on a side.
    void read_outline(int index) {
        const Slab& slab = floor_->slabs[panel_->slab];
        const Segment line = panel_->side_segment(index);
        Side& side = panel_->sides[index];
        for (int edge = 0; edge < std::ssize(slab.outline); ++edge) {
            const std::optional<Interval> shared = shared_stretch(line, edge_of(slab.outline, edge), 2.0 * tolerance);
            if (!shared) {
                continue;
            }
            side.outline_edge = side.outline_edge < 0 ? edge : side.outline_edge;
            if (const auto set = slab.edges.find(edge); set != slab.edges.end()) {
                if (side.overridden && side.support != set->second) {
                    refuse("edge-conflict", bounds(line), {},
                           phrase("“edges” of %1 gives two conditions to one straight side. Give it one."));
                }
                side.overridden = true;
                side.support = set->second;
            }
            if (const auto railing = slab.railings.find(edge); railing != slab.railings.end()) {
                panel_->railings.push_back({railing->second, index, *shared});
            }
        }
        const bool along_the_flight =
            panel_->rectangular && panel_->flight && axis_along(index) != axis_along(panel_->flight->foot);
        side.hinged = panel_->flight || (panel_->rectangular && panel_->rib_axis == axis_along(index));
        if (along_the_flight) {
            side.overridden = true;
            side.support = Support::free;
        } else if (side.hinged && !panel_->flight && side.overridden && side.fixed()) {
            side.support = Support::simple; // the topping alone holds no moment
        }
    }

    void find_beams(int index) {
        const Segment line = panel_->side_segment(index);
        Side& side = panel_->sides[index];
        const Direction along = side.frame.along;
        std::vector<Interval> covered;
        for (const int beam : beams_) {
            const Segment& axis = framing_->beams[beam].axis;
            const auto shared =
                std::abs(cross(along, axis.direction())) < 0.1 ? shared_stretch(line, axis) : std::nullopt;
            // A beam drawn twice bears once.
            if (!shared || std::ranges::any_of(covered, [&](Interval other) {
                    return common(other, *shared).length() > closable_gap;
                })) {
                continue;
            }
            const auto on_beam = [&](Length at) { return distance(axis.from, axis.nearest(line.from + along * at)); };
            side.bearings.push_back({beam, between(on_beam(shared->from), on_beam(shared->to))});
            const Length width = floor_->beams[beam].width;
            side.beam_width = covered.empty() ? width : std::min(side.beam_width, width);
            covered.push_back(*shared);
        }
        if (side.kind == SideKind::joined) {
            side.bearings.clear();
            side.beam_width = {};
            side.detected = Support::fixed;
            side.support = side.overridden ? side.support : side.detected;
            return;
        }
        if (side.kind == SideKind::inner && !floor_->settings.whole_floor() && !side.bearings.empty()) {
            refuse("beam-inside-slab", bounds(panel_->outline), ElementIndex{ElementKind::beam, side.bearings[0].beam},
                   phrase("%2 ends inside %1, which the tables cannot analyse. Carry it right across the slab, or use "
                          "plate elements."),
                   floor_->beams[side.bearings[0].beam].name);
        }
        const bool carried = total_length(covered) > std::min(overshoot, line.length() / 3.0);
        side.detected = carried ? Support::simple : Support::free;
        side.support = side.overridden ? side.support : side.detected;
        if (side.free()) {
            side.bearings.clear();
            side.beam_width = {};
            if (!side.overridden && side.kind == SideKind::outer) {
                refuse_near_miss(line);
            }
        } else if (!carried) {
            refuse("edge-without-beam", bounds(line), {},
                   phrase("An edge of %1 is set as supported, but has no beam under it. Draw the beam, or set the edge "
                          "free."));
        } else {
            refuse_gaps(line, std::move(covered), side.bearings[0].beam);
        }
    }

    void refuse_near_miss(const Segment& line) {
        for (const int beam : beams_) {
            const Segment& axis = framing_->beams[beam].axis;
            const auto shared = shared_stretch(line, axis, floor_->beams[beam].width / 2.0 + unit::cm(5));
            if (shared && shared->length() > std::min(overshoot, line.length() / 3.0) + tolerance) {
                refuse("edge-off-axis", bounds(line), ElementIndex{ElementKind::beam, beam},
                       phrase("An edge of %1 lies %2 off the axis of %3. Move it onto the axis, or set it free."),
                       brief(distance(line.frame().at(shared->middle()), axis), unit::cm, 1), floor_->beams[beam].name);
            }
        }
    }

    void refuse_gaps(const Segment& line, std::vector<Interval> covered, int beam) {
        if (total_length(covered) > line.length() - closable_gap) {
            return;
        }
        for (const int column : columns_) {
            std::ranges::copy(stretches_in(floor_->columns[column].outline(), line, -tolerance),
                              std::back_inserter(covered));
        }
        for (const Interval& gap : remainder({{}, line.length()}, std::move(covered), closable_gap)) {
            refuse("edge-partly-supported", bounds(Segment{line.frame().at(gap.from), line.frame().at(gap.to)}),
                   ElementIndex{ElementKind::beam, beam},
                   phrase("An edge of %1 rests on %2, but has no beam along %3. Extend the beam, set the edge free, or "
                          "use plate elements."),
                   floor_->beams[beam].name, brief(gap.length(), unit::m));
        }
    }

    /// A side stops being clear at the face of the beam that it turns into.
    void find_clear_stretches() {
        for (int index = 0; index < panel_->side_count(); ++index) {
            Side& side = panel_->sides[index];
            if (panel_->rectangular) {
                side.clear = panel_->clear(axis_along(index));
                continue;
            }
            const auto trim = [&](Point corner) {
                Length face;
                for (const Side& other : panel_->sides) {
                    const Segment line = other.segment();
                    if (distance(corner, line) <= 3.0 * tolerance &&
                        dot(line.middle() - corner, side.inwards) > 0.2 * other.length) {
                        face = std::max(face, other.beam_width / 2.0);
                    }
                }
                return std::min(face, side.length / 2.0);
            };
            side.clear = {trim(side.frame.origin), side.length - trim(side.frame.at(side.length))};
        }
    }

    [[nodiscard]] bool under_its_beams(const Column& column) const {
        const Length reach = norm({column.size_x, column.size_y}) / 2.0;
        return std::ranges::any_of(panel_->sides,
                                   [&](const Side& side) {
                                       return side.detected != Support::free &&
                                              distance(column.at, side.segment()) <= reach;
                                   }) ||
               (depth_in(panel_->outline, column.at) <= reach && std::ranges::any_of(beams_, [&](int beam) {
                    return distance(column.at, framing_->beams[beam].axis) <= reach;
                }));
    }

    /// A column counts for nothing in the tables unless it stands under one of the panel's beams.
    void find_columns() {
        std::vector<int> unusable;
        for (const int index : panel_->flight ? std::vector<int>{} : columns_) {
            const Column& column = floor_->columns[index];
            if (floor_->settings.whole_floor() ||
                (floor_->settings.method == Method::frames && !under_its_beams(column))) {
                if (!framing_->under_a_beam[index] && panel_->area_within(column.outline()) > unit::cm2(1)) {
                    panel_->columns.push_back(index);
                }
            } else if (panel_->holds(column.at, -tolerance) && !under_its_beams(column)) {
                unusable.push_back(index);
            }
        }
        if (!unusable.empty() && !panel_->refused()) {
            const Column& first = floor_->columns[unusable.front()];
            refuse("column-under-slab", bounds(first.outline()), std::nullopt,
                   phrase("%1 rests directly on %2, which tables and strips cannot analyse. Use plate elements, or run "
                          "a beam over the column."),
                   first.name);
            Problem& problem = problems_->back();
            std::ranges::for_each(unusable,
                                  [&](int column) { problem.elements.push_back({ElementKind::column, column}); });
            problem.remedies = {use_method(Method::plate), use_method(Method::grillage)};
            if (panel_->rectangular && std::ranges::all_of(panel_->sides, &Side::free)) {
                problem.remedies.push_back(use_method(Method::frames));
            }
        }
    }

    /// A column under a beam carries the slab too, where a corner of it stands well inside the span.
    void find_piers() {
        const Length far = std::max(unit::cm(50), 0.15 * std::min(panel_->size[0], panel_->size[1])) + tolerance;
        for (const int index : panel_->flight ? std::vector<int>{} : columns_) {
            const Column& column = floor_->columns[index];
            const auto stands_inside = [&](Point corner) {
                return panel_->holds(corner, -tolerance) && std::ranges::none_of(panel_->sides, [&](const Side& side) {
                           return !side.bearings.empty() && distance(corner, side.segment()) <= far;
                       });
            };
            if (framing_->under_a_beam[index] && column.size_x + column.size_y > far &&
                std::ranges::any_of(column.core(), stands_inside)) {
                panel_->piers.push_back(index);
            }
        }
    }

    /// All that holds it is one straight line of beams, or beams that each face a tip of it.
    void make_cantilever(std::vector<Side>::iterator root) {
        const Frame line = root->frame;
        if (std::ranges::any_of(panel_->sides,
                                [&](const Side& side) {
                                    return !side.free() && (side.bearings.empty() || side.kind == SideKind::inner ||
                                                            !parallel(side.frame.along, line.along) ||
                                                            magnitude(line.local(side.frame.origin).y) > closable_gap);
                                }) &&
            !hangs_from_its_beams(*panel_)) {
            return;
        }
        panel_->root = static_cast<int>(root - panel_->sides.begin());
        if (root->overridden && !root->fixed()) {
            problems_->push_back(panel_problem(
                *panel_, Severity::warning, "cantilever-root",
                phrase("%1 is a cantilever, so its root is taken as fixed although it is set as simple.")));
        }
        for (Side& side : panel_->sides) {
            if (!side.free()) {
                side.support = side.detected = Support::fixed;
            }
        }
    }

    void classify() {
        const Box whole = bounds(panel_->outline);
        auto& sides = panel_->sides;
        if (const auto supported = std::ranges::find_if_not(sides, &Side::free);
            panel_->columns.empty() && supported == sides.end()) {
            refuse("no-support", whole, {}, phrase("%1 is unstable: no beam supports it. Draw beams along its edges."));
        } else if (panel_->columns.empty() && panel_->piers.empty()) {
            make_cantilever(supported);
        }
        if (panel_->rectangular &&
            (panel_->clear(0).length() < unit::cm(5) || panel_->clear(1).length() < unit::cm(5))) {
            refuse("no-clear-span", whole, {},
                   phrase("%1 has no room between the faces of its beams. Widen it, or delete it."));
        }
        for (const Side& side : sides) {
            for (const Bearing& bearing : side.bearings) {
                if (framing_->beams[bearing.beam].unstable) {
                    refuse("unstable", whole, ElementIndex{ElementKind::beam, bearing.beam},
                           phrase("%1 rests on %2, which is unstable. Support that beam."),
                           floor_->beams[bearing.beam].name);
                }
            }
        }
    }

    const Floor* floor_;
    const Framing* framing_;
    Panel* panel_;
    Problems* problems_;
    std::vector<int> beams_;
    std::vector<int> columns_;
};

} // namespace

void find_supports(const Floor& floor, const Framing& framing, Panel& panel, Problems& problems) {
    SupportFinder(floor, framing, panel, problems).find();
}

} // namespace lajedo
