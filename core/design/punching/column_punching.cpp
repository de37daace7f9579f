#include "core/design/punching/beam_relief.hpp"
#include "core/design/punching/laid_bars.hpp"

#include <map>

namespace lajedo {
namespace {

using unit::cm;
using unit::kN;

class ColumnChecker {
public:
    ColumnChecker(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code,
                  const Design& design, int column, const std::vector<int>& panels, const BeamRelief* relief)
        : floor_(&floor), layout_(&layout), forces_(&forces), code_(&code), design_(&design),
          column_(&floor.columns[column]), relief_(relief),
          panel_(&layout.panels[relief != nullptr ? relief->panel
                                                  : std::ranges::min(panels, {},
                                                                     [&](int panel) {
                                                                         return raw(
                                                                             layout.panels[panel].thickness.value);
                                                                     })]),
          ground_(floor, layout, column, panels, depth_with(unit::mm(12)), code.ring_rules(),
                  relief != nullptr ? relief->arms : std::vector<BeamArm>{}) {
        result_.column = column;
        result_.panel = static_cast<int>(panel_ - layout.panels.data());
    }

    /// Whether the slab brings a column with beams no more than it carries in plain shear.
    [[nodiscard]] bool harmless() const {
        const Length distance = 2.0 * depth_with(unit::mm(12));
        const std::vector<Point> line = ground_.place().perimeter({}, distance);
        Length perimeter;
        for (std::size_t next = 1; next < line.size(); ++next) {
            perimeter += lajedo::distance(line[next - 1], line[next]);
        }
        double working = ground_.working({}, distance);
        double share = relief_->harmless_share;
        if (ground_.wall_like()) {
            // Its long sides are line supports, and its ends are taken at their own stress.
            const ColumnEnd end = ground_.busiest_end({}, distance);
            working = end.perimeter < working * end.force ? end.perimeter / end.force : working;
            share = share > 0 ? std::max(share, 0.8) : 0;
        }
        return relief_->design <= share * working * perimeter * plain_shear(*floor_, *panel_, *code_);
    }

    ColumnPunching check(const Steps& steps, Problems& problems) {
        const Owner owner{Owner::Kind::column, result_.column};
        const Steps own = steps.passage(owner, Chapter::shear, phrase("Punching"));
        const PunchingSite site = describe(own);
        result_.place = ground_.place();
        result_.depth = site.depth;
        result_.force = site.force;
        result_.punching = check_punching(site, *code_, own);
        trace_perimeters();
        if (!result_.punching.passes()) {
            report(site, problems);
        }
        if (const auto doubt = doubt_at_the_face(result_.punching)) {
            problems.push_back(failure("punching-face", Text("%1. %2").with(column_->name, *doubt)));
            problems.back().severity = Severity::warning;
        }
        if (relief_ != nullptr) {
            result_.by_beams = relief_->total - relief_->design;
            return std::move(result_);
        }
        if (panel_->ribs) {
            check_solid_zone(site, own, problems);
        }
        choose_collapse_bars(steps.passage(owner, Chapter::shear, phrase("Bottom bars through the column")), problems);
        return std::move(result_);
    }

private:
    [[nodiscard]] Length depth_with(Length diameter) const {
        return std::max(floor_->slabs[panel_->slab].depth.value_or(panel_->thickness.value -
                                                                   code_->basis().top_cover.value - diameter),
                        cm(2));
    }

    /// Across the column, just inside each of its faces. The lesser counts.
    [[nodiscard]] LaidBars top_bars(int side, Length reach) const {
        constexpr int samples = 24;
        const ColumnPlace& place = ground_.place();
        std::optional<LaidBars> least;
        for (const double face : {-0.45, 0.45}) {
            LaidBars sum;
            double count = 0;
            for (int step = 0; step < samples; ++step) {
                const Point at = place.centre + place.axes.at(side) * (face * place.sides.at(side)) +
                                 place.axes.at(1 - side) *
                                     ((place.sides.at(1 - side) + 2.0 * reach) * ((step + 0.5) / samples - 0.5));
                if (const int panel = ground_.panel_at(at, {}); panel >= 0) {
                    const LaidBars here = top_bars_at(*layout_, *forces_, *design_, panel, at, place.axes.at(side));
                    sum = {sum.area + here.area, std::max(sum.diameter, here.diameter)};
                    count += 1;
                }
            }
            if (count > 0 && (!least || sum.area / count < least->area)) {
                least = {sum.area / count, sum.diameter};
            }
        }
        return least.value_or(LaidBars{});
    }

