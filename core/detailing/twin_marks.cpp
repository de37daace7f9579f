#include "core/detailing/panel_finder.hpp"
#include "core/detailing/practical_bars.hpp"

namespace lajedo {

namespace {

using unit::cm;

constexpr Length growth_step = cm(5);

long diameter_key(const BarGroup& group) {
    return std::lround(100 * unit::mm.of(group.shape.diameter));
}

/// What one more mark costs to cut, bend, tag and find, as steel. It is a share of the floor's steel on a small floor,
/// where the same people do all of that.
Mass cost_of_a_mark(const std::vector<BarGroup>& groups) {
    Mass steel;
    std::ranges::for_each(groups, [&](const BarGroup& group) {
        steel += mass_of(group.shape.diameter, group.shape.length * static_cast<double>(group.count));
    });
    return std::min(unit::kg(10), 0.004 * steel);
}

/// Finds how far bars can be lengthened, and stay inside the concrete with their cover.
class RoomFinder {
public:
    explicit RoomFinder(const BarMaker& maker) : maker_(&maker), panels_(maker.layout) {}

    /// At the start and at the end, up to the most that a bar may grow.
    [[nodiscard]] std::array<Length, 2> room_of(const BarGroup& group) const {
        const Length most = most_growth(group);
        std::array room{most, most};
        for (int bar = 0; bar < group.count && room[0] + room[1] > Length{}; ++bar) {
            const Segment run = group.bar(bar);
            room[0] = room_ahead(group, {run.from, -run.direction()}, group.shape.hooks[0], room[0]);
            room[1] = room_ahead(group, {run.to, run.direction()}, group.shape.hooks[1], room[1]);
        }
        return {round_down(room[0], cm(1)), round_down(room[1], cm(1))};
    }

    /// Whether a hook is a leg that only stands in a slab, and does not anchor its bar in a beam.
    [[nodiscard]] bool only_stands(const Hook& hook, Point at) const {
        const int index = panels_.at(at, cm(10));
        return hook.degrees == 90 && index >= 0 &&
               hook.leg <= maker_->inner_height(maker_->layout.panels[index]) + fine_slack;
    }

    static Length most_growth(const BarGroup& group) { return cm(40) + 0.25 * group.shape.straight; }

private:
    /// An end stays in the panel that it is in. An end in an outer beam has no room.
    [[nodiscard]] Length room_ahead(const BarGroup& group, const Frame& end, const Hook& hook, Length wanted) const {
        const int index = wanted > Length{} ? panels_.at(end.origin) : -1;
        if (index < 0) {
            return {};
        }
        const Panel& own = maker_->layout.panels[group.panel];
        const Panel& panel = maker_->layout.panels[index];
        const bool same_soffit = !panel.ribs && panel.thickness.value >= own.thickness.value;
        const bool in_a_beam = hook.degrees == 90 && hook.leg > maker_->inner_height(panel) + fine_slack;
        if (panel.flight || in_a_beam || maker_->floor.slabs[panel.slab].level != maker_->floor.slabs[own.slab].level ||
            (group.face == Face::bottom && !same_soffit)) {
            return {};
        }
        const Length keep = maker_->code.basis().cover.value + group.shape.diameter / 2.0;

        Length room;
        while (room < wanted && panel.holds(end.at(room + growth_step), keep)) {
            room += growth_step;
        }
        return std::min(room, wanted);
    }

    const BarMaker* maker_;
    PanelFinder panels_;
};

/// The groups that share one length, or will.
struct Twins {
    Length straight;
    std::vector<BarGroup*> groups;
    double bars = 0;
    bool stuck = false; ///< some of them have no room to become the next longer ones
};

class TwinMatcher {
public:
    TwinMatcher(const BarMaker& maker, Mass cost_of_a_mark)
        : maker_(&maker), finder_(maker), cost_of_a_mark_(cost_of_a_mark) {}

    /// Takes groups that differ only in length. The cheapest match is made first.
    void match(std::vector<BarGroup*> groups) {
        std::ranges::stable_sort(groups, {}, [](const BarGroup* group) { return raw(group->shape.straight); });
        std::vector<Twins> all;
        for (BarGroup* group : groups) {
            if (all.empty() || group->shape.straight - all.back().straight > rounding_slack) {
                all.push_back({group->shape.straight, {}});
            }
            all.back().groups.push_back(group);
            all.back().bars += group->count;
        }
        for (std::optional<std::size_t> next = cheapest(all); next; next = cheapest(all)) {
            Twins& shorter = all[*next];
            Twins& longer = all[*next + 1];
            shorter.stuck = !std::ranges::all_of(
                shorter.groups, [&](const BarGroup* group) { return can_reach(*group, longer.straight); });
            if (!shorter.stuck) {
                longer.groups.insert(longer.groups.end(), shorter.groups.begin(), shorter.groups.end());
                longer.bars += shorter.bars;
                longer.stuck = false;
                all.erase(all.begin() + static_cast<std::ptrdiff_t>(*next));
            }
        }
        for (const Twins& twins : all) {
            std::ranges::for_each(twins.groups, [&](BarGroup* group) { lengthen(*group, twins.straight); });
        }
    }

private:
    [[nodiscard]] std::optional<std::size_t> cheapest(const std::vector<Twins>& all) const {
        std::optional<std::size_t> found;
        Mass least = cost_of_a_mark_;
        for (std::size_t index = 0; index + 1 < all.size(); ++index) {
            const Twins& twins = all[index];
            const Mass added =
                mass_of(twins.groups.front()->shape.diameter, twins.bars * (all[index + 1].straight - twins.straight));
            if (!twins.stuck && added < least * (1 - 1e-9)) {
                least = added;
                found = index;
            }
        }
        return found;
    }

