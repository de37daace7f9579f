#include "core/model/ids.hpp"

#include <unordered_set>

namespace lajedo {

namespace {

template <class Element>
void forget_repeated_ids(std::vector<Element>& list) {
    if (std::ranges::adjacent_find(list, std::ranges::greater_equal{}, &Element::id) == list.end()) {
        return; // they rise, as they do until a list is reordered
    }
    std::unordered_set<int> seen;
    for (Element& element : list) {
        if (!seen.insert(element.id.number).second) {
            element.id = {};
        }
    }
}

template <class Element>
void give_ids(std::vector<Element>& list, int& last) {
    forget_repeated_ids(list);
    long long lacking = 0;
    for (const Element& element : list) {
        last = std::max(last, element.id.number);
        lacking += element.id.number <= 0 ? 1 : 0;
    }
    const bool run_out = last + lacking > greatest_id;
    last = run_out ? 0 : last;
    for (Element& element : list) {
        if (element.id.number <= 0 || run_out) {
            element.id = {++last};
        }
    }
}

} // namespace

void give_ids(Floor& floor) {
    for_each_list(floor, [&](ElementKind kind, auto& list) {
        give_ids(list, floor.id_counters.last.at(static_cast<std::size_t>(kind)));
    });
}

} // namespace lajedo
