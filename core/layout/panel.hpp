#pragma once

#include "core/layout/column_grid.hpp"
#include "core/layout/panel_loads.hpp"
#include "core/layout/panel_section.hpp"
#include "core/layout/panel_shape.hpp"
#include "core/model/problem.hpp"
#include <utility>

namespace lajedo {

class SlabSystem;

enum class Solver : std::uint8_t {
    tables,
    strips,
    frames,
    mesh_alone,  ///< plate elements on rigid supports, in place of a hand method that cannot take the panel
    whole_floor, ///< one mesh for the slabs, the beams and the columns
    refused,
};

/// How a panel is analysed, and why. The layout decides it, and later stages follow it.
struct AnalysisChoice {
    Solver solver = Solver::tables;
    Text reason{}; ///< empty where the solver is the method that the user chose
};

/// A slab, or the part of one between beams.
struct Panel : PanelShape, PanelSection, PanelLoads {
    std::string name;
    int slab = 0;
    const SlabSystem* system = nullptr;
    AnalysisChoice analysis;
    std::optional<ColumnGrid> grid; ///< of a flat slab whose columns stand in rows
    std::array<Term<Length>, 2> span;
    Term<Length> lx;
    Term<Length> ly;
    int short_axis = 0;

    [[nodiscard]] bool refused() const { return analysis.solver == Solver::refused; }
    [[nodiscard]] bool by_strips() const { return analysis.solver == Solver::strips; }
    [[nodiscard]] bool framed() const { return analysis.solver == Solver::frames; }
    [[nodiscard]] bool meshed() const {
        return analysis.solver == Solver::mesh_alone || analysis.solver == Solver::whole_floor;
    }
    /// Whether its moments come as maps, and its bars by zones.
    [[nodiscard]] bool zoned() const { return meshed() || framed(); }
    /// Marks the panel as refused, and returns false if it already was. The caller must add a problem that says why.
    bool refuse() { return std::exchange(analysis, {Solver::refused}).solver != Solver::refused; }

    /// The positions of the ribs that run along an axis, measured across that axis.
    [[nodiscard]] std::vector<Length> rib_places(int axis) const;
    /// The design strip at a position. Null unless the panel is a flat slab with strips.
    [[nodiscard]] const DesignStrip* strip_at(int axis, Length across) const;
    /// Whether a wall is so near a free edge that spreading its load over the panel would hide its effect there.
    [[nodiscard]] bool near_a_free_side(const WallPiece& wall) const;
    [[nodiscard]] Term<Length> span_across(int side) const { return rectangular ? span[axis_across(side)] : lx; }
};

/// A problem whose text starts with the panel's name as %1.
template <class... Arguments>
Problem panel_problem(const Panel& panel, Severity severity, const char* code, const Text& text,
                      Arguments&&... arguments) {
    return {severity,
            code,
            {{ElementKind::slab, panel.slab}},
            bounds(panel.outline),
            text.with(panel.name, std::forward<Arguments>(arguments)...)};
}

} // namespace lajedo
