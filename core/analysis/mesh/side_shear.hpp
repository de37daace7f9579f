#pragma once

#include "core/analysis/mesh/recovery.hpp"

namespace lajedo {

/// The shear that a panel brings to its beams, where these deflect or columns are built in. The forces at the nodes of
/// such a side swing with the mesh. So the shear is taken from the equilibrium of a strip of cells along the side,
/// which settles as the mesh is refined. Within a slab's thickness of a column, punching takes over.
class SideShear {
public:
    /// `movements` has three rows for each point of the panel.
    SideShear(const Solved& solved, std::size_t index, const CaseRows& movements);

    /// The greatest design value of the mean over the averaging width. `sense` is -1 for the far side of an inner beam.
    [[nodiscard]] SlabShear on(int side, double sense) const;

private:
    /// The mean shear across a cell, towards where `inwards` comes from.
    [[nodiscard]] Eigen::RowVectorXd through(int cell, Direction inwards) const;
    [[nodiscard]] Eigen::RowVectorXd pressure_on(int cell) const;
    [[nodiscard]] double area_of(int cell) const;
    /// The stretches of a side that are not beside a column.
    [[nodiscard]] std::vector<Interval> clear_of_columns(const Side& side) const;

    const Solved* solved_;
    std::size_t index_;
    const MeshedPanel* meshed_;
    const Panel* panel_;
    const CaseRows* movements_;
    Eigen::VectorXd areas_; ///< that each point stands for
};

} // namespace lajedo
