#pragma once

#include "core/analysis/forces.hpp"
#include "core/design/punching/column_ground.hpp"

namespace lajedo {

/// How the force of a column that carries beams is shared between those beams and the slab.
struct BeamRelief {
    int column = 0;
    std::vector<int> panels; ///< those that touch the column
    std::vector<BeamArm> arms;
    ByCase<MemberForces> by_slab; ///< what the beams do not bring, about the column's centre
    Force total;                  ///< the column's design force, under the pattern that is worst for `by_slab`
    Force design;                 ///< the part of `total` that the slab brings
    /// The share of its plain shear resistance up to which the slab needs no check of punching. Zero with no deep beam.
    double harmless_share = 0;
    int panel = 0;                ///< the thinnest of those that may bear on the column
    bool shielded = false;        ///< stiff beams leave the slab no way to bear on the column
    bool shallow_in_ribs = false; ///< a beam hardly deeper than a ribbed slab brings some of the force
};

/// The columns that carry beams and touch a slab, without those that the slab plainly does not punch.
std::vector<BeamRelief> columns_with_beams(const Floor& floor, const Layout& layout, const Forces& forces,
                                           const DesignCode& code);

/// The shear that a panel resists at a support with no bars counted, per metre.
SlabShear plain_shear(const Floor& floor, const Panel& panel, const DesignCode& code);

} // namespace lajedo
