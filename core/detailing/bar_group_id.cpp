#include "core/detailing/bar_group_id.hpp"

#include "core/detailing/detailing.hpp"
#include <span>

namespace lajedo {

namespace {

/// Finds the ids of the hosts in one layout.
class Hosts {
public:
    Hosts(const Floor& floor, const Layout& layout) : floor_(&floor), layout_(&layout) {
        std::vector<int> parts(floor.slabs.size());
        panels_.reserve(layout.panels.size());
        for (const Panel& panel : layout.panels) {
            panels_.push_back({floor.slabs[panel.slab].id, parts[panel.slab]++});
        }
    }

    [[nodiscard]] BarHost id_of(Owner owner) const {
        if (owner.kind == Owner::Kind::column) {
            return floor_->columns[owner.index].id;
        }
        if (owner.kind == Owner::Kind::support) {
            return id_of(layout_->support_lines[owner.index]);
        }
        return panels_[owner.index];
    }

    /// The side that comes first in the line's id.
    [[nodiscard]] const SupportLineSide& leading_side(const SupportLine& line) const {
        return line.second && id_of(*line.second) < id_of(line.first) ? *line.second : line.first;
    }

private:
    [[nodiscard]] SideId id_of(const SupportLineSide& side) const { return {panels_[side.panel], side.side}; }

    [[nodiscard]] SupportLineId sides_of(const SupportLine& line) const {
        if (!line.second) {
            return {id_of(line.first), std::nullopt};
        }
        const auto [lesser, greater] = std::minmax({id_of(line.first), id_of(*line.second)});
        return {lesser, greater};
    }

    [[nodiscard]] SupportLineId id_of(const SupportLine& line) const {
        const SupportLineId sides = sides_of(line);
        const SupportLineSide& leading = leading_side(line);
        SupportLineId id = sides;
        for (const int number : layout_->panels[leading.panel].sides[leading.side].support_lines) {
            const SupportLine& other = layout_->support_lines[number];
            if (&other != &line && sides_of(other) == sides &&
                leading_side(other).stretch.from < leading.stretch.from) {
                ++id.stretch;
            }
        }
        return id;
    }

    const Floor* floor_;
    const Layout* layout_;
    std::vector<PanelId> panels_;
};

BarDirection direction_in(const Panel& panel, const BarGroup& group) {
    if (!group.uprights.empty()) {
        return BarDirection::upright;
    }
    const Point run = group.run.to - group.run.from;
    const Length along_x = magnitude(dot(run, panel.frame.along));
    const Length along_y = magnitude(dot(run, panel.frame.along.left()));
    if (along_y < 0.01 * along_x) {
        return BarDirection::x;
    }
    return along_x < 0.01 * along_y ? BarDirection::y : BarDirection::skew;
}

/// Bars are laid from the side of a support line whose slab comes first in the floor. This orders them by the leading
/// side instead: distribution bars by their panel, and the others by their place along it.
long long rank_on(const SupportLineSide& leading, const Layout& layout, const BarGroup& group) {
    if (group.role == BarRole::distribution) {
        return group.panel == leading.panel ? 0 : 1;
    }
    const Frame& side = layout.panels[leading.panel].sides[leading.side].frame;
    return std::llround(unit::mm.of(side.local(group.run.middle()).x));
}

/// Gives their ids to all the groups of one host, which come in the order in which they were laid.
void identify_in_host(std::span<BarGroup*> groups, const Hosts& hosts, const Layout& layout) {
    const Owner owner = groups.front()->owner;
    const BarHost host = hosts.id_of(owner);
    const SupportLineSide* leading =
        owner.kind == Owner::Kind::support ? &hosts.leading_side(layout.support_lines[owner.index]) : nullptr;
    for (BarGroup* group : groups) {
        const Panel& panel = layout.panels[leading != nullptr ? leading->panel : group->panel];
        group->id = {host, group->role, group->face, direction_in(panel, *group)};
    }
    const auto kind = [](const BarGroup* group) { return std::tuple(group->role, group->face, group->id.direction); };
    const auto rank = [&](const BarGroup* group) {
        return std::pair(leading != nullptr ? rank_on(*leading, layout, *group) : 0, group);
    };
    std::ranges::sort(groups, [&](const BarGroup* a, const BarGroup* b) {
        return kind(a) != kind(b) ? kind(a) < kind(b) : rank(a) < rank(b);
    });
    for (std::size_t i = 1; i < groups.size(); ++i) {
        groups[i]->id.ordinal = kind(groups[i]) == kind(groups[i - 1]) ? groups[i - 1]->id.ordinal + 1 : 0;
    }
}

std::string host_key(const PanelId& id) {
    return "slab" + std::to_string(id.slab.number) + '.' + std::to_string(id.part);
}

std::string host_key(const SupportLineId& id) {
    const auto side_key = [](const SideId& side) { return host_key(side.panel) + ':' + std::to_string(side.side); };
    return side_key(id.first) + (id.second ? '+' + side_key(*id.second) : "") +
           (id.stretch > 0 ? '~' + std::to_string(id.stretch) : "");
}

std::string host_key(Id<Column> id) {
    return "column" + std::to_string(id.number);
}

} // namespace

void identify(std::vector<BarGroup>& groups, const Floor& floor, const Layout& layout) {
    const Hosts hosts(floor, layout);
    std::vector<BarGroup*> by_host(groups.size());
    std::ranges::transform(groups, by_host.begin(), [](BarGroup& group) { return &group; });
    if (!std::ranges::is_sorted(by_host, {}, &BarGroup::owner)) {
        std::ranges::stable_sort(by_host, {}, &BarGroup::owner);
    }
    for (auto first = by_host.begin(); first != by_host.end();) {
        const auto end =
            std::find_if(first, by_host.end(), [&](const BarGroup* group) { return group->owner != (*first)->owner; });
        identify_in_host({first, end}, hosts, layout);
        first = end;
    }
}

std::string key_of(const BarGroupId& id) {
    constexpr std::array roles{"span",  "support", "distribution", "corner",   "edge",
                               "u-bar", "zone",    "trimmer",      "collapse", "link"};
    constexpr std::array directions{"x", "y", "skew", "upright"};
    return std::visit([](const auto& host) { return host_key(host); }, id.host) + '/' +
           roles.at(static_cast<std::size_t>(id.role)) + (id.face == Face::top ? "/top/" : "/bottom/") +
           directions.at(static_cast<std::size_t>(id.direction)) + '/' + std::to_string(id.ordinal);
}

} // namespace lajedo
