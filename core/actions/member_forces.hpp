#pragma once

#include "core/actions/combination.hpp"

namespace lajedo {

/// The signed forces at a section of a beam or a column.
struct MemberForces {
    Force axial{}; ///< compression is positive
    Force shear{};
    Moment moment{};       ///< sagging in a beam; in a column, as an eccentricity along its x
    Moment cross_moment{}; ///< in a column, as an eccentricity along its y
    Moment torque{};

    friend MemberForces operator+(const MemberForces& a, const MemberForces& b) {
        return {a.axial + b.axial, a.shear + b.shear, a.moment + b.moment, a.cross_moment + b.cross_moment,
                a.torque + b.torque};
    }
    friend MemberForces operator*(const MemberForces& a, double factor) {
        return {a.axial * factor, a.shear * factor, a.moment * factor, a.cross_moment * factor, a.torque * factor};
    }
};

/// Where one force is at its worst: the combination that makes it so, and all the forces that act with it.
struct MemberExtreme {
    Length at{}; ///< along a beam
    Combination combination{};
    MemberForces forces{};
};

/// The greatest of one force at a section, or with a negative `sign`, the least.
template <class Q>
MemberExtreme extreme_of(const ByCase<MemberForces>& section, Q MemberForces::* force, double sign,
                         const Combination& combination) {
    const Combination worst =
        combination.worst_for(section.map([&](const MemberForces& all) { return all.*force; }), sign);
    return {{}, worst, worst.of(section)};
}

} // namespace lajedo
