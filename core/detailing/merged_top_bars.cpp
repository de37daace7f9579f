#include "core/detailing/practical_bars.hpp"

namespace lajedo {

namespace {

using unit::cm;

/// The plain top bars of a floor's support lines. A group that has been left out has a count of zero.
class SupportBars {
public:
    SupportBars(const BarMaker& maker, std::vector<BarGroup>& groups)
        : maker_(&maker), by_line_(maker.layout.support_lines.size()) {
        for (BarGroup& group : groups) {
            if (group.owner.kind == Owner::Kind::support && group.plain() && !group.alternates) {
                by_line_[group.owner.index].push_back(&group);
            }
        }
    }

    /// Those of a role along one side of a panel.
    [[nodiscard]] std::vector<BarGroup*> along(int panel, int side, BarRole role) const {
        std::vector<BarGroup*> found;
        for (const int line : maker_->layout.panels[panel].sides[side].support_lines) {
            std::ranges::copy_if(by_line_[line], std::back_inserter(found), [&](const BarGroup* group) {
                return group->role == role && group->count > 0 && (role == BarRole::support || group->panel == panel);
            });
        }
        return found;
    }

    /// Leaves out a group, whose work another does from now on.
    void replace(BarGroup& group, BarGroup& by) {
        std::ranges::replace(by_line_[group.owner.index], &group, &by);
        group.count = 0;
    }

private:
    const BarMaker* maker_;
    std::vector<std::vector<BarGroup*>> by_line_;
};

bool covers(Interval whole, Interval part, Length slack) {
    return whole.from <= part.from + slack && part.to <= whole.to + slack;
}

/// Runs the closer bars on to the far end of the others, if they overlap them and that takes hardly more steel.
bool run_on(BarGroup& closer, const BarGroup& other, const BarMaker& maker) {
    const Frame frame = closer.run.frame();
    const Interval own = closer.length_in(frame);
    const Interval added = other.length_in(frame);
    const bool ahead = added.middle() > own.middle();
    const Length growth = ahead ? added.to - own.to : own.from - added.from;
    const Length half_a_gap = closer.spacing / 2.0;
    if (closer.shape.diameter != other.shape.diameter || closer.inset != other.inset || growth <= Length{} ||
        common(own, added).length() < -tie_in ||
        !covers(closer.width_in(frame), other.width_in(frame), other.spacing / 2.0) ||
        !covers(other.width_in(frame), closer.width_in(frame), half_a_gap) ||
        growth * static_cast<double>(closer.count) > 1.15 * other.shape.length * static_cast<double>(other.count) ||
        closer.shape.length + other.shape.length + tie_in > stock_length) {
        return false;
    }
    const bool same_sense = dot(other.run.direction(), frame.along) > 0;
    Hook& hook = closer.shape.hooks.at(ahead ? 1 : 0);
    const Hook far_hook = other.shape.hooks.at(ahead == same_sense ? 1 : 0);
    if (far_hook.degrees != hook.degrees) {
        return false;
    }
    closer.shape.length += far_hook.leg - hook.leg;
    hook = far_hook;
    const Length whole = round_down(growth, cm(1));
    move_ends(closer, ahead ? Length{} : whole, ahead ? whole : Length{},
              phrase("Cut length, right across the short span"),
              maker.passage(closer.owner, phrase("Lengths of the top bars")));
    maker.passage(other.owner, phrase("Lengths of the top bars"))
        .remark(phrase("The top bars of %1 run on over this support, in place of these.")
                    .with(support_line_title(maker.layout, maker.layout.support_lines[closer.owner.index])));
    closer.passes = closer.passes && other.passes;
    return true;
}

void merge_across(SupportBars& bars, const BarMaker& maker, int panel, int axis) {
    const auto [start, end] = ends_of(axis);
    for (BarGroup* first : bars.along(panel, start, BarRole::support)) {
        for (BarGroup* second : bars.along(panel, end, BarRole::support)) {
            const auto [closer, other] =
                second->spacing < first->spacing ? std::pair{second, first} : std::pair{first, second};
            if (first != second && first->count > 0 && run_on(*closer, *other, maker)) {
                bars.replace(*other, *closer);
            }
        }
    }
}

/// Leaves out the distribution bars that lie among those of the opposite side.
void leave_out_among(BarGroup& group, const BarGroup& other) {
    const Frame frame = group.run.frame();
    if (other.steel.value < group.steel.value || !covers(other.length_in(frame), group.length_in(frame), tie_in)) {
        return;
    }
    Interval kept{unit::m(1e9), unit::m(-1e9)};
    int count = 0;
    for (int bar = 0; bar < group.count; ++bar) {
        if (const Length y = frame.local(group.bar(bar).from).y; !other.width_in(frame).holds(y)) {
            kept = {std::min(kept.from, y), std::max(kept.to, y)};
            ++count;
        }
    }
    if (count == 0 || kept.length() < group.spacing * (count - 0.5)) {
        group.count = count;
        group.spread = kept.length();
        group.run = {frame.at({}, kept.middle()), frame.at(group.shape.straight, kept.middle())};
    }
}

/// Stops distribution bars where the top bars of the sides at their ends take over.
void shorten(BarGroup& group, const std::vector<BarGroup*>& at_the_ends, const BarMaker& maker) {
    const Frame frame = group.run.frame();
    const Interval whole = group.length_in(frame);
    Interval left = whole;
    for (const BarGroup* other : at_the_ends) {
        if (const Interval taken = other->length_in(frame);
            other->steel.value >= group.steel.value &&
            covers(other->width_in(frame), group.width_in(frame), group.spacing)) {
            left.from = taken.from <= whole.from ? std::max(left.from, taken.to - tie_in) : left.from;
            left.to = taken.to >= whole.to ? std::min(left.to, taken.from + tie_in) : left.to;
        }
    }
    const Length cut = round_down(whole.length() - left.length(), cm(5));
    if (left.length() <= 2.0 * tie_in) {
        group.count = 0;
    } else if (cut > Length{}) {
        const Length at_start = cut * ratio(left.from - whole.from, whole.length() - left.length());
        move_ends(group, -at_start, at_start - cut, phrase("Cut length, up to the top bars that take over"),
                  maker.passage(group.owner, phrase("Lengths of the distribution bars")));
    }
}

void thin_out(const SupportBars& bars, const BarMaker& maker, int panel, int side) {
    const auto [start, end] = ends_of(axis_along(side));
    std::vector<BarGroup*> at_the_ends = bars.along(panel, start, BarRole::support);
    std::ranges::copy(bars.along(panel, end, BarRole::support), std::back_inserter(at_the_ends));
    for (BarGroup* group : bars.along(panel, side, BarRole::distribution)) {
        for (const BarGroup* other : bars.along(panel, opposite(side), BarRole::distribution)) {
            if (group->count > 0) {
                leave_out_among(*group, *other);
            }
        }
        if (group->count > 0) {
            shorten(*group, at_the_ends, maker);
        }
    }
}

} // namespace

void merge_top_bars(const BarMaker& maker, std::vector<BarGroup>& groups) {
    // The top zones of a meshed panel, and punching at a column, count on every one of these bars.
    std::vector<int> panels;
    for (int index = 0; index < std::ssize(maker.layout.panels); ++index) {
        const Panel& panel = maker.layout.panels[index];
        const auto punches = [&](const ColumnPunching& column) {
            return bounds(panel.outline).grown(unit::m(1)).holds(column.place.centre);
        };
        if (!panel.refused() && panel.plain() && !panel.zoned() && !panel.flight && !panel.cantilever() &&
            std::ranges::none_of(maker.design.columns, punches)) {
            panels.push_back(index);
        }
    }
    SupportBars bars(maker, groups);
    for (const int panel : panels) {
        merge_across(bars, maker, panel, 0);
        merge_across(bars, maker, panel, 1);
    }
    for (const int panel : panels) {
        for (int side = 0; side < 4; ++side) {
            thin_out(bars, maker, panel, side);
        }
    }
    std::erase_if(groups, [](const BarGroup& group) { return group.count == 0; });
}

} // namespace lajedo
