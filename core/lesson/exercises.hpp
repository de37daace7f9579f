#pragma once

#include "core/sheet/report.hpp"
#include "core/solve/solution.hpp"

namespace lajedo {

struct ExerciseOrder {
    int count = 1;
    std::uint32_t seed = 1;
    std::string slab{}; ///< the slab that the questions are about; empty for the one that a lesson would follow
};

/// The statements and their answers. Each variant starts a new page in both.
struct Exercises {
    Report statements;
    Report answers;
};

/// Throws InputError as make_variants() does, or if there is no such slab.
Exercises make_exercises(const Floor& floor, const ExerciseOrder& order, const Language& language,
                         const TextWidth& width_of, const Progress& progress = {});

} // namespace lajedo