    [[nodiscard]] Term<Force> design_force(const Steps& steps) const {
        if (relief_ == nullptr) {
            return steps.given(phrase("Design force"), "V_d", kN,
                               std::max(forces_->columns[result_.column].design, kN(0.01)));
        }
        const auto total = steps.given(phrase("Design force on the column"), "N_d", kN, relief_->total);
        const auto by_beams = steps.given(phrase("The part that its beams bring, at 2 d from it"), "V_b", kN,
                                          relief_->total - relief_->design);
        return steps.let(phrase("Design force"), "V_d", kN, total - by_beams);
    }

    /// The eccentricity that a built-in column would take from unequal spans along a side: its share, by stiffness, of
    /// the difference between their fixed-end moments. Zero where they differ by a quarter or less.
    [[nodiscard]] Length of_uneven_spans(int side) const {
        const ColumnPlace& place = ground_.place();
        const auto ahead = ground_.span_towards(place.axes.at(side));
        const auto behind = ground_.span_towards(-place.axes.at(side));
        if (!ahead || !behind || std::max(*ahead, *behind) <= 1.2501 * std::min(*ahead, *behind)) {
            return {};
        }
        const Settings& settings = floor_->settings;
        const double column = (settings.columns_above ? 2 : 1) *
                              ratio(place.sides.at(1 - side), settings.storey_height) *
                              std::pow(ratio(place.sides.at(side), panel_->stiff_thickness.value), 3);
        const Length width = ground_.span_towards(place.axes.at(1 - side)).value_or(Length{}) / 2.0 +
                             ground_.span_towards(-place.axes.at(1 - side)).value_or(Length{}) / 2.0;
        return magnitude(*ahead - *behind) / 6.0 * column / (column + ratio(width, *ahead) + ratio(width, *behind));
    }

    /// The thinnest of the bars that run each way on each face beside the column.
    [[nodiscard]] Length thinnest_bar(Length reach) const {
        const ColumnPlace& place = ground_.place();
        Length thinnest = code_->basis().diameters.back();
        for (int side = 0; side < 2; ++side) {
            const Point beside = place.at(place.sides[0], place.sides[1]);
            for (const LaidBars& bars : {top_bars(side, reach), bottom_bars_at(*layout_, *design_, result_.panel,
                                                                               beside, place.axes.at(side))}) {
                thinnest = bars.diameter > Length{} ? std::min(thinnest, bars.diameter) : thinnest;
            }
        }
        return thinnest;
    }

    [[nodiscard]] PunchingSite describe(const Steps& steps) const {
        const ColumnPlace& place = ground_.place();
        const ColumnForces& forces = forces_->columns[result_.column];
        if (steps.recording()) {
            steps.remark(phrase("Position, from the plan: %1.").with(choice(place.position).label));
        }
        const Length near = 3.0 * panel_->thickness.value;
        const Length diameter =
            std::max({top_bars(0, near).diameter, top_bars(1, near).diameter, code_->basis().least_top_diameter});
        PunchingSite site{
            place.position,
            place.sides,
            place.round,
            place.overhangs,
            panel_->thickness,
            steps.given(phrase("Effective depth, the mean of both ways"), "d", cm, depth_with(diameter)),
            design_force(steps),
            std::nullopt,
            std::nullopt,
            head(),
            column_->shear_steel,
            [this](Length reach) {
                return unit::cm2_m(
                    std::sqrt(unit::cm2_m.of(top_bars(0, reach).area) * unit::cm2_m.of(top_bars(1, reach).area)));
            },
            [this](Length margin, Length distance) { return web_share() * ground_.working(margin, distance); }};
        if (ground_.wall_like()) {
            site.busiest_end = [this](Length margin, Length distance) {
                const ColumnEnd end = ground_.busiest_end(margin, distance);
                return ColumnEnd{end.force, web_share() * end.perimeter};
            };
        }
        site.thinnest_bar = thinnest_bar(near);
        site.braces = floor_->settings.slab_braces && (relief_ == nullptr || relief_->harmless_share == 0);
        if (forces.moments) {
            add_moments(relief_ != nullptr ? relief_->by_slab : forces.by_case, steps, site);
        } else {
            site.of_uneven_spans = {site.at_an_edge(0) ? Length{} : of_uneven_spans(0),
                                    site.at_an_edge(1) ? Length{} : of_uneven_spans(1)};
        }
        return site;
    }

