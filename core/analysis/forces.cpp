#include "core/analysis/forces.hpp"

#include "core/analysis/beams/beams.hpp"
#include "core/analysis/tables/tables.hpp"

namespace lajedo {

Forces analyse(const Floor& floor, const Layout& layout, const DesignCode& code, const Steps& steps,
               Problems& problems) {
    Forces forces;
    forces.walls = weigh_walls(floor, steps);
    const WallWeights& walls = forces.walls;
    analyse_by_tables(floor, layout, walls, code, steps, forces, problems);
    forces.applied =
        applied_load(floor, layout, walls, code, steps.passage({}, Chapter::balance, phrase("Applied loads")));
    load_beams(floor, layout, walls, code, steps, forces, problems);
    solve_beams(floor, layout, code, steps, forces, problems);
    return forces;
}

} // namespace lajedo
