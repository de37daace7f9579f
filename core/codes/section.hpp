#pragma once

#include "core/formula/steps.hpp"

#include <optional>

namespace lajedo {

/// The ribs under a topping. Their sections are worked per metre of slab, as solid ones are.
struct RibSection {
    Term<Length> spacing;
    Term<Length> width;
    Term<Length> topping;
    Term<Length> flange; ///< the width of topping that works with one rib
};

/// A strip of slab one metre wide.
struct Section {
    Term<Length> thickness;
    Term<Length> depth;
    const RibSection* ribs = nullptr;
    bool hogging = false; ///< matters only with ribs

    /// Whether its tension steel lies in ribs.
    [[nodiscard]] bool in_ribs() const { return ribs != nullptr && !hogging; }
    /// Scales a value per metre of solid slab to the width of the ribs. A solid slab's value is unchanged.
    template <class Q>
    [[nodiscard]] Term<Q> of_the_web(const Term<Q>& solid) const {
        return ribs != nullptr ? solid * ribs->width / ribs->spacing : solid;
    }
    /// As of_the_web(), but only where the tension steel lies in the ribs.
    template <class Q>
    [[nodiscard]] Term<Q> of_the_tension_face(const Term<Q>& solid) const {
        return in_ribs() ? of_the_web(solid) : solid;
    }
};

/// A section with its tension bars.
struct ReinforcedSection : Section {
    Term<Length> diameter;
    Term<Length> spacing;
    Term<SteelArea> steel;
    bool welded = false; ///< the bars are the wires of a fabric
};

/// The area of concrete per metre of width, which has the unit of a length.
Term<Length> concrete_area(const Section& section);

struct GrossSection {
    Term<SlabInertia> inertia;
    Term<Area> modulus;    ///< at the face in tension
    Term<Length> centroid; ///< from the face in compression
};
GrossSection gross_section(const Steps& steps, const Section& section);

Term<Length> cracked_axis(const Steps& steps, const ReinforcedSection& section, Term<double> modular_ratio);
Term<SlabInertia> cracked_inertia(const Steps& steps, const ReinforcedSection& section, Term<double> modular_ratio,
                                  Term<Length> axis);

} // namespace lajedo
