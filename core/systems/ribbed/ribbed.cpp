#include "core/systems/ribbed/ribbed.hpp"

#include "core/analysis/mesh/slab_stiffness.hpp"

namespace lajedo {

using unit::cm;

Length RibbedSlab::mean_thickness(const Slab& slab) const {
    const double open = 1 - ratio(slab.ribs->width, slab.ribs->spacing);
    return slab.thickness -
           (slab.thickness - slab.ribs->topping) * (slab.ribs->along == RibsAlong::both ? open * open : open);
}

void RibbedSlab::add_weight(const Slab& slab, Term<Length> thickness, const DesignCode& code, const Steps& steps,
                            Sum<Pressure>& dead) const {
    const Ribs& ribs = slab.ribs.value();
    const auto open = 1 - steps.known("b_w", cm, ribs.width) / steps.known("s_r", cm, ribs.spacing);
    const auto voids = steps.let(phrase("Voids, as a thickness"), "h_v", cm,
                                 (thickness - steps.known("h_f", cm, ribs.topping)) *
                                     (ribs.along == RibsAlong::both ? power<2>(open) : open));
    SolidSlab::add_weight(slab, thickness - voids, code, steps, dead);
    if (ribs.filler > UnitWeight{}) {
        dead.add(steps.let(phrase("Filler blocks"), "g_v", unit::kN_m2,
                           steps.known("γ_v", unit::kN_m3, ribs.filler) * voids));
    }
}

void RibbedSlab::shape(const Slab& slab, Panel& panel, Problems& /*problems*/) const {
    if (slab.ribs->along != RibsAlong::both) {
        panel.rib_axis = slab.ribs->along == RibsAlong::x ? 0 : 1;
    }
}

void RibbedSlab::check_supports(Panel& panel, Problems& problems) const {
    const auto& axis = panel.rib_axis;
    if (!axis) {
        return;
    }
    const bool plain = panel.rectangular && panel.holes.empty() && panel.columns.empty();
    const bool spans =
        plain &&
        (panel.cantilever() ? axis_across(panel.root) == *axis
                            : std::ranges::none_of(ends_of(*axis), [&](int side) { return panel.sides[side].free(); }));
    const bool railed = plain && std::ranges::any_of(panel.railings, [&](const RailingPiece& piece) {
                            return panel.sides[piece.side].free() && axis_along(piece.side) == *axis;
                        });
    if (!spans || railed) {
        refuse_panel(panel, problems, "ribs-unsuitable",
                     phrase("%1 has ribs one way, so it must be a rectangle whose ribs rest on beams, with no "
                            "opening and no railing along a rib. Turn the ribs, or run them both ways."));
    }
}

void RibbedSlab::measure_section(const Slab& slab, const DesignCode& code, const Steps& steps, Panel& panel) const {
    const Ribs& ribs = slab.ribs.value();
    RibSection section{steps.given(phrase("Spacing of the ribs"), "s_r", cm, ribs.spacing),
                       steps.given(phrase("Width of a rib"), "b_w", cm, ribs.width),
                       steps.given(phrase("Topping"), "h_f", cm, ribs.topping),
                       {}};

    const auto span = panel.rib_axis ? called("l", panel.span[*panel.rib_axis]) : panel.lx;
    section.flange = code.flange_width(steps, section, span);
    panel.ribs = std::make_shared<const RibSection>(section);
    const auto inertia = gross_section(steps, {panel.thickness, {}, panel.ribs.get()}).inertia;
    panel.stiff_thickness = steps.let(phrase("Thickness of a solid slab as stiff"), "h_eq", cm,
                                      read_in(cm, power(12 * bare(inertia, unit::cm4_m) / 100, 1, 3)));
}

bool RibbedSlab::twists_as_a_plate() const {
    return false;
}

SlabInertias RibbedSlab::inertias_at(const Panel& panel, Point at) const {
    const auto inertia_of = [](Length depth) { return depth * depth * depth / 12.0; };
    if (panel.solid_at(at)) {
        return {inertia_of(panel.thickness.value + panel.head_depth_at(at))};
    }
    const RibSection& ribs = *panel.ribs;
    SlabInertias found{inertia_of(ribs.topping.value)};
    for (int axis = 0; axis < 2; ++axis) {
        if (panel.rib_axis.value_or(axis) == axis) {
            found.ribs.at(axis) = inertia_of(panel.stiff_thickness.value) - found.sheet;
            found.twisting.at(axis) = from_raw<SlabInertia>(
                torsion_constant(raw(ribs.width.value), raw(panel.thickness.value - ribs.topping.value)) /
                raw(ribs.spacing.value));
        }
    }
    return found;
}

} // namespace lajedo
