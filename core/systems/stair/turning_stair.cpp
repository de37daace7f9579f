#include "core/systems/stair/turning_stair.hpp"

#include "core/layout/stages.hpp"
#include "core/systems/stair/stair_bearings.hpp"

#include <numeric>

namespace lajedo {

namespace {

using unit::cm;

int side_at(const Panel& run, int end) {
    return end == 0 ? run.flight->foot : opposite(run.flight->foot);
}

/// A panel with the sides of a run, all free. Its flight is level as yet.
Panel panel_along(const RunPlan& plan) {
    const Direction up = plan.middle.direction();
    const Length length = plan.middle.length();
    const Frame frame{plan.middle.frame().at({}, -plan.width / 2.0), up};
    Panel panel;
    const Frame turned{frame.origin, nearest_to_x(up)};
    Box box;
    std::ranges::for_each(rectangle(frame, {{}, length}, {{}, plan.width}), [&](Point p) { box.add(turned.local(p)); });
    panel.frame = {turned.at(box.low), turned.along};
    panel.size = {box.width(), box.height()};
    panel.make_rectangle();
    const auto side_facing = [&](Direction inwards) {
        return static_cast<int>(
            std::ranges::max_element(panel.sides, {}, [&](const Side& side) { return dot(side.inwards, inwards); }) -
            panel.sides.begin());
    };
    panel.outline = rectangle(frame, plan.own, {{}, plan.width});
    std::ranges::rotate(panel.outline, panel.outline.end() - 1); // so that edge 0 is its lower end
    panel.area = area(panel.outline);
    for (std::size_t edge = 0; edge < 4; ++edge) {
        panel.edge_sides.push_back(side_facing(edge_of(panel.outline, edge).direction().left()));
    }
    for (Side& side : panel.sides) {
        side.hinged = true;
        side.clear = {{}, side.length};
    }
    panel.flight = Flight{frame, length, plan.width, {{}, length}, {}, 0, side_facing(up)};
    panel.stair_run = StairRun{{RunEnd{plan.landings[0]}, RunEnd{plan.landings[1]}}, {{}, length}};
    return panel;
}

/// Makes the panels of one stair. Each step returns false once it has refused the stair.
class RunBuilder {
public:
    RunBuilder(const Floor& floor, const Framing& framing, Panel& whole, Climb climb, std::vector<RunPlan> plans,
               Problems& problems)
        : floor_(&floor), framing_(&framing), slab_(&floor.slabs[whole.slab]), whole_(&whole), climb_(climb),
          plans_(std::move(plans)), problems_(&problems), bearings_(floor, framing, whole.slab) {}

    std::vector<Panel> build() {
        std::ranges::transform(plans_, std::back_inserter(runs_), panel_along);
        if (!lay_steps() || !check_contents() || !hold_foot_and_head() || !hold_landings() || !check_beams()) {
            return {};
        }
        rank_runs();
        long long suffix = 0;
        for (int index = 0; index < std::ssize(runs_); ++index) {
            Panel& run = runs_[index];
            run.slab = whole_->slab;
            run.name = slab_->name;
            while (std::ranges::count(floor_->slabs, run.name, &Slab::name) > 0) {
                run.name = slab_->name + letters(suffix++, 'a');
            }
            trim_free_sides(index);
        }
        note_supports();
        return std::move(runs_);
    }

private:
    template <class... Arguments>
    bool refuse(const Text& text, Arguments&&... arguments) {
        refuse_panel(*whole_, *problems_, "stair-unsuitable", text, std::forward<Arguments>(arguments)...);
        return false;
    }

    /// The stretch of a run that may have steps.
    [[nodiscard]] Interval room_in(std::size_t index) const {
        const RunPlan& plan = plans_[index];
        return {index == 0 ? climb_.lower_landing : plan.landings[0],
                plan.middle.length() - (index + 1 == plans_.size() ? climb_.upper_landing : plan.landings[1])};
    }

