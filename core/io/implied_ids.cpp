#include "core/io/implied_ids.hpp"

#include "core/model/ids.hpp"

#include <utility>

namespace lajedo {

void drop_implied_ids(Floor& floor) {
    give_ids(floor);
    for_each_list(floor, [&](ElementKind kind, auto& list) {
        int& last = floor.id_counters.last.at(static_cast<std::size_t>(kind));
        int previous = 0;
        for (auto& element : list) {
            const int number = element.id.number;
            last = number == last ? 0 : last;
            if (number == std::exchange(previous, number) + 1) {
                element.id = {};
            }
        }
    });
}

void restore_implied_ids(Floor& floor) {
    for_each_list(floor, [](ElementKind, auto& list) {
        int previous = 0;
        for (auto& element : list) {
            previous = element.id.number != 0 ? element.id.number : previous + 1;
            element.id = {previous};
        }
    });
    give_ids(floor);
}

} // namespace lajedo