    /// A column that carries a beam has no head.
    [[nodiscard]] std::optional<ColumnHead> head() const { return relief_ == nullptr ? column_->head : std::nullopt; }

    /// Nor has it a solid zone, so in a ribbed slab only the ribs cross its perimeters.
    [[nodiscard]] double web_share() const {
        return relief_ != nullptr && panel_->ribs ? ratio(panel_->ribs->width.value, panel_->ribs->spacing.value) : 1;
    }

    void add_moments(const ByCase<MemberForces>& forces, const Steps& steps, PunchingSite& site) const {
        const ColumnPlace& place = ground_.place();
        // Of the two extremes under pattern loading, the one that stresses the perimeter more.
        std::array<Term<Moment>, 2> worst{};
        for (int side = 0; side < 2; ++side) {
            double highest = -1;
            for (const double sign : {-1.0, 1.0}) {
                const Direction x = column_->frame().along;
                const auto extreme = [&](Moment MemberForces::* own) {
                    return extreme_of(forces, own, sign, code_->ultimate()).forces.*own;
                };
                const Moment moment = extreme(&MemberForces::moment) * dot(x, place.axes.at(side)) +
                                      extreme(&MemberForces::cross_moment) * dot(x.left(), place.axes.at(side));
                site.moments = {Term<Moment>{}, Term<Moment>{}};
                site.moments->at(side) = {magnitude(moment) < unit::kNm(0.005) ? Moment{} : moment};
                if (const double used = check_punching(without_remedies(site), *code_, {}).worst().used();
                    used > highest + 1e-9) {
                    highest = used;
                    worst.at(side) = site.moments->at(side);
                }
            }
        }
        site.moments = {
            steps.given(phrase("Design moment, with its eccentricity along c1"), "M_1", unit::kNm, worst[0].value),
            steps.given(phrase("Design moment, with its eccentricity along c2"), "M_2", unit::kNm, worst[1].value)};
    }

    static PunchingSite without_remedies(PunchingSite site) {
        site.steel = ShearSteel::none;
        site.working = {};
        site.busiest_end = {};
        site.top_steel = [](Length) { return unit::cm2_m(10); };
        return site;
    }

    void trace_perimeters() {
        const bool square = head().value_or(ColumnHead{HeadKind::capital}).kind == HeadKind::drop;
        for (const PerimeterCheck& check : result_.punching.checks) {
            result_.perimeters.push_back(
                check.distance == Length{} && check.kind != PerimeterCheck::Kind::ribs
                    ? std::vector<Segment>{}
                    : ground_.working_parts(
                          result_.place.perimeter(check.margin, check.distance, square && check.margin > Length{}),
                          true));
        }
        const auto& rings = result_.punching.rings;
        for (int ring = 0; rings && ring < rings->count; ++ring) {
            std::ranges::copy_if(
                points_along(result_.place.perimeter(rings->margin,
                                                     rings->first + rings->spacing * static_cast<double>(ring), square),
                             rings->legs),
                std::back_inserter(result_.legs), [&](Point p) { return in_the_concrete(p); });
        }
    }

    [[nodiscard]] bool in_the_concrete(Point p) const {
        const Length cover = code_->basis().cover.value + cm(1);
        return std::ranges::all_of(circle(p, cover, 8),
                                   [&](Point rim) { return ground_.panel_at(rim, -tolerance) >= 0; });
    }

    [[nodiscard]] Problem failure(const char* code, const Text& text) const {
        return {
            Severity::failure, code, {{ElementKind::column, result_.column}}, bounds(column_->box(unit::m(1))), text};
    }

    void report(const PunchingSite& site, Problems& problems) const {
        const std::vector<PunchingRemedy> remedies =
            remedies_for(site, relief_ == nullptr ? std::max(0.3 * panel_->lx.value, cm(50)) : Length{}, true, *code_);
        Text fault = punching_fault(result_.punching, !remedies.empty() || relief_ != nullptr);
        if (relief_ != nullptr) {
            fault = phrase("%1 Its beams bring only %2 of its %3. Deepen them, or thicken the slab.")
                        .with(fault, measure(relief_->total - relief_->design, kN, 0), measure(relief_->total, kN, 0));
        }
        problems.push_back(
            failure("punching", phrase("%1 punches through %2. %3").with(column_->name, panel_->name, fault)));
        for (const PunchingRemedy& remedy : remedies) {
            problems.back().remedies.push_back(
                {remedy.key, remedy.title,
                 [column = result_.column, head = remedy.head, steel = remedy.steel](Floor& floor) {
                     floor.columns.at(column).head = head;
                     floor.columns.at(column).shear_steel = steel;
                 }});
        }
    }

