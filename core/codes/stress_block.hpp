#pragma once

#include "core/codes/section.hpp"

namespace lajedo {

struct Flexure {
    /// Empty when the concrete cannot balance the moment at any depth of the neutral axis.
    std::optional<Term<Length>> neutral_axis;
    int domain = 4;
    /// Empty when the steel would not yield.
    std::optional<Term<SteelArea>> steel;
    bool ductile = false;
};

struct Resistance {
    Term<SlabMoment> moment;
    Term<Length> neutral_axis;
    int domain = 2;
    bool ductile = true;
};

/// Bending with a rectangular block of stress and no compression steel, as both codes allow it.
struct StressBlock {
    Term<Stress> stress;
    Term<double> depth; ///< the block's depth over the depth of the neutral axis
    Term<double> ultimate_strain;
    Term<Stress> yield_stress;
    Term<Stress> steel_modulus;
    Term<double> ductility_limit;
    const char* clause = "";
    const char* ductility_clause = "";
    Term<double> domain_2_limit;
    Term<double> domain_3_limit;

    /// Works out `domain_2_limit` and `domain_3_limit` from the other members.
    void find_domains(const Steps& steps);
    /// Designs a section for a moment. `limit` is a limit on x/d that is stricter than `ductility_limit`.
    [[nodiscard]] Flexure flexure(const Steps& steps, const Section& section, Term<SlabMoment> moment,
                                  const std::optional<Term<double>>& limit = {}) const;
    [[nodiscard]] Resistance resistance(const Steps& steps, const Section& section, Term<SteelArea> steel) const;
};

} // namespace lajedo
