#pragma once

#include <Eigen/Core>

#include <memory>
#include <vector>

struct cholmod_factor_struct; // NOLINT(readability-identifier-naming): the name is CHOLMOD's

namespace lajedo {

/// The upper triangle of a symmetric matrix, column by column, with the rows of each in order.
struct SparseUpper {
    std::vector<int> starts;
    std::vector<int> rows;
    std::vector<double> values;

    [[nodiscard]] int size() const { return static_cast<int>(starts.size()) - 1; }
};

/// The order in which to number the vertices of a graph, so that its factor stays sparse. Values are ignored.
std::vector<int> elimination_order(SparseUpper& graph);

/// A supernodal Cholesky factor, by CHOLMOD. Any number of threads may solve with one.
class Factor {
public:
    Factor() = default;
    /// Takes the unknowns in their own order. A singular matrix is stiffened by a hair, so that its mechanism shows as
    /// a mode of next to no frequency. Throws std::bad_alloc if it does not fit.
    explicit Factor(SparseUpper& matrix);

    [[nodiscard]] Eigen::MatrixXd solve(Eigen::MatrixXd loads) const;

private:
    std::shared_ptr<cholmod_factor_struct> factor_;
};

} // namespace lajedo
