#include "core/design/design.hpp"
#include "core/systems/ribbed/ribbed.hpp"

namespace lajedo {
namespace {

using unit::cm;

RibLinks choose_links(const DesignCode& code, const Panel& panel, Term<SteelArea> least, const Steps& steps) {
    const Length spacing = code.basis().spacing_within(code.rib_link_spacing(panel.thickness.value - cm(3)));
    const std::vector<Length>& diameters = code.basis().diameters;
    const Length diameter = *std::find_if(diameters.begin(), diameters.end() - 1,
                                          [&](Length size) { return area_of_bars(size, spacing) >= least.value; });
    const ReinforcedSection links = reinforce({}, steps.given(phrase("Diameter"), "ø", unit::mm, diameter),
                                              steps.given(phrase("Spacing"), "s", cm, spacing), steps);
    steps.check(phrase("Enough steel"), least, links.steel);
    return {diameter, spacing, links.steel};
}

} // namespace

bool RibbedSlab::check_section(const Panel& panel, Owner owner, const DesignCode& code, const Steps& all_steps,
                               PanelDesign& design, Problems& problems) const {
    const Steps steps = all_steps.passage(owner, Chapter::shear, phrase("Ribs and topping"));
    const RibSection& ribs = *panel.ribs;
    const RibRules rules = code.rib_rules(steps, ribs);
    const auto require = [&](const Text& title, Term<Length> value, Term<Length> limit, const Text& text) {
        if (!steps.check(title, value, limit)) {
            design.passes = false;
            problems.push_back(panel_problem(panel, Severity::failure, "ribs", text, brief(value.value, cm, 1),
                                             brief(limit.value, cm, 1)));
        }
    };
    require(phrase("Topping thick enough"), rules.least_topping, ribs.topping,
            phrase("%1 needs a topping of at least %2, but has %3."));
    require(phrase("Ribs wide enough"), rules.least_width, ribs.width,
            phrase("%1 needs ribs at least %2 wide, but has %3."));
    require(phrase("Ribs close enough"), ribs.spacing, rules.greatest_spacing,
            phrase("The ribs of %1 are %2 apart, and beyond %3 they must be designed as beams. Bring them closer, or "
                   "draw them as beams."));
    if (rules.greatest_height) {
        require(
            phrase("Ribs not too slender"), steps.known("h_w", cm, panel.thickness.value - ribs.topping.value),
            *rules.greatest_height,
            phrase("The ribs of %1 stand %2 below the topping, more than the %3 that their width allows. Widen them."));
    }
    Length under = ribs.topping.value - code.basis().top_cover.value;
    std::ranges::for_each(design.top_mat, [&](const std::optional<BarRun>& mat) {
        under -= mat && mat->bars ? mat->bars->diameter.value : Length{};
    });
    if (under < cm(1)) {
        problems.push_back(panel_problem(panel, Severity::warning, "topping-cover",
                                         phrase("With their cover on top, the bars in the topping of %1 have less than "
                                                "1 cm of concrete under them. Make the topping %2 thick."),
                                         brief(round_up(ribs.topping.value - under + cm(1), cm(1)), cm)));
    }
    if (rules.links) {
        design.rib_links = choose_links(code, panel, *rules.links, steps);
    }
    if (panel.rib_axis && panel.span[*panel.rib_axis].value > unit::m(4.001) &&
        !code.cross_rib_gap({}, {panel.thickness.value})) {
        problems.push_back(panel_problem(
            panel, Severity::note, "cross-rib",
            phrase("The ribs of %1 span more than 4 m. Tie them with a cross rib every 2 m; it is not drawn.")));
    }
    if (!panel.walls.empty() || !panel.loads.empty()) {
        problems.push_back(
            panel_problem(panel, Severity::note, "load-on-topping",
                          phrase("The topping of %1 is checked in bending for the uniform load only. Put its walls and "
                                 "point loads on ribs, or make it solid under them.")));
    }
    if (design.rib_hogging > SlabMoment{}) {
        const auto depth = steps.known("d", cm, panel.thickness.value - code.basis().top_cover.value - cm(1.5));
        const auto moment =
            steps.given(phrase("Greatest hogging outside the solid zones"), "m_d", unit::kNm_m, design.rib_hogging);
        if (!code.flexure(steps, {panel.thickness, depth, &ribs, true}, moment).ductile) {
            design.passes = false;
            problems.push_back(panel_problem(panel, Severity::failure, "flexure",
                                             phrase("The ribs of %1 are too narrow for the hogging of %2 outside its "
                                                    "solid zones. Enlarge those, or widen the ribs."),
                                             measure(moment.value, unit::kNm_m)));
        }
    }
    return true;
}

} // namespace lajedo
