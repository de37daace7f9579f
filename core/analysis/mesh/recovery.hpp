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

/// Call this after recover_panel() for every panel.
std::vector<BeamResponse> recover_beams(Solved& solved);

/// Call this after recover_beams().
std::vector<ColumnResponse> recover_columns(const Solved& solved);

} // namespace lajedo
