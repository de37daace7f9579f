#pragma once

#include "core/layout/layout.hpp"

// The steps of lay_out(), in their order.

namespace lajedo {

/// Where a panel's outline is divided into sides.
enum class Division : std::uint8_t {
    at_corners,
    by_supports, ///< also wherever what holds an edge changes, which only a mesh can follow
};

/// Splits slabs along the beams that cross them, and gives each panel its axes and its openings.
std::vector<Panel> form_panels(const Floor& floor, const Validation& validation, const Framing& framing,
                               Problems& problems);

/// Puts the runs of each stair that turns in the place of its slab. They come with their sides and supports.
void form_stair_runs(const Floor& floor, const SlabSystems& systems, Layout& layout, Problems& problems);

/// Where the hand methods can take a panel's openings, gives it its four sides and their supports, and returns true.
bool keep_as_rectangle(const Floor& floor, const DesignCode& code, const SpatialIndex& panel_index, int index,
                       Layout& layout);

/// Gives a panel its sides, and settles whether it is a plain rectangle.
void form_sides(const Floor& floor, const SpatialIndex& panel_index, int index, Division division, Layout& layout);

/// Finds the beams under each side, and so the free sides and the cantilevers. Returns false, with the work half done,
/// if the sides must first be divided by their supports.
bool find_supports(const Floor& floor, const Framing& framing, Division division, Panel& panel, Problems& problems);

/// By beam, the level of its top. It also reports the beams and slabs that do not meet in height.
std::vector<Length> find_beam_tops(const Floor& floor, Layout& layout, Problems& problems);

/// Whether a panel is at a level to rest on a beam.
bool reaches_a_panel(const Floor& floor, int beam, const Panel& panel);

/// Finds the neighbours of each side, and so the fixed sides and the support lines.
void find_continuity(const Floor& floor, const SpatialIndex& panel_index, Layout& layout, Problems& problems);

/// Whether a panel is a cantilever whose root turns corners: each of its beams faces a free edge that no beam touches.
bool hangs_from_its_beams(const Panel& panel);

/// Finds the cantilevers that are joined side by side, and the overhangs of other panels. The support lines must be
/// known.
void find_overhangs(const Floor& floor, Layout& layout);

/// Shares each wall among the beams and panels under it.
void place_walls(const Floor& floor, const SpatialIndex& panel_index, Layout& layout, Problems& problems);

/// Shares each point and patch load among the beams and panels under it.
void place_loads(const Floor& floor, const SpatialIndex& panel_index, Layout& layout, Problems& problems);

AnalysisChoice choose_analysis(const Floor& floor, const Panel& panel);

/// Finds the rows of a flat slab's columns, and whether frames can take it.
void settle_flat_slab(const Floor& floor, const SpatialIndex& panel_index, Layout& layout, int index,
                      Problems& problems);
std::optional<ColumnGrid> find_grid(const Floor& floor, const Framing& framing, const Panel& panel);

/// Adds the heads of a panel's columns and the concrete that its slab system needs around them, with their weight.
void add_thickenings(const Floor& floor, const DesignCode& code, Panel& panel);

void warn_of_idle_columns(const Floor& floor, const Layout& layout, Problems& problems);

} // namespace lajedo
