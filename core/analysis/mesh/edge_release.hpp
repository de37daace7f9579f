#pragma once

#include "core/analysis/mesh/recovery.hpp"

namespace lajedo {

/// Holds the moment into each edge column to what the design code lets a flat slab pass.
///
/// A column that would take more is softened, so that the slab turns further and its span takes the rest. A softer
/// spring is the same as a couple on the column, so the structure keeps its factorisation.
class EdgeRelease {
public:
    /// Changes the movements of `solved`. Make it before any result is recovered.
    EdgeRelease(Solved& solved, const DesignCode& code);

    /// Takes the released moments off those that the columns' full stiffness gives.
    void correct(std::vector<ColumnResponse>& columns) const;

private:
    struct Joint {
        int column = 0;
        int freedom = 0;
        Direction inwards;
        double stiffness = 0;
        double limit = 0;
    };

    /// The turning of each joint under each column of `movements`.
    [[nodiscard]] Eigen::MatrixXd turns(const Eigen::MatrixXd& movements) const;
    /// The movements under couples on the joints, which have a row for each joint.
    [[nodiscard]] Eigen::MatrixXd movements_under(const Eigen::MatrixXd& couples) const;
    void soften(const Eigen::MatrixXd& elastic);

    const Solved* solved_;
    std::vector<Joint> joints_;
    Eigen::MatrixXd released_; ///< a row for each joint, and a column for each case
};

} // namespace lajedo
