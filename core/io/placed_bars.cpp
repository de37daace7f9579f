#include "core/io/placed_bars.hpp"

#include "core/detailing/single_bars.hpp"

namespace lajedo {

namespace {

/// To a hundredth of a millimetre, and never a negative zero.
double in_metres(Length length) {
    return std::round(unit::m.of(length) * 1e5) / 1e5 + 0.0;
}

} // namespace

Json placed_bars(const Solution& solution) {
    Json list = Json::array();
    if (!solution.analysed()) {
        return list;
    }
    for (const auto& [group, line] :
         set_out_bars(solution.floor, solution.layout, *solution.code, solution.detailing)) {
        Json points = Json::array();
        for (const auto& [plan, z] : line) {
            points.push_back(Json::array({in_metres(plan.x), in_metres(plan.y), in_metres(z)}));
        }
        list.push_back({{"mark", mark_name(group->mark)},
                        {"host", solution.layout.panels[group->panel].name},
                        {"group", key_of(group->id)},
                        {"diameter_mm", std::round(unit::mm.of(group->shape.diameter) * 1e6) / 1e6},
                        {"points", std::move(points)}});
    }
    return list;
}

} // namespace lajedo
