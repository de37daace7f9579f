#pragma once

#include "core/analysis/loads.hpp"
#include "core/analysis/tables/edge_model.hpp"

namespace lajedo {

/// What the edges of one panel really do. Rows follow the edges of its model, and columns the load cases.
struct PanelJoints {
    EdgeModel model;
    Eigen::MatrixXd isolated; ///< the hogging moments that the panel alone was solved with
    Eigen::MatrixXd real;
    Eigen::MatrixXd root_turns; ///< of a cantilever: a row for each stretch of its root that has a slab behind
};

struct JointMoments {
    std::vector<LoadCase> cases;
    std::vector<PanelJoints> panels; ///< by panel; without edges where it is not solved alone
};

/// Lets every joint turn until the moments on its two sides are equal, as the slope-deflection method does for a
/// continuous beam. For a row of one-way panels that is exact. The isolated moments of the panels must be known.
JointMoments find_joint_moments(const Layout& layout, const Loading& loading, const Forces& forces, Stress modulus);

} // namespace lajedo
