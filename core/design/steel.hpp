#pragma once

#include "core/codes/design_code.hpp"

namespace lajedo {

/// Bars that would pass every check of a run.
struct BarOption {
    Length diameter;
    Length spacing;
    SteelArea area;
    SteelArea cost; ///< as cost_of_bars() gives it
};

/// One run of parallel bars, designed and checked.
struct BarRun {
    Term<SlabMoment> moment;
    Section section;
    Flexure flexure;
    Term<SteelArea> minimum;
    std::optional<ReinforcedSection> bars;   ///< empty when none can work
    std::optional<Term<SteelArea>> present;  ///< the area of other bars that these are added to
    std::optional<Term<Length>> crack_width; ///< empty when it does not crack
    std::vector<BarOption> options;
    Length outer_layer;        ///< the diameter of the bars between these and the cover
    std::optional<int> fabric; ///< its index in the catalogue, if these bars are a fabric's wires
    bool fixed = false;        ///< the user fixed these bars
    bool passes = true;

    [[nodiscard]] SteelArea needed() const { return std::max(flexure.steel.value_or(minimum).value, minimum.value); }
    /// The area of these bars and of the bars that they are added to.
    [[nodiscard]] SteelArea provided() const {
        return present.value_or(Term<SteelArea>{}).value + (bars ? bars->steel.value : SteelArea{});
    }
    [[nodiscard]] bool is(const BaseMat& mat) const {
        return passes && bars && bars->diameter.value == mat.diameter && bars->spacing.value == mat.spacing;
    }
    /// How many lie in each rib, or zero in a solid slab.
    [[nodiscard]] int per_rib() const {
        return bars && section.in_ribs()
                   ? static_cast<int>(std::lround(ratio(section.ribs->spacing.value, bars->spacing.value)))
                   : 0;
    }
    /// The section with the area of provided(), as if it were all bars of this run's diameter. The run must have bars.
    [[nodiscard]] ReinforcedSection combined(const Steps& steps) const;
};

/// Where bars lie in a slab.
struct BarPosition {
    Term<Length> thickness;
    std::optional<Length> depth; ///< an effective depth that the user gave, for all of the slab's steel
    bool top = false;
    Length outer_layer{}; ///< the diameter of the bars between these and the cover
    const RibSection* ribs = nullptr;
};

/// The layer that extra bars go into.
struct FirstLayer {
    Length diameter;
    Length spacing;
    bool takes_pairs = false; ///< two bars may go into each of its gaps
};

struct SteelRequest {
    SteelRole role = SteelRole::two_way;
    BarPosition position;
    std::optional<BarPosition> other_position{}; ///< the second slab of a joint
    Term<SlabMoment> moment{};
    Term<double> service_share{};
    std::optional<Term<double>> axis_limit{};  ///< on x/d, besides the usual one
    Term<SteelArea> main{};                    ///< the main steel that secondary bars go with
    std::optional<Term<SteelArea>> at_least{}; ///< besides the code's minimum
    std::optional<Term<SteelArea>> present{};  ///< the steel that these bars are added to
    std::optional<FirstLayer> between{};
    FixedBars fixed{};
    std::optional<int> fabric{};    ///< the fabric whose wires `fixed` describes
    std::optional<Length> widest{}; ///< a spacing limit besides the code's
    Area covers{};                  ///< the plan area that the run covers, which weights it in the choice of diameters
    Length doubling_thickness{};    ///< the added concrete that would double the moment, or zero
    /// A moment that the bars must resist besides `moment`, and that has no part in the service checks.
    std::optional<Term<SlabMoment>> least_moment{};
    /// The bars to take if they pass. No lighter ones are taken.
    std::optional<BaseMat> base_mat{};
    /// The length that the bars have inside an outer beam, with the leg of top bars. Bars that it anchors are
    /// preferred.
    std::optional<Length> in_beam{};

    [[nodiscard]] SlabMoment greatest_moment() const {
        return least_moment ? std::max(moment.value, least_moment->value) : moment.value;
    }
};

/// Fixes a request to the bars of a run, if it has any.
inline void fix_to(const BarRun* given, SteelRequest& request) {
    if (given != nullptr && given->bars) {
        request.fixed = {given->bars->diameter.value, given->bars->spacing.value};
        request.fabric = given->fabric;
        request.position.outer_layer = given->outer_layer;
    }
}

/// A check that a run fails. The text goes after the name of the run.
struct Fault {
    const char* code;
    Text text;
};

SteelArea area_of_bars(Length diameter, Length spacing);
/// What bars are chosen by: their area and, for practical bars, the labour of placing them, as steel of equal cost.
SteelArea cost_of_bars(const CodeBasis& basis, Length diameter, Length spacing);
Section section_at(const BarPosition& position, Term<Length> diameter, const DesignCode& code, const Steps& steps);
ReinforcedSection reinforce(const Section& section, Term<Length> diameter, Term<Length> spacing, const Steps& steps);

/// The size of a run of bars.
struct BarChoice {
    Length diameter;
    std::optional<Length> spacing;    ///< empty where no spacing of any diameter would pass
    std::vector<BarOption> options{}; ///< the bars that would pass, where they were looked for
};

/// The cheapest bars that pass, within what the request fixes. A diameter outside `preferred` is used only where no
/// preferred one passes. This only proposes: check_run() gives the verdict.
BarChoice propose_run(const SteelRequest& request, const std::vector<Length>& preferred, const DesignCode& code,
                      const Steps& steps);

/// Checks given bars against what is asked of them, whoever chose them.
BarRun check_run(BarChoice bars, const SteelRequest& request, const DesignCode& code, const Steps& steps,
                 std::vector<Fault>& faults);

} // namespace lajedo
