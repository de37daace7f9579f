#include "core/analysis/overhangs.hpp"

namespace lajedo {

namespace {

/// The mean moment at the root from the dead loads that are not spread over the panel.
SlabMoment of_placed_loads(const Panel& panel, const Overhang& overhang, const PanelForces& forces) {
    Moment sum;
    const auto add = [&](Force force, Point at) {
        sum += force * std::max(overhang.reach - distance(at, overhang.edge), Length{});
    };
    for (const PlacedLoad& load : forces.placed) {
        const Point middle = load.place.middle();
        add(load.load.dead().value * load.place.length(), panel.frame.at(middle));
    }
    for (const LoadPiece& piece : panel.loads) {
        add(piece.dead * piece.area, centroid(piece.place));
    }
    return sum / overhang.edge.length();
}

} // namespace

void load_overhangs(const Panel& panel, int index, const DesignCode& code, const Steps& steps, PanelForces& forces) {
    if (panel.overhangs.empty()) {
        return;
    }
    const Steps own = steps.passage({Owner::Kind::panel, index}, Chapter::moments, phrase("Overhangs"));
    if (!forces.hangs) {
        forces.overhang_factor = code.cantilever_factor(own, panel.thickness).value;
    }
    if (forces.overhang_factor > 1) {
        own.remark(
            phrase("That factor multiplies hogging and shear in the overhangs, and up to 75 cm behind their roots."));
    }
    for (const Overhang& overhang :
         code.basis().cantilever_needs_bottom_steel ? panel.overhangs : std::vector<Overhang>{}) {
        auto moment = forces.load.dead() * power<2>(own.known("l_c", unit::m, overhang.reach)) / 2;
        if (const SlabMoment placed = of_placed_loads(panel, overhang, forces); placed > SlabMoment{}) {
            moment = moment + own.known("m_w", unit::kNm_m, placed);
        }
        forces.overhang_moments.push_back(
            own.let(phrase("Moment of the dead load alone, for the bottom bars"), "m_g", unit::kNm_m, moment));
    }
}

} // namespace lajedo
