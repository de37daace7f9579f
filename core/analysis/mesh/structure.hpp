#pragma once

#include "core/analysis/mesh/cell_geometry.hpp"
#include "core/analysis/mesh/mesh_plan.hpp"
#include "core/fem/factor.hpp"

namespace lajedo {

/// Three rows for each point, and a column for each load case.
using CaseRows = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

/// One way in which a node moves. It has several where a hinge or a gap passes through it.
struct Freedom {
    int node = 0;
    std::array<int, 3> unknowns{-1, -1, -1};       ///< -1 where it is held
    Eigen::Vector2d arm = Eigen::Vector2d::Zero(); ///< from the centre of the column that it turns with

    /// Adds forces on it to the loads on the unknowns.
    void scatter(const Eigen::Ref<const CaseRows>& forces, Eigen::MatrixXd& loads) const;
    void gather(const Eigen::MatrixXd& solution, Eigen::Ref<CaseRows> movements) const;
};

struct MeshedPanel {
    int panel = 0;
    std::shared_ptr<const PanelMesh> mesh;
    std::vector<int> freedoms; ///< by point
    std::vector<int> elements; ///< by cell, among the structure's
    double load_scale = 1;     ///< its real area over that of its mesh
};

/// A piece of beam between two nodes.
struct MeshedBar {
    int beam = 0;
    Interval on_line;
    std::array<int, 2> freedoms{};
    BarElement element;
    bool solid = false; ///< inside a built-in column
};

struct MeshedColumn {
    int column = 0;
    int freedom = 0;
    Eigen::Matrix2d stiffness; ///< against turning
};

inline constexpr int not_held = -1;
inline constexpr int held_by_a_beam = -2;

/// Slabs, beams and columns on a mesh, with their stiffness factorised. It does not depend on the size of any load.
struct Structure {
    Floor unloaded; ///< what it was made from
    Scope scope;
    Length mesh_size;
    std::vector<Point> nodes;
    std::vector<int> holders; ///< by node: its column, or one of the above
    std::vector<Freedom> freedoms;
    std::vector<MeshedPanel> panels;
    std::vector<SlabElement> elements;                    ///< cells of one shape share theirs
    std::vector<MeshedBar> bars;                          ///< line by line, in order along each
    std::vector<MeshedColumn> columns;                    ///< those built in
    std::vector<std::pair<int, Eigen::Matrix2d>> springs; ///< on the slopes of a freedom
    int unknowns = 0;
    Factor factor;
};

/// The floor without the sizes of its loads, or anything else that leaves its stiffness alone.
Floor without_loads(Floor floor);

/// All but the unknowns and the factor. Every region of the mesh must have cells.
Structure build_structure(const Floor& floor, const Layout& layout, const DesignCode& code, const Scope& scope,
                          const MeshPlan& plan, Mesh mesh);

/// Numbers the unknowns, and adds up their stiffness.
SparseUpper assemble(Structure& structure);

} // namespace lajedo
