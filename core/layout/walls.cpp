#include "core/layout/stages.hpp"

namespace lajedo {
namespace {

struct Share {
    std::vector<WallPiece>* carrier;
    Interval stretch;
};

std::vector<Share> shares_of(const Floor& floor, const Segment& axis, const SpatialIndex& panel_index, Layout& layout) {
    std::vector<Share> shares;
    std::vector<Interval> taken;
    const auto take = [&](std::vector<WallPiece>& carrier, Interval offered) {
        for (const Interval& stretch : remainder(offered, taken)) {
            shares.push_back({&carrier, stretch});
            taken.push_back(stretch);
        }
    };
    const Box around = bounds(axis).grown(unit::cm(75));
    for (const int beam : layout.framing.beam_index.near(around)) {
        const Length half_width = floor.beams[beam].width / 2.0 + unit::mm(1);
        if (const auto shared = shared_stretch(axis, layout.framing.concrete(beam), half_width);
            shared && !layout.framing.beams[beam].apart) {
            take(layout.beam_walls[beam], *shared);
        }
    }
    for (const int index : panel_index.near(around)) {
        Panel& panel = layout.panels[index];
        for (const Interval& inside : panel.stretches_of(axis, -tolerance)) {
            take(panel.walls, inside);
        }
    }
    return shares;
}

} // namespace

void place_walls(const Floor& floor, const SpatialIndex& panel_index, Layout& layout, Problems& problems) {
    layout.beam_walls.resize(floor.beams.size());
    for (int wall = 0; wall < std::ssize(floor.walls); ++wall) {
        const Segment axis = floor.walls[wall].axis();
        const std::vector<Share> shares = shares_of(floor, axis, panel_index, layout);
        std::vector<Interval> carried;
        std::ranges::transform(shares, std::back_inserter(carried), &Share::stretch);
        const std::vector<Interval> gaps =
            remainder({{}, axis.length()}, carried, shares.empty() ? Length{} : overshoot);
        // A wall drawn to the outer face of a beam overhangs the outline. Its supports take that part too.
        const double stretch = gaps.empty() ? ratio(axis.length(), total_length(carried)) : 1;
        const auto place = [&](Interval part) { return Segment{axis.frame().at(part.from), axis.frame().at(part.to)}; };
        for (const Share& share : shares) {
            share.carrier->push_back({wall, place(share.stretch), share.stretch.length() * stretch});
        }
        if (!gaps.empty()) {
            problems.push_back({Severity::refusal,
                                "wall-unsupported",
                                {{ElementKind::wall, wall}},
                                bounds(place(gaps[0])),
                                phrase("%1 has no slab or beam under it along %2. Shorten it, or give it a beam.")
                                    .with(floor.walls[wall].name, brief(total_length(gaps), unit::m))});
        }
    }
}

} // namespace lajedo
