#pragma once

#include "core/edit/move.hpp"
#include "core/layout/layout.hpp"

namespace lajedo {

/// Adds an element under the next free name.
template <class Element>
ElementId add(Floor& floor, Element element) {
    ElementId id;
    for_each_point(element, [](Point& p) { p = tidy(p); });
    for_each_list(floor, [&]<class List>(ElementKind kind, List& list) {
        if constexpr (std::is_same_v<typename List::value_type, Element>) {
            id = {kind, static_cast<int>(list.size())};
            element.name = next_name(floor, kind);
            list.push_back(std::move(element));
        }
    });
    return id;
}

void erase(Floor& floor, const Selection& selection);

/// The elements at a point, the likeliest first: columns, beams, walls, openings, slabs.
std::vector<ElementId> elements_at(const Floor& floor, Point p, Length reach);
/// Those wholly inside a box, or with `crossing` also those that it touches.
Selection elements_in(const Floor& floor, const Box& box, bool crossing);

/// The regions that the beams enclose.
std::vector<Polygon> bays_of(const Floor& floor);
/// The smallest of them around a point.
const Polygon* bay_at(const std::vector<Polygon>& bays, Point p);

/// Puts a copy of `column` wherever beams meet and there is none. Returns how many.
int add_columns_at_crossings(Floor& floor, const Column& column);

/// Makes each panel of a slab that beams divide into a slab of its own. `layout` is that of the floor.
void divide_slab(Floor& floor, const Layout& layout, int slab);

/// Steps a side through fixed, simple and free. Reaching what was detected drops the override.
void cycle_support(Floor& floor, const Layout& layout, int panel, int side);

} // namespace lajedo
