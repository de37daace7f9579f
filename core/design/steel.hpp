#pragma once

#include "core/codes/design_code.hpp"

namespace lajedo {

/// Bars that would pass every check of a run.
struct BarOption {
    Length diameter;
    Length spacing;
    SteelArea area;
};

/// One run of parallel bars, designed and checked.
struct BarRun {
    Term<SlabMoment> moment;
    Section section;
    Flexure flexure;
    Term<SteelArea> minimum;
    std::optional<ReinforcedSection> bars;   ///< empty when none can work
    std::optional<Term<SteelArea>> present;  ///< of other bars that these are added to
    std::optional<Term<Length>> crack_width; ///< empty when it does not crack
    std::vector<BarOption> options;
    Length outer_layer;        ///< the diameter of the bars between these and the cover
    std::optional<int> fabric; ///< of the catalogue, if these are its wires
    bool fixed = false;        ///< by the user
    bool passes = true;

    [[nodiscard]] SteelArea needed() const { return std::max(flexure.steel.value_or(minimum).value, minimum.value); }
    /// With the bars that these are added to.
    [[nodiscard]] SteelArea provided() const {
        return present.value_or(Term<SteelArea>{}).value + (bars ? bars->steel.value : SteelArea{});
    }
    /// How many lie in each rib, or zero in a solid slab.
    [[nodiscard]] int per_rib() const {
        return bars && section.in_ribs()
                   ? static_cast<int>(std::lround(ratio(section.ribs->spacing.value, bars->spacing.value)))
                   : 0;
    }
    /// The same, as bars of this diameter. It must have bars.
    [[nodiscard]] ReinforcedSection combined(const Steps& steps) const;
};

/// Where bars lie in a slab.
struct BarPosition {
    Term<Length> thickness;
    std::optional<Length> depth; ///< the user's, for all of the slab's steel
    bool top = false;
    Length outer_layer{}; ///< the diameter of the bars between these and the cover
    const RibSection* ribs = nullptr;
};

struct SteelRequest {
    SteelRole role = SteelRole::two_way;
    BarPosition position;
    std::optional<BarPosition> other_position{}; ///< the second slab of a joint
    Term<SlabMoment> moment{};
    Term<double> service_share{};
    std::optional<Term<double>> axis_limit{};  ///< on x/d, besides the usual one
    Term<SteelArea> main{};                    ///< that secondary bars go with
    std::optional<Term<SteelArea>> at_least{}; ///< besides the code's minimum
    std::optional<Term<SteelArea>> present{};  ///< that these bars are added to
    std::optional<Length> between{};           ///< the spacing of the bars that these go between
    FixedBars fixed{};
    std::optional<int> fabric{};    ///< whose wires `fixed` then is
    std::optional<Length> widest{}; ///< a spacing limit besides the code's
    Area covers{};                  ///< of the plan: its weight in the choice of diameters
    Length doubling_thickness{};    ///< the added concrete that would double the moment, or zero
};

/// Fixes a request to the bars of a run, if it has any.
inline void hold(const BarRun* built, SteelRequest& request) {
    if (built != nullptr && built->bars) {
        request.fixed = {built->bars->diameter.value, built->bars->spacing.value};
        request.fabric = built->fabric;
        request.position.outer_layer = built->outer_layer;
    }
}

/// A check that a run fails. The text goes after the name of the run.
struct Fault {
    const char* code;
    Text text;
};

SteelArea area_of_bars(Length diameter, Length spacing);
Section section_at(const BarPosition& position, Term<Length> diameter, const DesignCode& code, const Steps& steps);
ReinforcedSection reinforce(const Section& section, Term<Length> diameter, Term<Length> spacing, const Steps& steps);

/// Chooses the lightest bars that pass, or checks those that the user fixed.
class SteelDesigner {
public:
    /// Diameters outside `preferred` are used only where none in it passes.
    SteelDesigner(const DesignCode& code, std::vector<Length> preferred)
        : code_(&code), preferred_(std::move(preferred)) {}

    [[nodiscard]] BarRun design(const SteelRequest& request, const Steps& steps, std::vector<Fault>& faults) const;

private:
    [[nodiscard]] std::optional<BarOption> option_with(const SteelRequest& request, Length diameter) const;
    [[nodiscard]] std::vector<Length> spacings_for(const SteelRequest& request, Length diameter, Length by_area) const;
    [[nodiscard]] std::vector<BarOption> options_for(const SteelRequest& request, const Steps& steps) const;
    [[nodiscard]] Length rib_width_for(Length diameter, double count) const;
    [[nodiscard]] std::optional<BarOption> choose(const SteelRequest& request,
                                                  const std::vector<BarOption>& options) const;
    [[nodiscard]] Length fallback_diameter(const SteelRequest& request) const;
    [[nodiscard]] BarRun demand(const SteelRequest& request, Term<Length> diameter, const Steps& steps) const;
    [[nodiscard]] Term<Length> widest_spacing(const SteelRequest& request, Term<Length> diameter,
                                              const Steps& steps) const;
    [[nodiscard]] std::optional<Term<Length>> crack_width(const SteelRequest& request, const ReinforcedSection& bars,
                                                          const Steps& steps) const;
    [[nodiscard]] Length thickness_that_passes(const SteelRequest& request, const Section& section) const;
    void check(const SteelRequest& request, const ReinforcedSection& bars, const Steps& steps, BarRun& steel,
               std::vector<Fault>& faults) const;

    const DesignCode* code_;
    std::vector<Length> preferred_;
};

} // namespace lajedo
