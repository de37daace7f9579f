#include "core/design/design.hpp"

namespace lajedo {

Term<Length> zone_overrun(const DesignCode& code, const Steps& steps, const Section& section, Term<Length> diameter,
                          Face face) {
    const auto anchorage =
        code.anchorage(steps, diameter, face == Face::bottom || code.top_bars_bond_well(section.thickness.value));
    return steps.let(phrase("Length past each end of the zone"), "a", unit::cm, code.shift(section.depth) + anchorage);
}

const BarRun* PanelDesign::heaviest_bottom(int axis) const {
    const BarRun* heaviest = bottom[axis] ? &*bottom[axis] : nullptr;
    for (const BarZone& zone : zones) {
        heaviest = zone.face == Face::bottom && zone.axis == axis && zone.steel.moment.value > heaviest->moment.value
                       ? &zone.steel
                       : heaviest;
    }
    return heaviest;
}

SteelArea steel_in_strip(const PanelDesign& design, const DesignStrip& strip, Face face) {
    const auto share = [&](Interval across) {
        return std::max(ratio(common(across, strip.across).length(), strip.across.length()), 0.0);
    };
    const auto own = [](const BarRun& steel) { return steel.bars ? steel.bars->steel.value : SteelArea{}; };
    SteelArea mat;
    if (const auto& bottom = design.bottom[strip.axis]; bottom && face == Face::bottom) {
        mat = bottom->provided();
        std::ranges::for_each(bottom->bands, [&](const RunInBand& band) {
            mat += share(band.stretch) * (band.steel.provided() - bottom->provided());
        });
    }
    SteelArea most;
    for (const BarZone& at : design.zones) {
        SteelArea here;
        for (const BarZone& zone : design.zones) {
            here += zone.face == face && zone.axis == strip.axis && zone.along.holds(at.along.middle())
                        ? share(zone.across) * own(zone.steel)
                        : SteelArea{};
        }
        most = std::max(most, here);
    }
    return mat + most;
}

const BarRun* Design::heaviest_top(const Panel& panel, std::size_t index) const {
    const BarRun* heaviest = nullptr;
    const auto consider = [&](const BarRun& steel) {
        heaviest = heaviest == nullptr || steel.moment.value > heaviest->moment.value ? &steel : heaviest;
    };
    for (const Side& side : panel.sides) {
        std::ranges::for_each(side.support_lines,
                              [&](int support_line) { consider(support_lines[support_line].top.heaviest()); });
    }
    for (const BarZone& zone : panels[index].zones) {
        if (zone.face == Face::top) {
            consider(zone.steel);
        }
    }
    return heaviest;
}

} // namespace lajedo
