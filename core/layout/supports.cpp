#include "core/layout/stages.hpp"

namespace lajedo {
namespace {

class SupportFinder {
public:
    SupportFinder(const Floor& floor, const Framing& framing, Division division, Panel& panel, Problems& problems)
        : floor_(&floor), framing_(&framing), division_(division), panel_(&panel), problems_(&problems),
          beams_(framing.beam_index.near(bounds(panel.outline).grown(unit::cm(80)))),
          columns_(framing.column_index.near(bounds(panel.outline).grown(tolerance))) {
        std::erase_if(beams_, [&](int beam) { return !reaches_a_panel(floor, beam, panel); });
        // Of two beams one above the other, the one with a level of its own was put there for this slab.
        if (std::ranges::any_of(beams_, [&](int beam) { return framing.beams[beam].apart; })) {
            std::ranges::stable_partition(beams_, [&](int beam) { return framing.beams[beam].apart; });
        }
    }

    bool find() {
        panel_->railings.clear();
        panel_->columns.clear();
        for (int side = 0; side < panel_->side_count(); ++side) {
            read_outline(side);
            find_beams(side);
        }
        find_columns();
        if (needs_dividing_ && !panel_->refused()) {
            return false;
        }
        find_clear_stretches();
        find_piers();
        classify();
        return true;
    }

private:
    /// Returns the problem, or null if the panel was refused already.
    template <class... Arguments>
    Problem* refuse(const char* code, const Box& place, std::optional<ElementIndex> other, const Text& text,
                    Arguments&&... arguments) {
        if (!panel_->refuse()) {
            return nullptr;
        }
        Problem problem = panel_problem(*panel_, Severity::refusal, code, text, std::forward<Arguments>(arguments)...);
        problem.place = place;
        if (other) {
            problem.elements.push_back(*other);
        }
        return &problems_->emplace_back(std::move(problem));
    }

    /// For what needs the whole floor on one mesh. The text gives only the cause.
    template <class... Arguments>
    Problem* refuse_by_hand(const char* code, const Box& place, ElementIndex other, const Text& text,
                            Arguments&&... arguments) {
        Problem* problem = refuse(code, place, other, text, std::forward<Arguments>(arguments)...);
        if (problem != nullptr) {
            leave_to_plates(*problem, problem->text);
            problem->text = phrase("%1 Use plate elements.").with(problem->text);
        }
        return problem;
    }

    /// Whether a beam is supported at or beyond both ends of a stretch of it.
    [[nodiscard]] bool spans(const Bearing& bearing) const {
        const FramedBeam& beam = framing_->beams[bearing.beam];
        const Interval stretch = between(beam.on_line(bearing.on_beam.from), beam.on_line(bearing.on_beam.to));
        Interval supported{unit::m(1e9), unit::m(-1e9)};
        for (const BeamNode& node : framing_->lines[beam.line].nodes) {
            if (const Junction& junction = framing_->at(node);
                junction.held() || (junction.lines > 1 && !junction.rigid)) {
                supported = {std::min(supported.from, node.at), node.at};
            }
        }
        return supported.from <= stretch.from + overshoot && supported.to >= stretch.to - overshoot;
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
        Interval concrete{unit::m(-1e3), unit::m(1e3)}; // across the side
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
            const Length half = floor_->beams[beam].width / 2.0;
            const Length offset = framing_->piece(beam).shift * dot(axis.direction().left(), side.inwards);
            concrete = common(concrete, {offset - half, offset + half});
            covered.push_back(*shared);
        }
        const bool by_hand = !floor_->settings.whole_floor();
        if (side.kind == SideKind::joined) {
            side.bearings.clear();
            side.detected = Support::fixed;
            side.support = side.overridden ? side.support : side.detected;
            if (by_hand) {
                refuse_by_hand("edge-partly-supported", bounds(line), {ElementKind::slab, panel_->slab},
                               phrase("%1 goes on into another slab along %2, with no beam between them."),
                               brief(line.length(), unit::m));
            }
            return;
        }
        if (by_hand && (side.kind == SideKind::inner || division_ == Division::by_supports)) {
            refuse_loose_ends(side);
        }
        const bool carried = total_length(covered) > std::min(overshoot, line.length() / 3.0);
        side.detected = carried ? Support::simple : Support::free;
        side.support = side.overridden ? side.support : side.detected;
        if (side.free()) {
            side.bearings.clear();
            if (!side.overridden && side.kind == SideKind::outer) {
                refuse_near_miss(line);
            }
        } else if (!carried) {
            refuse("edge-without-beam", bounds(line), {},
                   phrase("An edge of %1 is set as supported, but has no beam under it. Draw the beam, or set the edge "
                          "free."));
        } else {
            side.beam_width = concrete.length();
            side.beam_offset = concrete.middle();
            refuse_gaps(line, std::move(covered), side.bearings[0].beam);
        }
    }

