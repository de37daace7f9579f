#pragma once

#include "core/model/floor.hpp"

namespace lajedo {

// A file states an element's id only where it is not one more than that of the element before it, and a list's counter
// only where it is past the list's greatest id. A floor in which nothing was deleted or reordered states neither.

/// For writing: sets to zero the ids and the counters that a reader can work out.
void drop_implied_ids(Floor& floor);

/// After reading: the reverse.
void restore_implied_ids(Floor& floor);

} // namespace lajedo
