#pragma once

#include "core/analysis/loads.hpp"
#include "core/analysis/mesh/responses.hpp"

namespace lajedo {

/// One load on a beam.
struct Contribution {
    Interval stretch;
    DeadAndLive<Term<LineLoad>> load;
    const std::string* source; ///< the name of what it comes from, or null for the slabs of a mesh
    bool wall = false;
};

/// A beam's own loads, and those of the walls and point loads that stand on it.
std::vector<Contribution> direct_loads(const Floor& floor, const Layout& layout, const WallWeights& walls,
                                       const DesignCode& code, int beam, const Steps& steps);

/// The quasi-permanent share of the live load, for the heaviest use on the floor.
double lasting_share_on_beams(const Floor& floor, const DesignCode& code);

/// Gives each beam its distributed loads: its direct ones, and the slabs'. With `finely`, those of a mesh keep their
/// variation along each span.
void load_beams(const Floor& floor, const Layout& layout, const Responses& responses, const DesignCode& code,
                bool finely, const Steps& steps, Forces& forces);

void report_torsion(const Floor& floor, const Layout& layout, Forces& forces, Problems& problems);

/// Fills in the beams' loads and diagrams. Unless the mesh had them, they are solved together on the columns.
void analyse_beams(const Floor& floor, const Layout& layout, const Responses& responses, const DesignCode& code,
                   const Steps& steps, Forces& forces, Problems& problems);

} // namespace lajedo
