#include "core/layout/stages.hpp"

#include <numeric>

namespace lajedo {

void form_stair_runs(const Floor& floor, const SlabSystems& systems, Layout& layout, Problems& problems) {
    std::vector<Panel>& panels = layout.panels;
    for (auto first = panels.begin(); first != panels.end();) {
        const int slab = first->slab;
        const auto end = std::find_if(first, panels.end(), [&](const Panel& panel) { return panel.slab != slab; });
        const std::vector<Panel> runs =
            system_of(systems, floor.slabs[slab]).runs_of(floor, layout.framing, {first, end}, problems);
        if (runs.empty()) {
            first = end;
            continue;
        }
        first = panels.insert(panels.erase(first, end), runs.begin(), runs.end());
        std::vector<int>& stair = layout.turning_stairs.emplace_back(runs.size());
        std::iota(stair.begin(), stair.end(), static_cast<int>(first - panels.begin()));
        std::ranges::sort(stair, {}, [&](int index) { return panels[index].stair_run->rank; });
        first += std::ssize(runs);
    }
}

} // namespace lajedo
