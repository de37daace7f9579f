#pragma once

#include "core/design/punching/punching.hpp"

namespace lajedo {

/// A question about one column, apart from any floor. At an edge its face is flush with the slab's.
struct PunchingQuery {
    Project project; ///< without a steel, it takes the code's usual one
    ColumnPosition position = ColumnPosition::interior;
    std::array<Length, 2> sides;
    bool round = false;
    Length depth;
    std::optional<Length> thickness; ///< by default 3 cm more than the depth
    double steel_ratio = 0;
    Force force;
    std::array<std::optional<Moment>, 2> moments;
    std::optional<double> beta;
    std::optional<HeadKind> head;
    std::optional<Length> head_reach; ///< without a reach and a depth, the program sizes the head
    std::optional<Length> head_depth;
    ShearSteel steel = ShearSteel::none;
};

struct PunchingAnswer {
    std::optional<Punching> punching; ///< empty if the question is refused
    std::optional<ColumnHead> head;
    std::vector<PunchingRemedy> remedies;
    Problems problems;
};

PunchingAnswer answer_punching(PunchingQuery query, const Steps& steps = {});

} // namespace lajedo
