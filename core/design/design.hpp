#pragma once

#include "core/analysis/forces.hpp"
#include "core/design/steel.hpp"

namespace lajedo {

struct BandSteel {
    Interval stretch;
    Steel steel;
};

/// A run of bars, with other bars in its bands.
struct BandedSteel : Steel {
    std::vector<BandSteel> bands;
};

struct ShearCheck {
    Term<SlabShear> resisting;
    bool passes = true;
};

struct DeflectionCheck {
    std::optional<Term<Length>> total; ///< empty where the slab has no bars to compute it with
    Term<Length> limit;
    bool passes = true;
};

struct PanelDesign {
    std::array<std::optional<BandedSteel>, 2> bottom; ///< by axis; a cantilever may have none
    std::array<bool, 2> staggered{};
    std::array<std::optional<Steel>, 2> top_mat;
    std::vector<Steel> corners; ///< none, or for two simple sides and then for a simple and a fixed one
    std::array<ShearCheck, 4> shear;
    DeflectionCheck deflection;
    bool passes = true;
};

struct SeamDesign {
    BandedSteel top;
    std::optional<Steel> distribution;
};

/// The lists follow the layout's.
struct Design {
    std::vector<PanelDesign> panels;
    std::vector<SeamDesign> seams;
};

Design design_floor(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code,
                    const Steps& steps, Problems& problems);

} // namespace lajedo
