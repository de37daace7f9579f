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
    Term<double> depth; ///< over that of the neutral axis
    Term<double> ultimate_strain;
    Term<Stress> yield_stress;
    Term<Stress> steel_modulus;
    Term<double> ductility_limit;
    const char* clause = "";
    const char* ductility_clause = "";
    Term<double> domain_2_limit;
    Term<double> domain_3_limit;

    /// Works out the last two from the rest.
    void find_domains(const Steps& steps);
    /// `limit` is a stricter one on x/d.
    [[nodiscard]] Flexure flexure(const Steps& steps, const Section& section, Term<SlabMoment> moment,
                                  const std::optional<Term<double>>& limit = {}) const;
    [[nodiscard]] Resistance resistance(const Steps& steps, const Section& section, Term<SteelArea> steel) const;
};

} // namespace lajedo