    /// All the steps are alike, and as deep as they can be. What a flight has to spare is level, beside its landings.
    bool lay_steps() {
        int placed = 0;
        for (std::size_t index = 0; index < runs_.size(); ++index) {
            placed += runs_[index].flight->steps = plans_[index].climbs ? 1 : 0;
        }
        const auto going_with = [&](std::size_t index, int more) {
            return room_in(index).length() / static_cast<double>(runs_[index].flight->steps + more);
        };
        for (const auto wanted = std::lround(ratio(climb_.rise, climb_.riser)); placed < wanted; ++placed) {
            std::size_t roomiest = 0;
            for (std::size_t index = 1; index < runs_.size(); ++index) {
                const bool better =
                    plans_[index].climbs && going_with(index, 1) > going_with(roomiest, 1) + unit::mm(0.5);
                roomiest = better ? index : roomiest;
            }
            ++runs_[roomiest].flight->steps;
        }
        const Length riser = climb_.rise / static_cast<double>(placed);
        Length going = unit::m(1e3);
        for (std::size_t index = 0; index < runs_.size(); ++index) {
            going = plans_[index].climbs ? std::min(going, going_with(index, 0)) : going;
        }
        if (going < riser - unit::mm(0.5)) {
            return refuse(
                phrase("The steps of the stair %1 would rise %2 in %3, which is steeper than 45°. Lengthen its "
                       "flights, or shorten its landings. Winders are not designed."),
                brief(riser, cm, 1), brief(std::max(going, Length{}), cm, 1));
        }
        Length base = -climb_.rise;
        for (std::size_t index = 0; index < runs_.size(); ++index) {
            Flight& flight = runs_[index].flight.value();
            flight.base = base;
            flight.rise = riser * static_cast<double>(flight.steps);
            base += flight.rise;
            if (plans_[index].climbs) {
                const Length length = going * static_cast<double>(flight.steps);
                const double before = static_cast<double>(index) / static_cast<double>(runs_.size() - 1);
                const Length from = room_in(index).from + before * (room_in(index).length() - length);
                flight.sloping = {from, from + length};
            }
        }
        return true;
    }

    bool check_contents() {
        if (!slab_->railings.empty()) {
            return refuse(
                phrase("The stair %1 cannot take railings, point loads or patch loads. Add their weight to its "
                       "dead load."));
        }
        if (std::ranges::any_of(slab_->edges, [](const auto& entry) { return entry.second == Support::fixed; })) {
            return refuse(phrase("The stair %1 turns, so its edges cannot be fixed. Set them back to automatic."));
        }
        for (const Panel& run : runs_) {
            const Polygon strip = rectangle(run.frame, {{}, run.size[0]}, {{}, run.size[1]});
            for (const Opening& opening : floor_->openings) {
                if (overlap(opening.outline, strip)) {
                    return refuse(phrase("%2 lies in the stair %1, which can have no opening."), opening.name);
                }
            }
            for (const int beam : framing_->beam_index.near(bounds(strip))) {
                if (total_length(stretches_in(strip, framing_->beams[beam].axis, 2.0 * tolerance)) > overshoot) {
                    return refuse(phrase("%2 crosses the stair %1, which can rest only on its outer edges. Draw each "
                                         "flight as a straight stair and each landing as a slab, or move the beam."),
                                  floor_->beams[beam].name);
                }
            }
        }
        return true;
    }

    [[nodiscard]] Segment edge_at(int index, int end) const {
        return runs_[index].side_segment(side_at(runs_[index], end));
    }
    [[nodiscard]] Length level_at(int index, int end) const {
        const Flight& flight = runs_[index].flight.value();
        return slab_->level + flight.base + (end == 0 ? Length{} : flight.rise);
    }

    /// Returns whether the end of a run is held: it has beams, and the user has not set its edge free.
    bool rest_on(int index, int end, const std::vector<Bearing>& bearings) {
        Side& side = runs_[index].sides[side_at(runs_[index], end)];
        side.support = side.detected = Support::simple;
        for (int edge = 0; edge < std::ssize(slab_->outline); ++edge) {
            if (shared_stretch(side.segment(), edge_of(slab_->outline, edge), 2.0 * tolerance)) {
                side.outline_edge = edge;
            }
        }
        const auto set = slab_->edges.find(side.outline_edge);
        if (bearings.empty() || (set != slab_->edges.end() && set->second == Support::free)) {
            return false;
        }
        side.bearings = bearings;
        Interval concrete{unit::m(-1e3), unit::m(1e3)}; // across the side
        for (const Bearing& bearing : bearings) {
            const Length half = floor_->beams[bearing.beam].width / 2.0;
            const Length offset =
                dot(framing_->concrete(bearing.beam).from - framing_->beams[bearing.beam].axis.from, side.inwards);
            concrete = common(concrete, {offset - half, offset + half});
        }
        side.beam_width = concrete.length();
        side.beam_offset = concrete.middle();
        return true;
    }

