#include "core/analysis/tables/stepped_roots.hpp"

namespace lajedo {

namespace {

/// A cantilever that hangs from a side of a slab at another level.
struct Hung {
    int cantilever = 0;
    int side = 0;
};

/// By the slab behind.
std::map<int, std::vector<Hung>> find_hung(const Layout& layout) {
    std::multimap<int, std::pair<int, Interval>> roots; // by beam
    for (int index = 0; index < std::ssize(layout.panels); ++index) {
        const Panel& panel = layout.panels[index];
        if (panel.cantilever() && !panel.refused() && panel.sides[panel.root].continuity < 0.5) {
            std::ranges::for_each(panel.sides[panel.root].bearings,
                                  [&](const Bearing& on) { roots.insert({on.beam, {index, on.on_beam}}); });
        }
    }
    std::map<int, std::vector<Hung>> found;
    const auto offer = [&](int index, int side, const Bearing& on) {
        for (auto [root, end] = roots.equal_range(on.beam); root != end; ++root) {
            if (common(root->second.second, on.on_beam).length() > closable_gap) {
                found[index].push_back({root->second.first, side});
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

/// The quasi-permanent hogging on each side of a rectangle, from its joints and from the cantilevers that hang from it.
std::array<double, 4> hogging_around(int index, const std::vector<Hung>& hung, const Layout& layout,
                                     const Forces& forces, const JointMoments& joints, const Combination& lasting) {
    std::array<double, 4> hogging{};
    const PanelJoints& own = joints.panels[index];
    const RowCombination of_rows(lasting, joints.cases);
    for (Eigen::Index row = 0; row < own.real.rows(); ++row) {
        hogging.at(own.model.edges[row].side) = std::max(of_rows.greatest(own.real.row(row)), 0.0);
    }
    for (const auto& [cantilever, side] : hung) {
        const auto& at_its_root = forces.panels[cantilever].edges[layout.panels[cantilever].root].by_case;
        const double amplitude =
            span_along(layout.panels[index], forces.panels[index], axis_across(side), 1).amplitude();
        hogging.at(side) = std::max(hogging.at(side), -amplitude * raw(lasting.of(at_its_root)));
    }
    return hogging;
}

/// The flexibility is that of a slab with simple edges, which is the greatest. The lift must err the other way.
SteppedRoot held_by(const Panel& back, int side, const PanelForces& forces, const std::array<double, 4>& hogging,
                    Stress modulus) {
    const double rigidity = raw(modulus) * std::pow(raw(back.stiff_thickness.value), 3) / 12;
    const EdgeSpan span = back.rectangular ? span_along(back, forces, axis_across(side), rigidity)
                                           : EdgeSpan(raw(back.lx.value), raw(back.ly.value), rigidity, true);
    // A column that reaches into the slab takes the load that would lift the cantilever.
    const double simple = back.piers.empty() ? raw(forces.load.dead().value) * span.load_turn() : 0;
    // Fixed edges leave a quarter of the turn at the least. Of a rectangle, their moments say how much.
    // Some of the dead load may not be there, or not where it was spread.
    double lift = (back.rectangular ? 0.85 : 0.25) * simple;
    for (int other = 0; other < 4 && back.rectangular; ++other) {
        lift -= other != side ? hogging.at(other) * turn_from_another_side(back, forces, side, other, rigidity) : 0;
    }
    return {span.own_turn() * span.amplitude(), std::min(lift, simple / 2)};
}

} // namespace

std::map<int, SteppedRoot> find_stepped_roots(const Layout& layout, const Forces& forces, const JointMoments& joints,
                                              const DesignCode& code) {
    std::map<int, SteppedRoot> found;
    for (const auto& [index, hung] : find_hung(layout)) {
        const Panel& back = layout.panels[index];
        const auto hogging = back.rectangular
                                 ? hogging_around(index, hung, layout, forces, joints, code.quasi_permanent())
                                 : std::array<double, 4>{};
        for (const auto& [cantilever, side] : hung) {
            const SteppedRoot held = held_by(back, side, forces.panels[index], hogging, code.basis().modulus.value);
            SteppedRoot& kept = found[cantilever];
            kept = held.flexibility > kept.flexibility ? held : kept;
        }
    }
    return found;
}

} // namespace lajedo