    /// It must hold the perimeters, and the ribs that leave it must carry the shear.
    void check_solid_zone(const PunchingSite& site, const Steps& steps, Problems& problems) {
        const Thickening& zone = *std::ranges::find_if(panel_->thickenings, [&](const Thickening& other) {
            return other.column == result_.column && !other.head;
        });
        const bool holds = std::ranges::all_of(result_.perimeters, [&](const std::vector<Segment>& parts) {
            return std::ranges::all_of(
                parts, [&](const Segment& part) { return depth_in(zone.outline, part.middle()) >= -tolerance; });
        });
        Polygon ring = zone.outline;
        ring.push_back(ring.front());
        Length rim;
        Area inside;
        constexpr int samples = 160;
        for (const Point& p : points_along(ring, samples)) {
            rim += ground_.panel_at(p, -tolerance) >= 0
                       ? 2.0 * (edge_of(ring, 0).length() + edge_of(ring, 1).length()) / static_cast<double>(samples)
                       : Length{};
        }
        std::ranges::for_each(layout_->panels, [&](const Panel& panel) {
            inside += std::ranges::count(panel.columns, result_.column) > 0 ? panel.area_within(zone.outline) : Area{};
        });
        PerimeterCheck check{.kind = PerimeterCheck::Kind::ribs, .distance = zone.reach};
        steps.remark(Text("%1:").with(check.title()));
        check.acting.perimeter = steps.given(phrase("Rim of the solid zone"), "u", cm, std::max(rim, cm(10)));
        const auto force =
            greatest(site.force - forces_->panels[result_.panel].design_load * steps.known("A", unit::m2, inside),
                     constant(0, kN));
        check.acting.stress = steps.let(phrase("Shear stress, with 15 % for its unevenness"), "v_Sd", unit::MPa,
                                        1.15 * force / (check.acting.perimeter * site.depth));
        const auto resisting =
            code_->shear_resistance(steps, {site.thickness, site.depth, panel_->ribs.get(), true},
                                    steps.known("A_s", unit::cm2_m, site.top_steel(zone.reach)), false);
        check.resisting =
            steps.let(phrase("The same, as a stress over the slab"), "v_Rd", unit::MPa, resisting / site.depth);
        check.passes = steps.check(phrase("No links are needed"), check.acting.stress, check.resisting) && holds;
        result_.punching.checks.push_back(check);
        result_.perimeters.push_back(ground_.working_parts(ring, false));
        if (!check.passes) {
            const Length reach = round_up(zone.reach + panel_->ribs->spacing.value, cm(5));
            problems.push_back(failure(
                "solid-zone",
                (holds ? phrase("The solid zone around %1 is too small: the ribs that leave it cannot carry the shear.")
                       : phrase("The solid zone around %1 is too small to hold its punching perimeters."))
                    .with(column_->name)));
            problems.back().remedies = {
                {"solid-zone", phrase("Enlarge it by one rib"),
                 [column = result_.column, reach](Floor& floor) { floor.columns.at(column).solid_reach = reach; }}};
        }
    }

