#include "core/analysis/beams/beams.hpp"
#include "core/analysis/beams/columns.hpp"
#include "core/analysis/frames/frames.hpp"
#include "core/analysis/mesh/panel_forces.hpp"
#include "core/analysis/overhangs.hpp"
#include "core/analysis/stairs/stair_forces.hpp"
#include "core/analysis/tables/tables.hpp"

namespace lajedo {

Forces analyse(const Floor& floor, const Layout& layout, const Loading& loading, const Responses& responses,
               const DesignCode& code, const Steps& steps, Problems& problems) {
    Forces forces;
    forces.walls = loading.walls();
    forces.panels.resize(layout.panels.size());
    analyse_turning_stairs(floor, layout, loading, code, steps, forces);
    if (floor.settings.whole_floor()) {
        read_whole_floor(floor, layout, loading, responses, code, steps, forces);
    } else {
        analyse_by_tables(floor, layout, loading, responses, code, steps, forces, problems);
    }
    std::vector<ColumnResponse> on_columns = responses.columns;
    for (int index = 0; index < std::ssize(layout.panels); ++index) {
        if (layout.panels[index].framed() && !layout.panels[index].refused()) {
            analyse_by_frames(floor, layout, loading, index, code, steps, forces, on_columns);
            load_overhangs(layout.panels[index], index, code, steps, forces.panels[index]);
        }
    }
    find_hogging_reach(layout, code, forces);
    forces.applied = loading.applied(layout, steps.passage({}, Chapter::balance, phrase("Applied loads")));
    analyse_beams(floor, layout, loading, responses, code, steps, forces, problems);
    load_supports(floor, layout, on_columns, code, steps, forces, problems);
    join_pieces(floor, layout.framing, code, steps, forces, problems);
    return forces;
}

} // namespace lajedo
