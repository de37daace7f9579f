#pragma once

#include "core/model/elements.hpp"

namespace lajedo {

/// Gives a fresh id to each element that has none, or has that of an earlier one. A list that has run out of ids is
/// numbered again from 1.
void give_ids(Floor& floor);

[[nodiscard]] inline Floor with_ids(Floor floor) {
    give_ids(floor);
    return floor;
}

/// Where the element is in this floor. Empty if it has been deleted.
template <class Element>
std::optional<ElementIndex> index_of(const Floor& floor, Id<Element> id) {
    std::optional<ElementIndex> index;
    for_each_list(floor, [&]<class List>(ElementKind kind, const List& list) {
        if constexpr (std::is_same_v<typename List::value_type, Element>) {
            if (const auto found = std::ranges::find(list, id, &Element::id); found != list.end() && id.number != 0) {
                index = {kind, static_cast<int>(found - list.begin())};
            }
        }
    });
    return index;
}

/// Empty if no element of that type is there.
template <class Element>
std::optional<Id<Element>> id_at(const Floor& floor, ElementIndex index) {
    std::optional<Id<Element>> id;
    with_element(floor, index, [&]<class Found>(const Found& element) {
        if constexpr (std::is_same_v<Found, Element>) {
            id = element.id;
        }
    });
    return id;
}

} // namespace lajedo
