#pragma once

#include "core/analysis/forces.hpp"
#include "core/analysis/panel_loads.hpp"

namespace lajedo {

struct SideResponse {
    ByCase<LineLoad> reaction;   ///< its mean
    std::vector<BeamLoad> parts; ///< the same along the side
    SlabShear shear;             ///< the greatest mean over a band, under the design load
};

struct PanelResponse {
    std::shared_ptr<const PanelField> field;
    Length mesh_size;
    std::vector<SideResponse> sides;
    std::array<ByCase<SlabMoment>, 2> peaks; ///< by face: the greatest principal moment, characteristic
    Point deepest;
    Length deflection; ///< there, under the quasi-permanent load
    Length live_deflection;
    Length deflection_before_walls;
};

struct BeamResponse {
    std::vector<BeamLoad> slab_loads;  ///< the mean of each span
    std::vector<BeamLoad> finer_loads; ///< on a rigid beam, to solve it with
    BeamForces forces;                 ///< of an elastic beam, yet to be summarised
};

struct ColumnResponse {
    bool held = false;
    ByCase<MemberForces> forces;
    Force design; ///< under the worst pattern, and by frames the greater of the two directions
};

/// What the meshes of a floor do under its loads. Nothing here is recorded.
struct Responses {
    Refusals refused; ///< what cannot be meshed, or is a mechanism; the rest is then incomplete
    std::map<int, PanelResponse> panels;
    std::map<int, PanelResponse> all_simple; ///< of panels solved alone, for Marcus's pattern loading
    // The rest is of the whole floor.
    std::optional<MeshSummary> summary;
    std::vector<BeamResponse> beams;
    std::vector<ColumnResponse> columns;
};

/// Solves the whole floor, or else each panel that the tables do not cover.
Responses solve_meshes(const Floor& floor, const Layout& layout, const Loading& loading, const DesignCode& code,
                       const SolveContext& context, Problems& problems);

} // namespace lajedo
