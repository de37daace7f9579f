#include "core/systems/ribbed/ribbed.hpp"

namespace lajedo {

namespace {

SystemInputs describe_ribs() {
    using unit::cm;
    const auto widths = [](const Slab& slab) {
        return InputRange{4, std::max(cm.of(slab.ribs.value().spacing) - 10, 10.0)};
    };
    const auto toppings = [](const Slab& slab) { return InputRange{3, std::max(cm.of(slab.thickness) - 4, 3.0)}; };
    SystemInputs ribs =
        InputsBuilder("ribs", phrase("Ribbed or waffle"), &Slab::ribs)
            .choice({"along", "ribs_along", phrase("Ribs"), InFile::stated}, &Ribs::along, choices<RibsAlong>())
            .number({"spacing_cm", "rib_spacing_cm", phrase("Between centres")}, &Ribs::spacing, cm, 20, 150)
            .number({"width_cm", "rib_width_cm", phrase("Width of a rib")}, &Ribs::width, cm, widths)
            .number({"topping_cm", "topping_cm", phrase("Topping")}, &Ribs::topping, cm, toppings)
            .number({"filler", "filler", phrase("Filler blocks"), InFile::optional}, &Ribs::filler, unit::kN_m3, 0, 20)
            .number({"conduit_mm", "conduit_mm", phrase("Conduits in the topping"), InFile::optional}, &Ribs::conduit,
                    unit::mm, 0, 60)
            .choice({"conduit_layout", "conduit_layout", phrase("The conduits"), InFile::optional},
                    &Ribs::conduit_layout, choices<ConduitLayout>())
            .build();
    ribs.starting_thickness = cm(25);
    ribs.strip_fields = StripFields::always;
    return ribs;
}

} // namespace

const SystemInputs& RibbedSlab::inputs() const {
    static const SystemInputs described = describe_ribs();
    return described;
}

} // namespace lajedo
