#include "core/detailing/bar_maker.hpp"

namespace lajedo {
namespace {

using unit::cm;

constexpr Length fine = unit::mm(0.01);

int count_bars(Length width, const Term<Length>& spacing, const Steps& steps) {
    if (steps.recording()) {
        steps.let(phrase("Number of bars, to be rounded up"), "n", unit::none,
                  steps.known("b", unit::m, width) / spacing);
    }
    return std::max(1, static_cast<int>(std::lround(ratio(round_up(width, spacing.value), spacing.value))));
}

} // namespace

BarMaker::BarMaker(const Floor& floor, const Layout& layout, const Forces& forces, const Design& design,
                   const DesignCode& code, const Steps& steps, Problems& problems)
    : floor(floor), layout(layout), forces(forces), design(design), code(code), steps_(steps), problems_(&problems) {
    sets_.reserve(2 * layout.panels.size() + 3 * layout.seams.size());
}

Length BarMaker::limit_past(const Panel& panel, int side) const {
    return panel.sides[side].free() ? -code.basis().cover.value
                                    : panel.sides[side].beam_width / 2.0 - code.basis().beam_cover.value;
}

Length BarMaker::inner_height(const Panel& panel) const {
    return panel.thickness.value - code.basis().cover.value - code.basis().top_cover.value;
}

Length BarMaker::height_in_beam(const Panel& panel, int side) const {
    Length height = unit::m(1e9);
    for (const Bearing& bearing : panel.sides[side].bearings) {
        height = std::min(height, floor.beams[bearing.beam].height -
                                      (layout.beam_tops[bearing.beam] - floor.slabs[panel.slab].level));
    }
    return std::max(height - code.basis().top_cover.value - code.basis().beam_cover.value, inner_height(panel));
}

Hook BarMaker::hook_within(Length height, Length diameter, const Panel& panel) {
    const Length inner = code.pin_diameter(diameter) / 2.0;
    const Length outer = inner + diameter;
    const auto developed = [&](int degrees) {
        const Length arc = raw(unit::degree(degrees)) * (inner + diameter / 2.0);
        return Hook{degrees, round_up(arc + code.hook_tail(diameter, degrees) - outer, cm(1), fine)};
    };
    if (!code.basis().plain_bars) {
        if (const Length leg = round_up(outer + code.hook_tail(diameter, 90), cm(1), fine); leg <= height + fine) {
            return {90, leg};
        }
        if (outer + (outer + code.hook_tail(diameter, 135)) / std::numbers::sqrt2 <= height + fine) {
            return developed(135);
        }
    }
    if (2.0 * outer > height + fine) {
        report(panel, Severity::note, "hooks-tilted",
               phrase("The hooks of %1 are higher than the room between the covers. Tilt them to keep the cover."));
    }
    return developed(180);
}

Hook BarMaker::leg_of(Length height, Length diameter) const {
    const Length leg = round_down(height, cm(1), fine);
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

/// A bend cuts the corner of the outer dimensions.
Length BarMaker::bend_saving(const std::array<BarEnd, 2>& ends, Length diameter) const {
    const Length inner = code.pin_diameter(diameter) / 2.0;
    const auto bends =
        static_cast<double>(std::ranges::count_if(ends, [](const BarEnd& end) { return end.hook.degrees == 90; }));
    return round_down(bends * (2.0 * (inner + diameter) - std::numbers::pi / 2 * (inner + diameter / 2.0)), cm(1),
                      fine);
}

void BarMaker::add(const BarOrder& order, const Steel& steel, const Steps& steps) {
    if (!steel.bars || order.across.length() <= tolerance) {
        return;
    }
    const ReinforcedSection& bars = *steel.bars;
    const Panel& panel = layout.panels[order.panel];
    const Length spacing = bars.spacing.value;
    const int count = count_bars(order.across.length(), bars.spacing, steps);
    const Interval usable = within_covers(panel, 1 - order.axis, order.across, bars.diameter.value);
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

void BarMaker::add_one(const BarOrder& order, Length across, const Steel& steel, const Steps& steps) {
    add_lapped(order, order.ends, {1, steel.bars->spacing.value, across, {}}, steel, *steel.bars, steps);
}

bool BarMaker::add_u_bars(int index, int side, const Steel& like, const Steps& steps) {
    const Panel& panel = layout.panels[index];
    const Length diameter = like.bars->diameter.value;
    const Length cover = code.basis().cover.value;
    const Length back = round_down(inner_height(panel), cm(1), fine);
    const Hook leg{90, round_up(2.0 * panel.thickness.value, cm(1), fine)};
    const Interval usable = within_covers(panel, axis_along(side), panel.clear(axis_along(side)), diameter);
    if (back < code.pin_diameter(diameter) + 2.0 * diameter - fine || usable.length() <= tolerance ||
        cover + leg.leg > panel.size[axis_across(side)] + limit_past(panel, opposite(side))) {
        return false;
    }
    steps.let(phrase("Least leg of a U-bar"), "l_u", cm, 2 * panel.thickness, "20.2");
    const Length spacing = round_down(
        code.greatest_spacing(steps, SteelRole::two_way, panel.thickness, like.bars->diameter).value, cm(1), fine);
    const int count = count_bars(usable.length(), steps.known("s", cm, spacing), steps);
    const Length saving = bend_saving({BarEnd{{}, leg}, BarEnd{{}, leg}}, diameter);
    const auto length =
        steps.let(phrase("Cut length"), "C", cm,
                  steps.known("l", cm, back) + 2 * steps.known("l_h", cm, leg.leg) - steps.known("Δ", cm, saving));
    sets_.push_back({.purpose = Purpose::u_bar,
                     .owner = {Owner::Kind::panel, index},
                     .panel = index,
                     .shape = {diameter, back, {leg, leg}, cm(std::round(cm.of(length.value)))},
                     .run = {panel.from_side(side, usable.middle(), cover),
                             panel.from_side(side, usable.middle(), cover + leg.leg)},
                     .spread = spacing * (count - 1.0),
                     .count = count,
                     .spacing = spacing,
                     .inset = cover + diameter / 2.0,
                     .cut_length = length,
                     .steel = like.bars->steel});
    return true;
}

/// Whole stock bars come first, from the end with the larger hook, which keeps the laps away from midspan.
void BarMaker::add_lapped(const BarOrder& order, std::array<BarEnd, 2> ends, const Placement& placement,
                          const Steel& steel, const ReinforcedSection& bars, const Steps& steps) {
    const auto bent = [&](const std::array<BarEnd, 2>& piece) {
        return piece[0].hook.leg + piece[1].hook.leg - bend_saving(piece, bars.diameter.value);
    };
    const int from = ends[1].hook > ends[0].hook ? 1 : 0;
    const double onwards = from == 0 ? 1 : -1;
    std::optional<Length> lap;
    while (ends[1].at - ends[0].at + bent(ends) > stock_length + rounding_slack) {
        if (!lap) {
            const bool good_bond = order.face == Face::bottom || code.top_bars_bond_well(bars.thickness.value);
            lap = std::min(round_up(code.lap(steps, bars.diameter, good_bond).value, cm(5), fine), stock_length / 2.0);
        }
        std::array<BarEnd, 2> piece = ends;
        piece[1 - from] = {};
        const Length cut = ends[from].at + onwards * (stock_length - bent(piece));
        piece[1 - from].at = cut;
        add_set(order, piece, placement, steel, bars, steps);
        ends[from] = {.at = cut - onwards * *lap, .room = cm(5)};
    }
    add_set(order, ends, placement, steel, bars, steps);
}

void BarMaker::add_set(const BarOrder& order, const std::array<BarEnd, 2>& ends, const Placement& placement,
                       const Steel& steel, const ReinforcedSection& bars, const Steps& steps) {
    const Length saving = bend_saving(ends, bars.diameter.value);
    const Length bent = ends[0].hook.leg + ends[1].hook.leg - saving;
    const Length wanted = ends[1].at - ends[0].at;
    const Length room = ends[0].room + ends[1].room;
    const Length spare = ends[0].spare + ends[1].spare;
    if (wanted < cm(10) - fine) {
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

    const Panel& panel = layout.panels[order.panel];
    const auto at = [&](Length along) {
        return order.axis == 0 ? panel.frame.at(along, placement.middle) : panel.frame.at(placement.middle, along);
    };
    sets_.push_back(
        {.face = order.face,
         .purpose = order.purpose,
         .owner = order.owner,
         .panel = order.panel,
         .shape = {bars.diameter.value, straight, {ends[0].hook, ends[1].hook}, cm(std::round(cm.of(length.value)))},
         .run = {at(start), at(start + straight)},
         .spread = placement.spread,
         .count = placement.count,
         .spacing = placement.spacing,
         .inset = (order.face == Face::top ? code.basis().top_cover : code.basis().cover).value + steel.outer_layer +
                  bars.diameter.value / 2.0,
         .passes = steel.passes,
         .cut_length = length,
         .steel = bars.steel});
}

void BarMaker::report(const Panel& panel, Severity severity, const char* problem_code, const Text& text) {
    reports_.try_emplace(problem_code, Report{severity, text, {}})
        .first->second.slabs.push_back({ElementKind::slab, panel.slab});
}

std::vector<BarSet> BarMaker::finish() {
    for (auto& [key, report] : reports_) {
        // NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage): the keys are whole string literals
        problems_->push_back(problem_about(floor, std::move(report.slabs), report.severity, key.data(), report.text));
    }
    return std::move(sets_);
}

} // namespace lajedo
