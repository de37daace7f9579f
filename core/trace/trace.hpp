#pragma once

#include "core/text/progress.hpp"
#include "core/trace/notes.hpp"
#include "core/trace/scale.hpp"

namespace lajedo {

struct TracedFloor {
    Floor floor; ///< the new elements follow the old ones in each list
    std::vector<TraceNote> notes;
    Text summary; ///< how many were added
};

/// Adds what the layers of a floor's underlay draw, wherever the floor has no such element yet.
/// Throws InputError, with the reason, if they give nothing or if their labels contradict the scale.
TracedFloor trace_plan(const Floor& floor, const TraceRequest& request, const Progress& progress = {});

} // namespace lajedo
