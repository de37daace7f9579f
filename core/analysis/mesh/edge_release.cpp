#include "core/analysis/mesh/edge_release.hpp"

#include "core/analysis/edge_joints.hpp"

#include <Eigen/LU>

namespace lajedo {

namespace {

double greatest_magnitude(const RowCombination& ultimate, const Eigen::RowVectorXd& row) {
    return std::max(ultimate.greatest(row), -ultimate.least(row));
}

} // namespace

EdgeRelease::EdgeRelease(Solved& solved, const DesignCode& code) : solved_(&solved) {
    if (solved.structure.scope.alone || !code.edge_column_moment({}, {})) {
        return;
    }
    for (const MeshedColumn& column : solved.structure.columns) {
        for (const EdgeJoint& joint : edge_joints(solved.floor, solved.layout, column.column, code)) {
            const Eigen::Vector2d way = vector_of(joint.inwards);
            joints_.push_back({column.column, column.freedom, joint.inwards, way.dot(column.stiffness * way),
                               raw(code.edge_column_moment(joint.width.length(), joint.depth).value_or(Moment{}))});
        }
    }
    const Eigen::MatrixXd elastic = turns(solved.movements);
    bool over = false;
    for (Eigen::Index row = 0; row < elastic.rows(); ++row) {
        over = over || joints_[row].stiffness * greatest_magnitude(solved.cases.ultimate, elastic.row(row)) >
                           joints_[row].limit;
    }
    if (over) {
        soften(elastic);
        solved.movements += movements_under(released_);
    }
}

Eigen::MatrixXd EdgeRelease::turns(const Eigen::MatrixXd& movements) const {
    Eigen::MatrixXd found(joints_.size(), movements.cols());
    for (Eigen::Index row = 0; row < found.rows(); ++row) {
        const Joint& joint = joints_[row];
        const auto& unknowns = solved_->structure.freedoms[joint.freedom].unknowns;
        found.row(row) = joint.inwards.x * movements.row(unknowns[1]) + joint.inwards.y * movements.row(unknowns[2]);
    }
    return found;
}

Eigen::MatrixXd EdgeRelease::movements_under(const Eigen::MatrixXd& couples) const {
    Eigen::MatrixXd loads = Eigen::MatrixXd::Zero(solved_->structure.unknowns, couples.cols());
    for (Eigen::Index row = 0; row < couples.rows(); ++row) {
        const Joint& joint = joints_[row];
        const auto& unknowns = solved_->structure.freedoms[joint.freedom].unknowns;
        loads.row(unknowns[1]) += joint.inwards.x * couples.row(row);
        loads.row(unknowns[2]) += joint.inwards.y * couples.row(row);
    }
    return solved_->structure.factor.solve(std::move(loads));
}

void EdgeRelease::soften(const Eigen::MatrixXd& elastic) {
    constexpr Eigen::Index at_a_time = 16; // bounds the memory
    constexpr int most_rounds = 40;
    const Eigen::Index count = elastic.rows();
    const Eigen::MatrixXd identity = Eigen::MatrixXd::Identity(count, count);
    Eigen::MatrixXd flexibility(count, count);
    for (Eigen::Index first = 0; first < count; first += at_a_time) {
        const Eigen::Index width = std::min(at_a_time, count - first);
        flexibility.middleCols(first, width) = turns(movements_under(identity.middleCols(first, width)));
    }
    Eigen::VectorXd lost = Eigen::VectorXd::Zero(count); // the stiffness that each joint gives up
    bool settled = false;
    for (int round = 0; round < most_rounds && !settled; ++round) {
        const Eigen::MatrixXd system = identity - flexibility * lost.asDiagonal();
        const Eigen::MatrixXd turned = system.partialPivLu().solve(elastic);
        released_ = lost.asDiagonal() * turned;
        settled = true;
        for (Eigen::Index row = 0; row < count; ++row) {
            const Joint& joint = joints_[row];
            const double kept = joint.stiffness - lost[row];
            const double used = kept * greatest_magnitude(solved_->cases.ultimate, turned.row(row)) / joint.limit;
            settled = settled && used <= 1 && (used > 0.999 || lost[row] == 0);
            // The column's moment goes with its share of the joint's stiffness. A column that alone
            // keeps the slab from turning cannot be softened.
            const double slab = std::max(1 / flexibility(row, row) - joint.stiffness, 0.0);
            const double share = 0.9995 * kept / (kept + slab) / std::max(used, 1e-9);
            const double wanted = share < 1 ? slab * share / (1 - share) : joint.stiffness;
            lost[row] = slab > 1e-4 * joint.stiffness ? joint.stiffness - std::min(wanted, joint.stiffness) : 0;
        }
    }
}

void EdgeRelease::correct(std::vector<ColumnResponse>& columns) const {
    for (Eigen::Index row = 0; row < released_.rows(); ++row) {
        const Joint& joint = joints_[row];
        const Direction x = solved_->floor.columns[joint.column].frame().along;
        columns[joint.column].forces -=
            solved_->cases.by_case<Moment>(released_.row(row)).map([&](const Moment& moment) {
                return MemberForces{.moment = moment * dot(joint.inwards, x),
                                    .cross_moment = moment * dot(joint.inwards, x.left())};
            });
    }
}

} // namespace lajedo
