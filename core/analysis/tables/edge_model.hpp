#pragma once

#include "core/analysis/forces.hpp"

#include <Eigen/Core>

namespace lajedo {

// How a panel on rigid supports answers to moments along its edges. These are matrix kernels, in SI base units.
// Edge moments are positive in hogging, and an edge's turn is positive when the panel sags.

/// A panel between two opposite simple supports, with each moment as half a sine wave along its edge: the first term of
/// Lévy's series. With no wave it is a beam, and then exact. Places are shares of the span, from the edge at hand.
class EdgeSpan {
public:
    EdgeSpan() = default;
    /// `width` is the length of the half wave, and `two_way` says that it ends on supports at both sides.
    EdgeSpan(double span, double width, double rigidity, bool two_way);

    [[nodiscard]] double span() const { return span_; }
    /// The height of the sine wave that stands for an even load or moment of one.
    [[nodiscard]] double amplitude() const { return amplitude_; }

    // What a unit hogging moment on the edge takes away.
    [[nodiscard]] double own_turn() const;
    [[nodiscard]] double far_turn() const;
    [[nodiscard]] double deflection(double place) const;
    [[nodiscard]] double moment(double place) const;
    /// At the middle, on the bars along the edge.
    [[nodiscard]] double cross_moment() const;

    // What a unit pressure causes.
    [[nodiscard]] double load_turn() const;
    [[nodiscard]] double load_moment(double place) const;

private:
    double span_ = 1;
    double wave_ = 1; ///< π over the width
    double rigidity_ = 1;
    double amplitude_ = 1;
};

/// The sides of a panel that can carry a moment, and how they turn.
struct EdgeModel {
    struct Edge {
        int side = 0;
        double length = 0;
        EdgeSpan span;
        bool faces_a_free_side = false;
        double lift = 0; ///< how much a unit moment lowers the panel's greatest deflection
    };

    std::vector<Edge> edges;
    Eigen::MatrixXd flexibility; ///< the turn of each edge under a unit moment on each
    double rigidity = 0;
};

/// The edges are the sides that are fixed, or that have a slab beyond them. A cantilever's do not resist turning, and
/// have no flexibility.
EdgeModel edge_model_of(const Layout& layout, const Panel& panel, const PanelForces& forces, Stress modulus);

/// Across a rectangle, between the two sides at the ends of an axis.
EdgeSpan span_along(const Panel& panel, const PanelForces& forces, int axis, double rigidity);

/// What a unit hogging moment on one side of a rectangle takes from the turn of another.
double turn_from_another_side(const Panel& panel, const PanelForces& forces, int turning, int loaded, double rigidity);

} // namespace lajedo