    /// The hand methods take every beam as a rigid support, which the free end of one is not.
    void refuse_loose_ends(const Side& side) {
        for (const Bearing& bearing : side.bearings) {
            if (!spans(bearing)) {
                refuse_by_hand(side.kind == SideKind::inner ? "beam-inside-slab" : "edge-partly-supported",
                               bounds(side.segment()), {ElementKind::beam, bearing.beam},
                               phrase("%2 ends under %1, with nothing to hold that end."),
                               floor_->beams[bearing.beam].name);
            }
        }
    }

    void refuse_near_miss(const Segment& line) {
        for (const int beam : beams_) {
            const Segment axis = framing_->concrete(beam);
            const Length half = floor_->beams[beam].width / 2.0;
            const auto shared = shared_stretch(line, axis, half + unit::cm(5));
            if (shared && shared->length() > std::min(overshoot, line.length() / 3.0) + tolerance) {
                const Length off = distance(line.frame().at(shared->middle()), axis);
                refuse("edge-off-axis", bounds(line), ElementIndex{ElementKind::beam, beam},
                       off > half
                           ? phrase("An edge of %1 misses the face of %3 by %2. Move it onto the beam, or set it free.")
                           : phrase("An edge of %1 lies %2 off the axis of %3. Move it onto the axis, or set it free."),
                       brief(off > half ? off - half : off, unit::cm, 1), floor_->beams[beam].name);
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
            if (division_ == Division::at_corners && !panel_->flight && !panel_->rib_axis) {
                needs_dividing_ = true;
                return;
            }
            refuse(
                "edge-partly-supported", bounds(Segment{line.frame().at(gap.from), line.frame().at(gap.to)}),
                ElementIndex{ElementKind::beam, beam},
                phrase("An edge of %1 rests on %2, but has no beam along %3. Extend the beam, or set the edge free."),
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
                        face = std::max(face, other.face());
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

    /// Under the hand methods, a column that stands under one of the panel's beams leaves the slab to those beams.
    void find_columns() {
        const Settings& settings = floor_->settings;
        for (const int index : panel_->flight ? std::vector<int>{} : columns_) {
            const Column& column = floor_->columns[index];
            if (!framing_->under_a_beam[index] && (settings.whole_floor() || !under_its_beams(column)) &&
                panel_->area_within(column.outline()) > unit::cm2(1)) {
                panel_->columns.push_back(index);
            }
        }
        if (panel_->columns.empty() || settings.whole_floor() || settings.method == Method::frames) {
            return;
        }
        if (std::ranges::any_of(panel_->sides, [](const Side& side) { return !side.bearings.empty(); })) {
            needs_dividing_ = needs_dividing_ || division_ == Division::at_corners;
            return;
        }
        const Column& first = floor_->columns[panel_->columns.front()];
        if (Problem* problem = refuse_by_hand(
                "column-under-slab", bounds(first.outline()), {ElementKind::column, panel_->columns.front()},
                phrase("%1 rests directly on %2, which tables and strips cannot analyse."), first.name)) {
            problem->remedies.push_back(use_method(Method::grillage));
            if (panel_->rectangular) {
                problem->remedies.push_back(use_method(Method::frames));
            }
        }
    }

    /// Whether a beam ends on a column, and the slab goes on past it. A rigid beam would take all of that slab's load.
    [[nodiscard]] bool ends_a_beam(const Column& column) const {
        if (floor_->settings.elastic_beams() || panel_->rectangular || column.shaped()) {
            return false;
        }
        const Polygon outline = column.outline(closable_gap);
        const auto ends_there = [&](const Side& side) {
            return std::max(depth_in(outline, side.segment().from), depth_in(outline, side.segment().to)) >= Length{};
        };
        return std::ranges::any_of(panel_->sides, [&](const Side& side) {
            return !side.bearings.empty() && ends_there(side) &&
                   (side.kind == SideKind::inner ? depth_in(panel_->outline, column.at) > overshoot
                                                 : std::ranges::any_of(panel_->sides, [&](const Side& next) {
                                                       return next.free() && next.kind == SideKind::outer &&
                                                              ends_there(next) &&
                                                              dot(side.inwards, next.inwards) > 0.99;
                                                   }));
        });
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
            if (framing_->under_a_beam[index] &&
                ((column.size_x + column.size_y > far && std::ranges::any_of(column.core(), stands_inside)) ||
                 ends_a_beam(column))) {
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
                    refuse_with_its_beam(bearing.beam);
                }
            }
        }
    }

    /// The beam's own problem has the cause, and says whether plate elements can take it.
    void refuse_with_its_beam(int beam) {
        if (Problem* problem =
                refuse("unstable", bounds(panel_->outline), ElementIndex{ElementKind::beam, beam},
                       phrase("%1 rests on %2, which is unstable. Support that beam."), floor_->beams[beam].name)) {
            problem->beyond_hand_methods = Text{};
        }
    }

    const Floor* floor_;
    const Framing* framing_;
    Division division_;
    Panel* panel_;
    Problems* problems_;
    std::vector<int> beams_;
    std::vector<int> columns_;
    bool needs_dividing_ = false;
};

} // namespace

bool find_supports(const Floor& floor, const Framing& framing, Division division, Panel& panel, Problems& problems) {
    return SupportFinder(floor, framing, division, panel, problems).find();
}

} // namespace lajedo
