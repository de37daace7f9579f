#include "core/detailing/bar_maker.hpp"

// The bars of BarMaker that do not lie flat.

namespace lajedo {

using unit::cm;

/// The stretch of a free side along which the legs stay inside the concrete.
Interval BarMaker::room_for_u_bars(const Panel& panel, const Side& side, Length diameter, Length leg) const {
    const Length depth = code.basis().cover.value + leg;
    if (panel.rectangular && side.kind != SideKind::opening) {
        const auto number = static_cast<int>(&side - panel.sides.data());
        const bool deep_enough = depth <= panel.size[axis_across(number)] + limit_past(panel, opposite(number));
        return deep_enough ? within_covers(panel, axis_along(number), side.clear, diameter) : Interval{};
    }
    const Length keep = code.basis().cover.value + diameter / 2.0;
    const Length length = side.length;
    Interval longest;
    for (const Interval& tips : panel.stretches_of({side.at({}, depth + keep), side.at(length, depth + keep)}, {})) {
        longest = tips.length() > longest.length() ? tips : longest;
    }
    return common({longest.from + keep, longest.to - keep}, side.clear);
}

bool BarMaker::add_u_bars(int index, const Side& side, const BarRun& like, const Steps& steps) {
    const Panel& panel = layout.panels[index];
    const Length diameter = like.bars->diameter.value;
    const Length cover = code.basis().cover.value;
    const Length back = round_down(inner_height(panel), cm(1), fine_slack);
    const Hook leg{90, round_up(2.0 * panel.thickness.value, cm(1), fine_slack)};
    const Interval usable = room_for_u_bars(panel, side, diameter, leg.leg);
    if (back < code.pin_diameter(diameter) + 2.0 * diameter - fine_slack || usable.length() <= tolerance) {
        return false;
    }
    steps.let(phrase("Least leg of a U-bar"), "l_u", cm, 2 * panel.thickness, code.basis().free_edge_clause);
    const Length spacing = code.basis().spacing_within(
        code.greatest_spacing(steps, SteelRole::two_way, panel.thickness, like.bars->diameter).value);
    const int count = count_bars(usable.length(), steps.known("s", cm, spacing), steps);
    const Length saving = bend_saving({BarEnd{{}, leg}, BarEnd{{}, leg}}, diameter);
    const auto length =
        steps.let(phrase("Cut length"), "C", cm,
                  steps.known("l", cm, back) + 2 * steps.known("l_h", cm, leg.leg) - steps.known("Δ", cm, saving));
    groups_.push_back({.role = BarRole::u_bar,
                       .owner = {Owner::Kind::panel, index},
                       .panel = index,
                       .shape = {diameter, back, {leg, leg}, cm(std::round(cm.of(length.value)))},
                       .run = {side.at(usable.middle(), cover), side.at(usable.middle(), cover + leg.leg)},
                       .spread = spacing * (count - 1.0),
                       .count = count,
                       .spacing = spacing,
                       .inset = cover + diameter / 2.0,
                       .cut_length = length,
                       .steel = like.bars->steel});
    return true;
}

void BarMaker::add_bent(const BarOrder& order, const std::vector<Point>& line, std::array<Hook, 2> hooks,
                        const BarRun& steel, const Steps& steps) {
    const Flight& flight = layout.panels[order.panel].flight.value();
    const ReinforcedSection& bars = steel.bars.value();
    const Length cover = code.basis().cover.value + bars.diameter.value;
    const int count = count_bars(flight.width, bars.spacing, steps);
    BarShape shape{bars.diameter.value, {}, hooks, {}, line};
    Sum<Length> legs;
    for (const Length& leg : shape.middle_legs()) {
        shape.straight += leg;
    }
    std::ranges::for_each(shape.legs(), [&](Length leg) { legs.add(steps.known("l", cm, leg)); });
    const Length saving = bend_saving({BarEnd{{}, hooks[0]}, BarEnd{{}, hooks[1]}}, shape.diameter);
    const auto length = steps.let(phrase("Cut length"), "C", cm,
                                  saving > Length{} ? legs.total() - steps.known("Δ", cm, saving) : legs.total());
    shape.length = cm(std::round(cm.of(length.value)));
    if (shape.length > stock_length) {
        report(layout.panels[order.panel], Severity::failure, "stair-too-long",
               phrase("The bars of the stair %1 are longer than 12 m. Give it a beam in between."));
        return;
    }
    groups_.push_back({.face = order.face,
                       .role = order.role,
                       .owner = order.owner,
                       .panel = order.panel,
                       .shape = std::move(shape),
                       .run = {flight.frame.at(line.front().x, flight.width / 2.0),
                               flight.frame.at(line.back().x, flight.width / 2.0)},
                       .spread = std::min(bars.spacing.value * (count - 1.0), flight.width - 2.0 * cover),
                       .count = count,
                       .spacing = bars.spacing.value,
                       .inset = (order.face == Face::top ? code.basis().top_cover : code.basis().cover).value +
                                steel.outer_layer + bars.diameter.value / 2.0,
                       .passes = steel.passes,
                       .cut_length = length,
                       .steel = bars.steel});
}

void BarMaker::add_upright(Owner owner, int index, const RibLinks& kind, std::vector<Point> places, bool studs,
                           const Steps& steps) {
    if (places.empty()) {
        return;
    }
    const Length height = round_down(inner_height(layout.panels[index]), cm(1), fine_slack);

    const Hook hook = studs ? Hook{} : Hook{135, round_up(code.link_hook(kind.diameter), cm(1), fine_slack)};
    const auto straight = steps.known("l", cm, height);
    const auto length =
        steps.let(phrase("Cut length"), "C", cm, studs ? straight : straight + 2 * steps.known("l_h", cm, hook.leg));
    groups_.push_back({.role = BarRole::link,
                       .owner = owner,
                       .panel = index,
                       .shape = {kind.diameter, height, {hook, hook}, cm(std::round(cm.of(length.value))), {}, studs},
                       .run = {places.front(), places.front()},
                       .count = static_cast<int>(places.size()),
                       .spacing = kind.spacing,
                       .inset = code.basis().cover.value,
                       .cut_length = length,
                       .steel = kind.steel,
                       .uprights = std::move(places)});
}

} // namespace lajedo