    const std::array<Length, 2>& room_of(const BarGroup& group) {
        const auto known = rooms_.find(&group);
        return known != rooms_.end() ? known->second : rooms_[&group] = finder_.room_of(group);
    }

    bool can_reach(const BarGroup& group, Length straight) {
        const Length growth = straight - group.shape.straight - rounding_slack;
        return growth <= RoomFinder::most_growth(group) && growth <= room_of(group)[0] + room_of(group)[1];
    }

    void lengthen(BarGroup& group, Length straight) {
        if (const Length growth = straight - group.shape.straight; growth > rounding_slack) {
            const auto [before, after] = room_of(group);
            const Length at_start = std::max(std::min(growth / 2.0, before), growth - after);
            move_ends(group, at_start, growth - at_start, phrase("Cut length, to match other bars"),
                      maker_->passage(group.owner, phrase("Bars that share a mark")));
        }
    }

    const BarMaker* maker_;
    RoomFinder finder_;
    Mass cost_of_a_mark_;
    std::map<const BarGroup*, std::array<Length, 2>> rooms_;
};

/// Top bars that would be twins but for a slightly longer leg get the shorter one.
void match_legs(const BarMaker& maker, std::vector<BarGroup>& groups) {
    std::map<long, std::map<std::pair<Hook, Hook>, std::set<Length>>> straights; // by diameter and by hooks
    const auto with_legs = [](const BarGroup& group) {
        return group.face == Face::top && group.plain() && group.shape.hooks[0].degrees == 90 &&
               group.shape.hooks[1].degrees == 90;
    };
    for (const BarGroup& group : groups) {
        if (with_legs(group)) {
            straights[diameter_key(group)][std::minmax(group.shape.hooks[0], group.shape.hooks[1])].insert(
                group.shape.straight);
        }
    }
    const RoomFinder finder(maker);
    for (BarGroup& group : groups) {
        if (!with_legs(group)) {
            continue;
        }
        BarShape& shape = group.shape;
        for (const auto& [legs, lengths] : straights[diameter_key(group)]) {
            const std::array other = shape.hooks[1] < shape.hooks[0] ? std::array{legs.second, legs.first}
                                                                     : std::array{legs.first, legs.second};
            const auto may_take = [&](int end, Point at) {
                const Length less = shape.hooks.at(end).leg - other.at(end).leg;
                return magnitude(less) < fine_slack ||
                       (less > Length{} && less < cm(2.5) && finder.only_stands(shape.hooks.at(end), at));
            };
            const auto twin = lengths.lower_bound(0.9 * shape.straight);
            if (other != shape.hooks && twin != lengths.end() && *twin < 1.1 * shape.straight &&
                may_take(0, group.run.from) && may_take(1, group.run.to)) {
                shape.length -= shape.hooks[0].leg + shape.hooks[1].leg - other[0].leg - other[1].leg;
                shape.hooks = other;
                shape.length = cm(std::round(cm.of(shape.length)));
                group.cut_length = maker.passage(group.owner, phrase("Bars that share a mark"))
                                       .given(phrase("Cut length, with the legs of other bars"), "C", cm, shape.length);
                break;
            }
        }
    }
}

} // namespace

void move_ends(BarGroup& group, Length at_start, Length at_end, const Text& why, const Steps& steps) {
    const Length change = cm(std::round(cm.of(at_start + at_end)));
    const Frame along = group.run.frame();
    const auto before = steps.known("C", cm, group.shape.length);
    const auto by = steps.known("Δ", cm, magnitude(change));
    group.cut_length = steps.let(why, "C", cm, change < Length{} ? before - by : before + by);
    group.shape.straight = cm(std::round(cm.of(group.shape.straight + change)));
    group.shape.length = cm(std::round(cm.of(group.cut_length.value)));
    group.run = {along.at(-at_start), along.at(group.shape.straight - at_start)};
}

void match_twins(const BarMaker& maker, std::vector<BarGroup>& groups) {
    match_legs(maker, groups);
    std::map<std::tuple<Face, long, Hook, Hook>, std::vector<BarGroup*>> alike;
    for (BarGroup& group : groups) {
        if (const auto& [first, second] = group.shape.hooks;
            group.plain() && !maker.layout.panels[group.panel].flight) {
            alike[{group.face, diameter_key(group), std::min(first, second), std::max(first, second)}].push_back(
                &group);
        }
    }
    TwinMatcher matcher(maker, cost_of_a_mark(groups));
    for (auto& [kind, own] : alike) {
        matcher.match(std::move(own));
    }
}

} // namespace lajedo
