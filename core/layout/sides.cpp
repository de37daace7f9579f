#include "core/layout/boundary.hpp"
#include "core/layout/stages.hpp"
#include <ranges>

namespace lajedo {
namespace {

/// Divides the edges of one panel where what holds them changes.
class EdgeDivider {
public:
    EdgeDivider(const Floor& floor, const Layout& layout, int index, std::vector<int> neighbours)
        : floor_(&floor), layout_(&layout), panel_(&layout.panels[index]), neighbours_(std::move(neighbours)) {
        std::erase_if(neighbours_, [&](int other) {
            return other == index || floor.slabs[layout.panels[other].slab].stair || layout.panels[other].stair_run ||
                   magnitude(level_of(layout.panels[other]) - level_of(*panel_)) > tolerance;
        });
    }

    void divide(const Side& side, std::vector<Side>& parts) const {
        enum class Held : std::uint8_t { not_at_all, by_a_beam, by_a_slab };
        const std::vector<Interval> beams = on_beams(side.segment());
        const std::vector<Interval> slabs = side.kind == SideKind::outer ? beside_slabs(side) : std::vector<Interval>{};
        std::vector<Length> cuts;
        for (const std::vector<Interval>* list : {&beams, &slabs}) {
            std::ranges::for_each(*list,
                                  [&](Interval stretch) { cuts.insert(cuts.end(), {stretch.from, stretch.to}); });
        }
        std::erase_if(cuts, [&](Length at) { return at < closable_gap || at > side.length - closable_gap; });
        const auto held_at = [&](Length at) {
            const auto holds = [at](Interval stretch) { return stretch.holds(at); };
            if (std::ranges::any_of(beams, holds)) {
                return Held::by_a_beam;
            }
            return std::ranges::any_of(slabs, holds) ? Held::by_a_slab : Held::not_at_all;
        };
        for (const auto& [stretch, held] : classified(side.length, cuts, held_at)) {
            parts.push_back(part_of(side, stretch));
            parts.back().kind = held == Held::by_a_slab ? SideKind::joined : side.kind;
        }
    }

private:
    [[nodiscard]] Length level_of(const Panel& panel) const { return floor_->slabs[panel.slab].level; }

    /// A beam that stops at a column's face holds the edge through the column. One that only overshoots holds nothing.
    [[nodiscard]] std::vector<Interval> on_beams(const Segment& line) const {
        const Framing& framing = layout_->framing;
        const Interval whole{{}, line.length()};
        std::vector<Interval> beams;
        for (const int beam : framing.beam_index.near(bounds(line).grown(tolerance))) {
            if (const auto shared = shared_stretch(line, framing.beams[beam].axis);
                shared && reaches_a_panel(*floor_, beam, *panel_)) {
                beams.push_back(*shared);
            }
        }
        std::vector<Interval> covered = beams;
        for (const int column : framing.column_index.near(bounds(line).grown(tolerance))) {
            if (framing.under_a_beam[column]) {
                std::ranges::copy(stretches_in(floor_->columns[column].outline(), line, -tolerance),
                                  std::back_inserter(covered));
            }
        }
        covered = remainder(whole, remainder(whole, std::move(covered), closable_gap));
        std::erase_if(covered, [&](Interval stretch) {
            const Length borne = stretch.length() - total_length(remainder(stretch, beams, {}));
            return borne <= std::min(overshoot, line.length() / 3.0) || borne <= stretch.length() / 3.0;
        });
        return covered;
    }

    [[nodiscard]] std::vector<Interval> beside_slabs(const Side& side) const {
        const Segment line = side.segment();
        std::vector<Interval> beside;
        for (const int other : neighbours_) {
            const Panel& beyond = layout_->panels[other];
            const Slab& slab = floor_->slabs[beyond.slab];
            std::vector<Interval> released;
            for (const auto& [edge, support] : slab.edges) {
                if (support == Support::free && edge >= 0 && edge < std::ssize(slab.outline)) {
                    released.push_back(
                        shared_stretch(line, edge_of(slab.outline, edge), 2.0 * tolerance).value_or(Interval{}));
                }
            }
            for (const Side& facing : boundary_of(beyond)) {
                if (const auto shared = shared_stretch(line, facing.segment(), 2.0 * tolerance)) {
                    std::ranges::copy(remainder(*shared, released, closable_gap), std::back_inserter(beside));
                }
            }
        }
        return beside;
    }

