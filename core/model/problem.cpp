#include "core/model/problem.hpp"

namespace lajedo {

Problem problem_about(const Floor& floor, std::vector<ElementIndex> elements, Severity severity, const char* code,
                      const Text& text) {
    std::ranges::sort(elements);
    elements.erase(std::unique(elements.begin(), elements.end()), elements.end());
    Box place;
    std::vector<std::string> names;
    std::set<std::string> beams;
    for (const ElementIndex id : elements) {
        place.add(bounds(footprint(floor, id)));
        // The pieces of one beam share its name.
        if (std::string name = name_of(floor, id); id.kind != ElementKind::beam || beams.insert(name).second) {
            names.push_back(std::move(name));
        }
    }
    return {severity, code, std::move(elements), place, text.with(listed(names))};
}

} // namespace lajedo
