#include "core/model/elements.hpp"

#include <charconv>

namespace lajedo {
namespace {

Polygon band_along(const Segment& axis, Length width) {
    return rectangle(axis.frame(), {{}, axis.length()}, {-width / 2.0, width / 2.0});
}

} // namespace

std::string name_of(const Floor& floor, ElementId id) {
    std::string name;
    with_element(floor, id, [&](const auto& element) { name = element.name; });
    return name;
}

Length drawn_thickness(const Wall& wall) {
    return wall.masonry ? wall.masonry->thickness + 2.0 * wall.masonry->render : unit::cm(12);
}

Polygon footprint(const Floor& floor, ElementId id) {
    switch (id.kind) {
    case ElementKind::column: return floor.columns[id.index].outline();
    case ElementKind::beam: return band_along(floor.beams[id.index].axis(), floor.beams[id.index].width);
    case ElementKind::slab: return floor.slabs[id.index].outline;
    case ElementKind::wall: return band_along(floor.walls[id.index].axis(), drawn_thickness(floor.walls[id.index]));
    case ElementKind::opening: return floor.openings[id.index].outline;
    }
    return {};
}

Box bounds(const Floor& floor) {
    Box box;
    for_each_element(floor,
                     [&](ElementId, const auto& element) { for_each_point(element, [&](Point p) { box.add(p); }); });
    return box;
}

bool is_empty(const Floor& floor) {
    bool empty = true;
    for_each_list(floor, [&](ElementKind, const auto& list) { empty = empty && list.empty(); });
    return empty;
}

std::string next_name(const Floor& floor, ElementKind kind) {
    const char letter = std::string_view("PVLWA").at(static_cast<std::size_t>(kind));
    long long highest = 0;
    for_each_element(floor, [&](ElementId, const auto& element) {
        if (element.name.starts_with(letter)) {
            int number = 0;
            std::from_chars(element.name.data() + 1, element.name.data() + element.name.size(), number);
            highest = std::max<long long>(highest, number);
        }
    });
    return letter + std::to_string(highest + 1);
}

} // namespace lajedo
