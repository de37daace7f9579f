#include "core/analysis/tables/stepped_roots.hpp"

#include "core/analysis/tables/edge_model.hpp"

namespace lajedo {

namespace {

SteppedRoot held_by(const Panel& back, int side, const PanelForces& forces, Stress modulus) {
    const double rigidity = raw(modulus) * std::pow(raw(back.stiff_thickness.value), 3) / 12;
    const EdgeSpan span = back.rectangular ? span_along(back, forces, axis_across(side), rigidity)
                                           : EdgeSpan(raw(back.lx.value), raw(back.ly.value), rigidity, true);
    // Its other edges may be fixed, which can halve what its load does.
    return {span.own_turn() * span.amplitude(), raw(forces.load.dead().value) * span.load_turn() / 2};
}

} // namespace

std::map<int, SteppedRoot> find_stepped_roots(const Layout& layout, const Forces& forces, Stress modulus) {
    std::multimap<int, std::pair<int, Interval>> roots; // by beam
    for (int index = 0; index < std::ssize(layout.panels); ++index) {
        const Panel& panel = layout.panels[index];
        if (panel.cantilever() && !panel.refused() && panel.sides[panel.root].continuity < 0.5) {
            std::ranges::for_each(panel.sides[panel.root].bearings,
                                  [&](const Bearing& on) { roots.insert({on.beam, {index, on.on_beam}}); });
        }
    }
    std::map<int, SteppedRoot> found;
    const auto offer = [&](int index, int side, const Bearing& on) {
        for (auto [root, end] = roots.equal_range(on.beam); root != end; ++root) {
            if (common(root->second.second, on.on_beam).length() > closable_gap) {
                const SteppedRoot held = held_by(layout.panels[index], side, forces.panels[index], modulus);
                SteppedRoot& kept = found[root->second.first];
                kept = held.flexibility > kept.flexibility ? held : kept;
            }
        }
    };
    for (int index = 0; index < std::ssize(layout.panels) && !roots.empty(); ++index) {
        const Panel& back = layout.panels[index];
        for (int side = 0; side < back.side_count() && !back.cantilever() && !back.refused(); ++side) {
            if (!back.sides[side].hinged) {
                std::ranges::for_each(back.sides[side].bearings, [&](const Bearing& on) { offer(index, side, on); });
            }
        }
    }
    return found;
}

} // namespace lajedo
