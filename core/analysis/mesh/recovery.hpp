#pragma once

#include "core/analysis/mesh/mesh_loads.hpp"
#include "core/analysis/mesh/responses.hpp"

namespace lajedo {

/// A structure under its loads, from which results are recovered.
struct Solved {
    const Floor& floor;
    const Layout& layout;
    const Structure& structure;
    const MeshLoads& cases;
    Eigen::MatrixXd movements;
    CaseRows reactions; ///< by node: the downward force on what holds it. Panels and beams each add theirs.
};

PanelResponse recover_panel(Solved& solved, std::size_t index);

/// After the panels.
std::vector<BeamResponse> recover_beams(Solved& solved);

/// After the beams.
std::vector<ColumnResponse> recover_columns(const Solved& solved);

} // namespace lajedo
