#pragma once

#include "core/systems/solid/solid.hpp"
#include "core/systems/systems.hpp"

namespace lajedo::test {

struct Voids {
    Length height = unit::cm(8);

    bool operator==(const Voids&) const = default;
};

/// A slab system that the program does not have: flat voids at mid-depth take up half of the plan. It is in the list of
/// systems for as long as it lives.
class VoidedSlab final : public SolidSlab {
public:
    VoidedSlab() { slab_systems().insert(slab_systems().begin(), this); }
    VoidedSlab(const VoidedSlab&) = delete;
    VoidedSlab(VoidedSlab&&) = delete;
    VoidedSlab& operator=(const VoidedSlab&) = delete;
    VoidedSlab& operator=(VoidedSlab&&) = delete;
    ~VoidedSlab() override { std::erase(slab_systems(), this); }

    [[nodiscard]] const SystemInputs& inputs() const override {
        static const SystemInputs described =
            InputsBuilder<Voids>("voids", Text("Voided"))
                .number({"height_cm", "void_height_cm", Text("Height of the voids")}, &Voids::height, unit::cm, 4, 40)
                .build();
        return described;
    }

    [[nodiscard]] Length mean_thickness(const Slab& slab) const override {
        return slab.thickness - height_in(slab) / 2.0;
    }

    void add_weight(const Slab& slab, Term<Length> thickness, const DesignCode& code, const Steps& steps,
                    Sum<Pressure>& dead) const override {
        SolidSlab::add_weight(slab, thickness - steps.known("h_v", unit::cm, height_in(slab)) / 2, code, steps, dead);
    }

    void measure_section(const Slab& slab, const DesignCode& /*code*/, const Steps& steps,
                         Panel& panel) const override {
        const double kept = 1 - std::pow(ratio(height_in(slab), slab.thickness), 3) / 2;
        panel.stiff_thickness = steps.known("h_eq", unit::cm, slab.thickness * std::cbrt(kept));
    }

private:
    static Length height_in(const Slab& slab) { return slab.system_inputs.find<Voids>()->height; }
};

} // namespace lajedo::test
