#include "core/model/problem.hpp"

namespace lajedo {

Problem problem_about(const Floor& floor, std::vector<ElementIndex> elements, Severity severity, const char* code,
                      const Text& text) {
    std::ranges::sort(elements);
    elements.erase(std::unique(elements.begin(), elements.end()), elements.end());
    Box place;
    std::vector<std::string> names;
    for (const ElementIndex id : elements) {
        place.add(bounds(footprint(floor, id)));
        names.push_back(name_of(floor, id));
    }
    return {severity, code, std::move(elements), place, text.with(listed(names))};
}

} // namespace lajedo
