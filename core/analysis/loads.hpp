#pragma once

#include "core/actions/case_steps.hpp"
#include "core/analysis/forces.hpp"
#include "core/analysis/patterns.hpp"

#include <map>

namespace lajedo {

Term<LineLoad> weight_of(const Wall& wall, const Steps& steps);

/// The characteristic loads of a floor, each in its case. Analysis takes them from here, whatever their cases are, so a
/// new action needs only its loads in this class.
class Loading {
public:
    /// The floor and the code must outlive this. `steps` records how the walls' weights are worked out.
    Loading(const Floor& floor, const Layout& layout, const DesignCode& code, const Steps& steps);

    // Loads besides those that the floor holds. Downwards is positive.
    void add_to_slab(int slab, LoadCase load_case, Pressure load) { on_slabs_[slab][load_case] += load; }
    void add_to_beam(int beam, LoadCase load_case, LineLoad load) { on_beams_[beam][load_case] += load; }

    [[nodiscard]] const std::vector<Term<LineLoad>>& walls() const { return walls_; }
    /// The category of a panel's live load.
    [[nodiscard]] Use category_of(const Panel& panel) const;
    /// The category of live load on beams: that of the heaviest use on the floor.
    [[nodiscard]] Use category_of_beams() const { return heaviest_; }
    /// Whether a panel's own live load, of every kind, calls for pattern loading.
    [[nodiscard]] bool needs_pattern(const Panel& panel) const;
    /// If any panel or beam calls for it, all the floor is patterned.
    [[nodiscard]] const Patterns& patterns() const { return patterns_; }

    /// Self-weight, finishes and other dead load: all but the walls.
    [[nodiscard]] Term<Pressure> dead_on(const Panel& panel, const Steps& steps) const;
    [[nodiscard]] ByCase<Term<Pressure>> variable_on(const Panel& panel, const Steps& steps) const;
    /// The sum of dead_on() and variable_on().
    [[nodiscard]] ByCase<Pressure> uniform_on(const Panel& panel) const;
    [[nodiscard]] ByCase<Pressure> of_piece(const Panel& panel, const LoadPiece& piece) const;
    /// The loads of a railing, placed in the panel's own axes.
    [[nodiscard]] PlacedLoad of_railing(const Panel& panel, const RailingPiece& piece, const Steps& steps) const;
    /// A beam's own weight and the loads typed on it.
    [[nodiscard]] ByCase<Term<LineLoad>> on_beam(int beam, const Steps& steps) const;
    [[nodiscard]] ByCase<Force> of_point_on_a_beam(int load) const;

    /// All the load on the floor by action, without the slabs that were refused.
    [[nodiscard]] ByCase<Term<Force>> applied(const Layout& layout, const Steps& steps) const;

private:
    [[nodiscard]] bool calls_for_pattern(Pressure dead, Pressure live) const;
    void find_patterns(const Layout& layout);

    const Floor* floor_;
    const DesignCode* code_;
    std::vector<Term<LineLoad>> walls_;
    Use heaviest_ = Use::residential;
    Patterns patterns_;
    std::map<int, ByCase<Pressure>> on_slabs_;
    std::map<int, ByCase<LineLoad>> on_beams_;
};

} // namespace lajedo