    /// Where storeys repeat, a beam of this floor has the foot of the next stair just where this one has its own.
    bool hold_foot_and_head() {
        const auto last = static_cast<int>(runs_.size()) - 1;
        std::vector<Bearing> head = bearings_.at_level(edge_at(last, 1), slab_->level);
        head = head.empty() ? bearings_.at_any_level(edge_at(last, 1)) : head;
        bearings_.settle(head, slab_->level);
        std::vector<Bearing> foot = bearings_.at_level(edge_at(0, 0), level_at(0, 0));
        if (foot.empty()) {
            foot = bearings_.at_level(edge_at(0, 0), slab_->level);
            runs_[0].flight->foot_lift = foot.empty() ? Length{} : climb_.rise;
        }
        foot = foot.empty() ? bearings_.at_any_level(edge_at(0, 0)) : foot;
        return (rest_on(0, 0, foot) && rest_on(last, 1, head)) ||
               refuse(phrase("The stair %1 needs a beam or a bearing wall under all of its foot, at level %2, and of "
                             "its head, at level %3."),
                      measure(level_at(0, 0), unit::m), measure(slab_->level, unit::m));
    }

    /// A run that has a beam past a landing carries that landing, and the crossing run too if that has none.
    bool hold_landings() {
        for (int lower = 0; lower + 1 < std::ssize(runs_); ++lower) {
            const Length level = level_at(lower, 1);
            const bool first = rest_on(lower, 1, bearings_.at_level(edge_at(lower, 1), level));
            const bool second = rest_on(lower + 1, 0, bearings_.at_level(edge_at(lower + 1, 0), level));
            if (!first && !second) {
                return refuse(
                    phrase("A landing of the stair %1, at level %2, has no beam or bearing wall along an outer "
                           "edge at that level. A free-standing landing is not designed. Draw a wall there, "
                           "or a beam with that level."),
                    measure(level, unit::m));
            }
            StairRun& below = runs_[lower].stair_run.value();
            StairRun& above = runs_[lower + 1].stair_run.value();
            const double each = first && second ? 0.5 : 1;
            below.ends[1].share = first ? each : 0;
            above.ends[0].share = second ? each : 0;
            below.span.to -= first ? Length{} : below.ends[1].landing / 2.0;
            above.span.from += second ? Length{} : above.ends[0].landing / 2.0;
        }
        return true;
    }

    bool check_beams() {
        for (const Panel& run : runs_) {
            for (const Side& side : run.sides) {
                const auto unstable = std::ranges::find_if(
                    side.bearings, [&](const Bearing& on) { return framing_->beams[on.beam].unstable; });
                if (unstable != side.bearings.end()) {
                    refuse_panel(*whole_, *problems_, "unstable",
                                 phrase("%1 rests on %2, which is unstable. Support that beam."),
                                 floor_->beams[unstable->beam].name);
                    problems_->back().beyond_hand_methods = Text{}; // the beam's own problem says whether that is so
                    return false;
                }
            }
        }
        return true;
    }

    /// How many runs lie between one and the beams, by the longest way.
    [[nodiscard]] int steps_to_the_beams(int index) const {
        int most = 0;
        for (int end = 0; end < 2; ++end) {
            if (runs_[index].stair_run->ends.at(end).rests()) {
                most = std::max(most, 1 + steps_to_the_beams(StairRun::crossing(index, end)));
            }
        }
        return most;
    }

    /// In a landing, the run that carries the other has the outer layer of bars. Otherwise the longer one has.
    void rank_runs() {
        std::vector<int> order(runs_.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [this](int index) {
            return std::pair{steps_to_the_beams(index), -std::lround(cm.of(runs_[index].flight->length))};
        });
        for (int rank = 0; rank < std::ssize(order); ++rank) {
            runs_[order[rank]].stair_run->rank = rank;
        }
        for (std::size_t lower = 0; lower + 1 < runs_.size(); ++lower) {
            StairRun& below = runs_[lower].stair_run.value();
            StairRun& above = runs_[lower + 1].stair_run.value();
            below.ends[1].inner_layer = below.rank > above.rank;
            above.ends[0].inner_layer = above.rank > below.rank;
        }
    }

