#pragma once

#include "core/analysis/mesh/responses.hpp"
#include "core/analysis/panel_loads.hpp"

namespace lajedo {

/// One load on a beam.
struct Contribution {
    Interval stretch;
    ByCase<Term<LineLoad>> load;
    const std::string* source; ///< the name of the element that it comes from, or null for the slabs of a mesh
    ByCase<LineLoad>
        in_parts{}; ///< if it is not empty, the same load with its live load divided among the parts of a pattern
};

/// A beam's own loads, and those of the walls and point loads that stand on it.
std::vector<Contribution> direct_loads(const Floor& floor, const Layout& layout, const Loading& loading, int beam,
                                       const Steps& steps);

/// The distributed loads of each beam, in order along the beam.
using BeamLoads = std::vector<std::vector<BeamLoad>>;

/// Gives each beam its direct loads and the slabs' reactions. With `finely`, reactions from a mesh keep their variation
/// along each span. Returns the same loads, split wherever the load of any case changes.
BeamLoads load_beams(const Floor& floor, const Layout& layout, const Loading& loading, const Responses& responses,
                     bool finely, const Steps& steps, Forces& forces);

/// Puts a solved beam's results in order along it, and finds their extremes.
void summarise_beam(BeamForces& beam, const DesignCode& code, const Steps& steps);

void report_torsion(const Floor& floor, const Layout& layout, Forces& forces, Problems& problems);

/// Fills in the beams' loads and diagrams. Beams that were not solved in the mesh are solved here, together, on the
/// columns.
void analyse_beams(const Floor& floor, const Layout& layout, const Loading& loading, const Responses& responses,
                   const DesignCode& code, const Steps& steps, Forces& forces, Problems& problems);

} // namespace lajedo