    void choose_collapse_bars(const Steps& steps, Problems& problems) {
        const ColumnPlace& place = result_.place;
        const auto characteristic = Combination().of(forces_->columns[result_.column].floor);
        const auto faces =
            steps.given(phrase("Faces that they cross"), "n_f", unit::none, 4 - static_cast<int>(place.position));
        const auto each = steps.let(phrase("Steel each way"), "A_s,req", unit::cm2,
                                    code_->collapse_steel(steps, greatest(characteristic, constant(0, kN))) / faces);
        const CodeBasis& basis = code_->basis();
        const Length cover = basis.cover.value + cm(1.5);
        const Length thickest = code_->greatest_diameter({}, panel_->thickness).value + unit::mm(0.01);
        bool fit = true;
        for (int side = 0; side < 2; ++side) {
            const int other = 1 - side;
            const bool edge =
                place.position == ColumnPosition::corner || (place.position == ColumnPosition::edge && other == 0);
            const Length half = place.sides.at(other) / 2.0;
            const Interval room{-half + cover - (edge ? std::min(place.overhangs.at(other), Length{}) : Length{}),
                                half - cover};
            CollapseBars& bars = result_.collapse.at(side);
            const auto count_of = [&](Length diameter) {
                return std::max(2.0, std::ceil(ratio(each.value, std::numbers::pi / 4 * diameter * diameter) - 1e-9));
            };
            const auto serves = [&](Length diameter) {
                const double count = count_of(diameter);
                const Length least_pitch =
                    std::max(diameter + cm(3), basis.practical() ? basis.spacings.front() : Length{});
                return diameter <= thickest &&
                       (count <= 2 || (count <= 4 && room.length() >= (count - 1) * least_pitch));
            };
            bars.diameter =
                design_->thinnest_that(basis, serves)
                    .value_or(std::upper_bound(basis.diameters.begin() + 1, basis.diameters.end(), thickest)[-1]);
            const double count = count_of(bars.diameter);
            // Where they do not fit side by side, they are tied in pairs.
            const Length even = room.length() / (count - 1);
            const Length pitch = std::max(basis.practical() ? basis.spacing_within(even) : even, bars.diameter);
            fit = fit && pitch * (count - 1) <= room.length() + 2.0 * cover;
            for (int bar = 0; bar < static_cast<int>(count); ++bar) {
                bars.places.push_back((edge ? room.from : room.middle() - pitch * (count - 1) / 2.0) +
                                      pitch * static_cast<double>(bar));
            }
            bars.steel =
                steps.let(side == 0 ? phrase("Bars along c1") : phrase("Bars along c2"), "A_s", unit::cm2,
                          steps.known("n", unit::none, count) * steps.known("π", unit::none, std::numbers::pi) *
                              power<2>(steps.known("ø", unit::mm, bars.diameter)) / 4);
        }
        if (!fit) {
            problems.push_back(failure("collapse-steel", phrase("The bottom bars against progressive collapse do not "
                                                                "fit through %1. Enlarge it, or thicken the slab.")
                                                             .with(column_->name)));
        }
    }

    const Floor* floor_;
    const Layout* layout_;
    const Forces* forces_;
    const DesignCode* code_;
    const Design* design_;
    const Column* column_;
    const BeamRelief* relief_; ///< null where it carries no beam
    ColumnPunching result_;
    const Panel* panel_;
    ColumnGround ground_;
};

} // namespace

bool check_columns(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code,
                   const Steps& steps, Design& design, Problems& problems) {
    std::map<int, std::vector<int>> resting;
    for (int index = 0; index < std::ssize(layout.panels); ++index) {
        for (const int column : layout.panels[index].refused() ? std::vector<int>{} : layout.panels[index].columns) {
            resting[column].push_back(index);
        }
    }
    const std::vector<BeamRelief> reliefs = columns_with_beams(floor, layout, forces, code);
    std::erase_if(resting, [&](const auto& entry) { return layout.framing.under_a_beam[entry.first]; });
    std::vector<ElementIndex> unchecked;
    for (const BeamRelief& relief : reliefs) {
        resting[relief.column] = relief.panels;
        if (relief.shallow_in_ribs) {
            unchecked.push_back({ElementKind::column, relief.column});
        }
    }
    for (const auto& [column, panels] : resting) {
        const auto relief = std::ranges::find(reliefs, column, &BeamRelief::column);
        ColumnChecker checker(floor, layout, forces, code, design, column, panels,
                              relief != reliefs.end() ? &*relief : nullptr);
        if (relief != reliefs.end() && (relief->shielded || checker.harmless())) {
            continue;
        }
        Problems own;
        design.columns.push_back(checker.check(steps, own));
        for (const int panel : any_at_least(own, Severity::failure) ? panels : std::vector<int>{}) {
            design.panels[panel].passes = false;
        }
        std::ranges::move(own, std::back_inserter(problems));
    }
    if (!unchecked.empty()) {
        problems.push_back(problem_about(floor, unchecked, Severity::warning, "punching-unchecked",
                                         phrase("The beams on %1 are hardly deeper than the ribbed slab, and their "
                                                "punching is not checked. Check it when you design those beams.")));
    }
    return !resting.empty() || (!layout.panels.empty() && std::ranges::any_of(forces.columns, &ColumnForces::solved));
}

} // namespace lajedo
