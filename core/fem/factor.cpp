#include "core/fem/factor.hpp"

#include <cholmod.h>

#include <mutex>

#ifdef LAJEDO_OPENMP
extern "C" void omp_set_max_active_levels(int levels);
#endif

namespace lajedo {
namespace {

/// CHOLMOD's settings and workspace. Some builds of BLAS cannot be called from two threads, so one is in use at a time.
class Cholmod {
public:
    Cholmod() : lock_(mutex()) {
#ifdef LAJEDO_OPENMP
        // It starts four threads for its smallest loops, which on two cores takes three times as long as one.
        omp_set_max_active_levels(0);
#endif
        cholmod_start(&common_);
        common_.print = 0;
    }
    Cholmod(const Cholmod&) = delete;
    Cholmod(Cholmod&&) = delete;
    Cholmod& operator=(const Cholmod&) = delete;
    Cholmod& operator=(Cholmod&&) = delete;
    ~Cholmod() { cholmod_finish(&common_); }

    cholmod_common* operator->() { return &common_; }
    cholmod_common* get() { return &common_; }

    void check() const {
        if (common_.status < CHOLMOD_OK) {
            throw std::bad_alloc();
        }
    }

private:
    static std::mutex& mutex() {
        static std::mutex only;
        return only;
    }

    std::scoped_lock<std::mutex> lock_;
    cholmod_common common_{};
};

cholmod_sparse view_of(SparseUpper& matrix) {
    cholmod_sparse view{};
    view.nrow = view.ncol = matrix.size();
    view.nzmax = matrix.rows.size();
    view.p = matrix.starts.data();
    view.i = matrix.rows.data();
    view.x = matrix.values.data();
    view.stype = 1;
    view.itype = CHOLMOD_INT;
    view.xtype = matrix.values.empty() ? CHOLMOD_PATTERN : CHOLMOD_REAL;
    view.dtype = CHOLMOD_DOUBLE;
    view.sorted = view.packed = 1;
    return view;
}

void free_factor(cholmod_factor* factor) {
    cholmod_common common;
    cholmod_start(&common);
    cholmod_free_factor(&factor, &common);
    cholmod_finish(&common);
}

} // namespace

std::vector<int> elimination_order(SparseUpper& graph) {
    Cholmod cholmod;
    cholmod_sparse view = view_of(graph);
    std::vector<int> order(graph.size());
    if (!order.empty()) {
        cholmod_amd(&view, nullptr, 0, order.data(), cholmod.get());
        cholmod.check();
    }
    return order;
}

Factor::Factor(SparseUpper& matrix) {
    if (matrix.size() == 0) {
        return;
    }
    Cholmod cholmod;
    cholmod->supernodal = CHOLMOD_SUPERNODAL;
    cholmod->nmethods = 1;
    cholmod->method[0].ordering = CHOLMOD_NATURAL;
    cholmod->quick_return_if_not_posdef = 1;
    cholmod_sparse view = view_of(matrix);
    factor_ = {cholmod_analyze(&view, cholmod.get()), free_factor};
    cholmod.check();
    for (const double stiffening : {0.0, 1e-12, 1e-10}) {
        for (int column = 0; column < matrix.size(); ++column) {
            matrix.values[matrix.starts[column + 1] - 1] *= 1 + stiffening;
        }
        cholmod_factorize(&view, factor_.get(), cholmod.get());
        cholmod.check();
        if (cholmod->status != CHOLMOD_NOT_POSDEF) {
            return;
        }
    }
    throw std::runtime_error("the stiffness matrix is not positive");
}

Eigen::MatrixXd Factor::solve(Eigen::MatrixXd loads) const {
    if (!factor_) {
        return loads;
    }
    Cholmod cholmod;
    cholmod_dense view{};
    view.nrow = view.d = loads.rows();
    view.ncol = loads.cols();
    view.nzmax = loads.size();
    view.x = loads.data();
    view.xtype = CHOLMOD_REAL;
    view.dtype = CHOLMOD_DOUBLE;
    cholmod_dense* solved = cholmod_solve(CHOLMOD_A, factor_.get(), &view, cholmod.get());
    cholmod.check();
    loads = Eigen::Map<const Eigen::MatrixXd>(static_cast<const double*>(solved->x), loads.rows(), loads.cols());
    cholmod_free_dense(&solved, cholmod.get());
    return loads;
}

} // namespace lajedo