    const Floor* floor_;
    const Layout* layout_;
    const Panel* panel_;
    std::vector<int> neighbours_;
};

std::vector<Side> inner_beams(const Floor& floor, const Framing& framing, const Panel& panel) {
    std::vector<Side> found;
    for (const int beam : framing.beam_index.near(bounds(panel.outline).grown(-3.0 * tolerance))) {
        const Segment& axis = framing.beams[beam].axis;
        const Side whole{axis.frame(), axis.length(), axis.direction().left(), SideKind::inner};
        for (const Interval& inside : panel.stretches_of(axis, 2.0 * tolerance)) {
            if (inside.length() > overshoot && reaches_a_panel(floor, beam, panel)) {
                found.push_back(part_of(whole, inside));
            }
        }
    }
    return found;
}

Area area_inside(const std::vector<Side>& boundary, Point apex) {
    Area total;
    std::ranges::for_each(
        boundary, [&](const Side& side) { total += side.length * dot(apex - side.frame.origin, side.inwards) / 2.0; });
    return total;
}

int side_along(const Panel& panel, const Segment& edge) {
    if (panel.rectangular) {
        const Point middle = panel.frame.local(edge.middle());
        const std::array gaps{middle.y, panel.size[0] - middle.x, panel.size[1] - middle.y, middle.x};
        return static_cast<int>(std::min_element(gaps.begin(), gaps.end()) - gaps.begin());
    }
    int best = -1;
    Length longest;
    for (int side = 0; side < panel.side_count(); ++side) {
        const Length shared =
            shared_stretch(edge, panel.side_segment(side), 2.0 * tolerance).value_or(Interval{}).length();
        best = shared > longest ? side : best;
        longest = std::max(longest, shared);
    }
    return best;
}

} // namespace

void form_sides(const Floor& floor, const SpatialIndex& panel_index, int index, Division division, Layout& layout) {
    Panel& panel = layout.panels[index];
    const std::vector<Side> inner = inner_beams(floor, layout.framing, panel);
    panel.rectangular = panel.rectangular && panel.holes.empty() && inner.empty();
    panel.area = area(panel.outline);
    if (!panel.rectangular || (division == Division::by_supports && !panel.flight)) {
        std::vector<Side> sides = boundary_of(panel);
        panel.area = panel.holes.empty() ? panel.area : area_inside(sides, panel.frame.origin);
        if (division == Division::by_supports) {
            const EdgeDivider divider(floor, layout, index,
                                      panel_index.near(bounds(panel.outline).grown(2.0 * tolerance)));
            for (const Side& side : std::exchange(sides, {})) {
                divider.divide(side, sides);
            }
        }
        panel.rectangular =
            panel.rectangular && sides.size() == 4 && std::ranges::count(sides, SideKind::joined, &Side::kind) == 0;
        panel.sides = std::move(sides);
        panel.sides.insert(panel.sides.end(), inner.begin(), inner.end());
    }
    if (panel.rectangular) {
        panel.make_rectangle();
    }
    panel.edge_sides.clear();
    panel.edge_sides.reserve(panel.outline.size());
    for (std::size_t edge = 0; edge < panel.outline.size(); ++edge) {
        panel.edge_sides.push_back(side_along(panel, edge_of(panel.outline, edge)));
    }
}

std::vector<int> sides_by_edge(const Floor& drawn, const Layout& layout, const Panel& panel) {
    const auto moved = layout.framing.origins.moved_slabs.find(panel.slab);
    if (moved == layout.framing.origins.moved_slabs.end() || moved->second.outline != panel.outline) {
        return panel.edge_sides;
    }
    // The side nearest to the middle of each edge serves for a curve, and for a notch that was left out.
    const Slab& slab = drawn.slabs[panel.slab];
    std::vector<int> sides;
    for (int edge = 0; edge < std::ssize(slab.outline); ++edge) {
        const auto rank = [&, middle = slab.edge(edge).at(0.5)](std::size_t own) {
            return std::pair{moved->second.drawn_edges[own] != edge,
                             raw(distance(middle, edge_of(panel.outline, own)))};
        };
        sides.push_back(
            panel.edge_sides[std::ranges::min(std::views::iota(std::size_t{0}, panel.outline.size()), {}, rank)]);
    }
    return sides;
}

} // namespace lajedo
