#include "core/detailing/bar_maker.hpp"
#include "core/design/bar_room.hpp"

namespace lajedo {

using unit::cm;

int count_bars(Length width, const Term<Length>& spacing, const Steps& steps) {
    if (steps.recording()) {
        steps.let(phrase("Number of bars, to be rounded up"), "n", unit::none,
                  steps.known("b", unit::m, width) / spacing);
    }
    return std::max(1, static_cast<int>(std::lround(ratio(round_up(width, spacing.value), spacing.value))));
}

BarMaker::BarMaker(const Floor& floor, const Layout& layout, const Forces& forces, const Design& design,
                   const DesignCode& code, const Steps& steps, Problems& problems)
    : floor(floor), layout(layout), forces(forces), design(design), code(code), steps_(steps), problems_(&problems) {
    groups_.reserve(2 * layout.panels.size() + 3 * layout.support_lines.size());
}

Length BarMaker::limit_past(const Panel& panel, int side) const {
    return lajedo::limit_past(code.basis(), panel.sides[side]);
}

Length BarMaker::inner_height(const Panel& panel) const {
    return inner_height_of({panel.thickness, {}});
}

Length BarMaker::inner_height_of(const Section& section) const {
    return lajedo::inner_height(code.basis(), section.thickness.value);
}

Length BarMaker::height_in_beam(const Panel& panel, int side) const {
    return lajedo::height_in_beam(floor, layout, code.basis(), panel, side);
}

Hook BarMaker::hook_within(Length height, Length diameter, const Panel& panel) {
    const Length inner = code.pin_diameter(diameter) / 2.0;
    const Length outer = inner + diameter;
    const auto developed = [&](int degrees) {
        const Length arc = raw(unit::degree(degrees)) * (inner + diameter / 2.0);
        return Hook{degrees, round_up(arc + code.hook_tail(diameter, degrees) - outer, cm(1), fine_slack)};
    };
    if (!code.basis().plain_bars) {
        if (const Length leg = round_up(outer + code.hook_tail(diameter, 90), cm(1), fine_slack);
            leg <= height + fine_slack) {
            return {90, leg};
        }
        if (outer + (outer + code.hook_tail(diameter, 135)) / std::numbers::sqrt2 <= height + fine_slack) {
            return developed(135);
        }
    }
    if (2.0 * outer > height + fine_slack) {
        report(panel, Severity::note, "hooks-tilted",
               phrase("The hooks of %1 are higher than the room between the covers. Tilt them to keep the cover."));
    }
    return developed(180);
}

Hook BarMaker::bottom_hook(const Panel& panel, const ReinforcedSection& bars) {
    const Length diameter = bars.diameter.value;
    return hook_within(std::min(bars.depth.value + diameter / 2.0 - code.basis().top_cover.value, inner_height(panel)),
                       diameter, panel);
}

Length BarMaker::check_bearing(const Panel& panel, int side, Length diameter) {
    const Length limit = limit_past(panel, side);
    const Length hooked_in = code.end_anchorage(diameter) - panel.sides[side].face();
    if (limit < hooked_in - unit::mm(0.1)) {
        report(panel, Severity::warning, "narrow-support",
               phrase("A beam is too narrow to anchor the bottom bars of %1. Widen it, or use thinner bars."));
    } else if (limit < past_the_axis - unit::mm(0.1)) {
        report(panel, Severity::note, "short-bearing",
               phrase("The bottom bars of %1 end in hooks less than 4 cm past the axis of a narrow beam."));
    }
    return std::max(limit - std::max(hooked_in, past_the_axis), Length{});
}

Hook BarMaker::leg_of(Length height, Length diameter) const {
    const Length leg = round_down(height, cm(1), fine_slack);
    return leg >= code.pin_diameter(diameter) / 2.0 + diameter ? Hook{90, leg} : Hook{};
}

BarEnd BarMaker::past(const Panel& panel, int side, BarEnd end) {
    end.at = at_far_end(side) ? panel.size[axis_across(side)] + end.at : -end.at;
    return end;
}

/// The part of a stretch along an axis in which a bar's centre may lie.
Interval BarMaker::within_covers(const Panel& panel, int axis, Interval stretch, Length diameter) const {
    const auto [near, far] = ends_of(axis);
    const Length radius = diameter / 2.0;
    return common(stretch, {radius - limit_past(panel, near), panel.size[axis] + limit_past(panel, far) - radius});
}

/// How much shorter a bar is than the sum of its outer dimensions, because each bend cuts a corner.
Length BarMaker::bend_saving(const std::array<BarEnd, 2>& ends, Length diameter) const {
    const Length inner = code.pin_diameter(diameter) / 2.0;
    const auto bends =
        static_cast<double>(std::ranges::count_if(ends, [](const BarEnd& end) { return end.hook.degrees == 90; }));
    return round_down(bends * (2.0 * (inner + diameter) - std::numbers::pi / 2 * (inner + diameter / 2.0)), cm(1),
                      fine_slack);
}

Length BarMaker::bent_length(const std::array<BarEnd, 2>& ends, Length diameter) const {
    return ends[0].hook.leg + ends[1].hook.leg - bend_saving(ends, diameter);
}

void BarMaker::add(const BarOrder& order, const BarRun& steel, const Steps& steps) {
    if (!steel.bars || order.across.length() <= tolerance) {
        return;
    }
    const ReinforcedSection& bars = *steel.bars;
    const Panel& panel = layout.panels[order.panel];
    const Length spacing = bars.spacing.value;
    const int count = count_bars(order.across.length(), bars.spacing, steps);
    const Interval usable = within_covers(
        panel, 1 - order.axis, common(order.across, order.within.value_or(order.across)), bars.diameter.value);
    const Length spread = std::max(std::min(spacing * (count - 1.0), usable.length()), Length{});
    if (!order.alternate || count < 2) {
        auto ends = order.ends;
        if (order.alternate) {
            ends = {
                std::ranges::min(ends[0], (*order.alternate)[0], {}, [](const BarEnd& end) { return raw(end.at); }),
                std::ranges::max(ends[1], (*order.alternate)[1], {}, [](const BarEnd& end) { return raw(end.at); })};
        }
        add_lapped(order, ends, {count, spacing, usable.middle(), spread}, steel, bars, steps);
        return;
    }
    // An odd count gains a bar, so that both ends get the same steel whichever way the plan is turned.
    const int half = (count + 1) / 2;
    const Length pitch = spread / (2.0 * half - 1);
    add_lapped(order, order.ends, {half, 2.0 * spacing, usable.middle() - pitch / 2.0, spread - pitch}, steel, bars,
               steps);
    add_lapped(order, *order.alternate, {half, 2.0 * spacing, usable.middle() + pitch / 2.0, spread - pitch}, steel,
               bars, steps);
}

void BarMaker::add_one(const BarOrder& order, Length across, const BarRun& steel, const Steps& steps) {
    add_lapped(order, order.ends, {1, steel.bars->spacing.value, across, {}}, steel, *steel.bars, steps);
}

void BarMaker::add_equal(const BarOrder& order, std::span<const LaidBar> laid, const BarRun& steel,
                         const Steps& steps) {
    const Interval across{laid.front().across, laid.back().across};
    std::array<BarEnd, 2> ends = laid.front().ends;
    for (const LaidBar& bar : laid) {
        ends[0].room = std::min(ends[0].room, bar.ends[0].room);
        ends[1].room = std::min(ends[1].room, bar.ends[1].room);
    }
    add_group(order, ends, {static_cast<int>(laid.size()), steel.bars->spacing.value, across.middle(), across.length()},
              steel, *steel.bars, steps);
}

void BarMaker::add_varying(const BarOrder& order, std::span<const LaidBar> laid, const BarRun& steel,
                           const Steps& steps) {
    if (laid.size() < 2) {
        if (!laid.empty()) {
            add_equal(order, laid, steel, steps);
        }
        return;
    }
    // Each bar is cut to the centimetre. The recorded steps are those of the bar of median length.
    const auto straight_of = [](const LaidBar& bar) { return round_down(bar.ends[1].at - bar.ends[0].at, cm(1)); };
    std::vector<LaidBar> by_length(laid.begin(), laid.end());
    std::ranges::stable_sort(by_length, {}, [&](const LaidBar& bar) { return raw(straight_of(bar)); });
    const LaidBar& median = by_length[by_length.size() / 2];
    const std::size_t before = groups_.size();
    const std::array<BarEnd, 2> exact{BarEnd{median.ends[0].at, median.ends[0].hook},
                                      BarEnd{median.ends[0].at + straight_of(median), median.ends[1].hook}};
    add_group(order, exact,
              {static_cast<int>(laid.size()), steel.bars->spacing.value, median.across,
               laid.back().across - laid.front().across},
              steel, *steel.bars, steps);
    for (const LaidBar& bar : groups_.size() > before ? laid : std::span<const LaidBar>{}) {
        BarGroup& group = groups_.back();
        const Length middle = (bar.ends[0].at + bar.ends[1].at) / 2.0;
        group.varying_runs.push_back({order.axes->at(middle - straight_of(bar) / 2.0, bar.across),
                                      order.axes->at(middle + straight_of(bar) / 2.0, bar.across)});
        group.lengths.push_back(cm(std::round(cm.of(group.shape.length + straight_of(bar) - group.shape.straight))));
    }
}

void BarMaker::add_group(const BarOrder& order, const std::array<BarEnd, 2>& ends, const Placement& placement,
                         const BarRun& steel, const ReinforcedSection& bars, const Steps& steps) {
    const Length saving = bend_saving(ends, bars.diameter.value);
    const Length bent = ends[0].hook.leg + ends[1].hook.leg - saving;
    const Length wanted = ends[1].at - ends[0].at;
    const Length room = ends[0].room + ends[1].room;
    const Length spare = ends[0].spare + ends[1].spare;
    if (wanted < cm(10) - fine_slack) {
        return;
    }
    // The cut length is a multiple of 5 cm if the ends can give that much.
    Length straight = round_up(wanted + bent, cm(5)) - bent;
    if (straight - wanted > room + rounding_slack) {
        straight =
            wanted - (straight - cm(5)) <= spare + rounding_slack ? straight - cm(5) : round_down(wanted + room, cm(1));
    }
    straight = cm(std::round(cm.of(straight)));
    const Length change = straight - wanted;
    double first_share = 0.5;
    if (change > Length{} ? room > Length{} : spare > Length{}) {
        first_share = change > Length{} ? ratio(ends[0].room, room) : ratio(ends[0].spare, spare);
    }
    const Length start = ends[0].at - first_share * change;

    auto length = steps.known("l", cm, straight);
    for (const BarEnd& end : ends) {
        length = end.hook.degrees != 0 ? length + steps.known("l_h", cm, end.hook.leg) : length;
    }
    length =
        steps.let(phrase("Cut length"), "C", cm, saving > Length{} ? length - steps.known("Δ", cm, saving) : length);

    const BarAxes axes = order.axes.value_or(axes_along(layout.panels[order.panel], order.axis));
    groups_.push_back(
        {.face = order.face,
         .role = order.role,
         .owner = order.owner,
         .panel = order.panel,
         .shape = {bars.diameter.value, straight, {ends[0].hook, ends[1].hook}, cm(std::round(cm.of(length.value)))},
         .run = {axes.at(start, placement.middle), axes.at(start + straight, placement.middle)},
         .spread = placement.spread,
         .count = placement.count,
         .spacing = placement.spacing,
         .inset = (order.face == Face::top ? code.basis().top_cover : code.basis().cover).value + steel.outer_layer +
                  bars.diameter.value / 2.0,
         .passes = steel.passes,
         .cut_length = length,
         .steel = bars.steel,
         .alternates = order.alternates});
}

void BarMaker::report(const Panel& panel, Severity severity, const char* problem_code, const Text& text) {
    std::vector<ElementIndex>& slabs =
        reports_.try_emplace(problem_code, Report{severity, text, {}}).first->second.slabs;
    if (slabs.empty() || slabs.back().index != panel.slab) {
        slabs.push_back({ElementKind::slab, panel.slab});
    }
}

std::vector<BarGroup> BarMaker::finish() {
    for (const BarGroup& group :
         code.basis().cover_over_diameter > Length{} ? std::span(groups_) : std::span<BarGroup>{}) {
        if (group.role != BarRole::link &&
            group.inset < 1.5 * group.shape.diameter + code.basis().cover_over_diameter - unit::mm(0.1)) {
            report(layout.panels[group.panel], Severity::warning, "cover",
                   phrase("Some bars of %1 need a cover of their diameter and 10 mm, for bond. Raise the cover, or "
                          "allow only thinner bars."));
        }
    }
    for (auto& [key, report] : reports_) {
        // NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage): the keys are whole string literals
        problems_->push_back(problem_about(floor, std::move(report.slabs), report.severity, key.data(), report.text));
    }
    return std::move(groups_);
}

} // namespace lajedo
