#include "core/io/placed_bars.hpp"

#include "core/detailing/centre_line.hpp"

namespace lajedo {

namespace {

/// To a hundredth of a millimetre, and never a negative zero.
double in_metres(Length length) {
    return std::round(unit::m.of(length) * 1e5) / 1e5 + 0.0;
}

} // namespace

Json placed_bars(const Solution& solution) {
    Json list = Json::array();
    for (const BarGroup& group : solution.detailing.groups) {
        Json entry{{"mark", mark_name(group.mark)},
                   {"host", solution.layout.panels[group.panel].name},
                   {"group", key_of(group.id)},
                   {"diameter_mm", std::round(unit::mm.of(group.shape.diameter) * 1e6) / 1e6}};
        for (int bar = 0; bar < group.count; ++bar) {
            Json& points = entry["points"] = Json::array();
            for (const auto& [plan, z] : centre_line(solution.floor, solution.layout, *solution.code, group, bar)) {
                points.push_back(Json::array({in_metres(plan.x), in_metres(plan.y), in_metres(z)}));
            }
            list.push_back(entry);
        }
    }
    return list;
}

} // namespace lajedo