    /// Beside a landing, a side is not a free edge where the crossing run leaves it, or has its beam under it.
    void trim_free_sides(int index) {
        Panel& run = runs_[index];
        const Flight& flight = run.flight.value();
        for (const int number : ends_of(axis_along(flight.foot))) {
            Side& side = run.sides[number];
            std::array<Length, 2> cut{};
            for (int end = 0; end < 2; ++end) {
                if (const RunEnd& own = run.stair_run->ends.at(end); own.landing > Length{}) {
                    const bool outer = distance(edge_at(StairRun::crossing(index, end), 1 - end).middle(),
                                                side.segment()) < closable_gap;
                    cut.at(end) = outer && own.carries() ? Length{} : own.landing;
                }
            }
            side.overridden = true;
            side.clear = between(side.frame.local(flight.frame.at(cut[0])).x,
                                 side.frame.local(flight.frame.at(flight.length - cut[1])).x);
        }
    }

    /// The plan does not show which of the beams around a landing are at its level.
    void note_supports() const {
        std::vector<std::string> names;
        for (const Panel& run : runs_) {
            for (int end = 0; end < 2; ++end) {
                for (const Bearing& on : run.sides[side_at(run, end)].bearings) {
                    const std::string& name = floor_->beams[on.beam].name;
                    if (run.stair_run->ends.at(end).landing > Length{} && std::ranges::count(names, name) == 0) {
                        names.push_back(name);
                    }
                }
            }
        }
        problems_->push_back(
            panel_problem(*whole_, Severity::note, "stair-landing",
                          phrase("The stair %1 counts on %2 at the level of its landing. The hogging at its corners is "
                                 "not calculated, and they get the top bars of a simple edge."),
                          listed(names)));
        if (const Panel& first = runs_.front(); first.flight->foot_lift > Length{}) {
            problems_->push_back(panel_problem(
                *whole_, Severity::note, "stair-foot",
                phrase("The foot of the stair %1 is a storey below %2. Its load is put on that beam, as where the "
                       "storeys repeat. Check what carries the lowest one."),
                floor_->beams[first.sides[first.flight->foot].bearings.front().beam].name));
        }
    }

    const Floor* floor_;
    const Framing* framing_;
    const Slab* slab_;
    Panel* whole_;
    Climb climb_;
    std::vector<RunPlan> plans_;
    Problems* problems_;
    StairBearings bearings_;
    std::vector<Panel> runs_;
};

} // namespace

std::vector<Panel> TurningStairSlab::runs_of(const Floor& floor, const Framing& framing, std::span<Panel> pieces,
                                             Problems& problems) const {
    if (pieces.front().refused()) {
        return {};
    }
    const Slab& slab = floor.slabs[pieces.front().slab];
    Panel whole = pieces.front();
    whole.name = slab.name;
    whole.outline = slab.outline;
    std::vector<Panel> runs;
    if (std::vector<RunPlan> plans = plan_of(slab); plans.empty() || !slab.bows.empty()) {
        refuse_panel(whole, problems, "stair-unsuitable", outline_rule());
    } else {
        runs = RunBuilder(floor, framing, whole, climb_of(slab), std::move(plans), problems).build();
    }
    if (runs.empty()) {
        std::ranges::for_each(pieces, &Panel::refuse);
    }
    return runs;
}

void TurningStairSlab::shape(const Slab& /*slab*/, Panel& /*panel*/, Problems& /*problems*/) const {}

void TurningStairSlab::measure_section(const Slab& slab, const DesignCode& code, const Steps& steps,
                                       Panel& panel) const {
    StairSlab::measure_section(slab, code, steps, panel);
    const Flight& flight = panel.flight.value();
    if (flight.steps == 0) {
        panel.own_loads.clear();
    } else if (!panel.own_loads.empty()) {
        const auto riser = steps.given(phrase("Riser"), "e", cm, flight.riser());
        const auto going = steps.given(phrase("Going"), "s", cm, flight.going());
        steps.let(phrase("More weight in the flight, from its slope and its steps"), "g_e", unit::kN_m2,
                  code.basis().concrete_weight *
                      (panel.thickness * (root(1 + power<2>(riser / going)) - 1) + riser / 2));
    }
}

} // namespace lajedo
