#include "core/analysis/mesh/panel_forces.hpp"
#include "core/analysis/overhangs.hpp"

namespace lajedo {
namespace {

using unit::cm;
using unit::kNm_m;

SlabMoment greatest_of(const std::vector<SlabMoment>& profile) {
    return *std::max_element(profile.begin(), profile.end());
}

class PanelReader {
public:
    PanelReader(const Floor& floor, const Panel& panel, int index, const PanelResponse& response,
                const DesignCode& code, const Steps& steps, PanelForces& forces)
        : floor_(&floor), panel_(&panel), response_(&response), field_(response.field.get()), code_(&code),
          steps_(steps), owner_{Owner::Kind::panel, index}, forces_(&forces) {}

    void read(const Loading& loading, const PanelResponse* all_simple) {
        forces_->field = response_->field;
        for (int axis = 0; axis < 2; ++axis) {
            forces_->spans[axis].map = std::make_shared<const MomentMap>(map_of(*field_, axis));
        }
        std::vector<SlabMoment> hogging;
        hogging.reserve(panel_->sides.size());
        for (int side = 0; side < panel_->side_count(); ++side) {
            hogging.push_back(
                panel_->sides[side].free()
                    ? SlabMoment{}
                    : std::max(greatest_of(hogging_profile(*panel_, *field_, side, {{}, panel_->side_length(side)})),
                               response_->sides[side].least_hogging));
        }
        classify(greatest_of(hogging));
        load_panel(*floor_, *panel_, loading, *code_, passage(Chapter::loads, phrase("Loads")), *forces_);
        load_overhangs(*panel_, owner_.index, *code_, steps_, *forces_);
        const Steps steps = passage(Chapter::moments, floor_->settings.method == Method::grillage
                                                          ? phrase("Moments, by grillage")
                                                          : phrase("Moments, by plate elements"));
        read_spans(steps);
        read_midspan_hogging(steps);
        read_strips(steps);
        read_edges(hogging, steps);
        if (all_simple != nullptr) {
            apply_pattern(*all_simple->field);
        }
        read_reactions();
        read_service(loading.category_of(*panel_));
        read_deflections();
    }

private:
    [[nodiscard]] Steps passage(Chapter chapter, const Text& heading) const {
        return steps_.passage(owner_, chapter, heading);
    }

    [[nodiscard]] MomentMap map_of(const PanelField& field, int axis) const {
        return moment_map(*floor_, *panel_, *field.mesh, axis, field.on_bars(Face::bottom, panel_->direction(axis)));
    }

    void classify(SlabMoment hogging) {
        const std::array sagging{forces_->spans[0].map->greatest(), forces_->spans[1].map->greatest()};
        if (panel_->rectangular && panel_->columns.empty()) {
            classify_rectangle(*panel_, floor_->settings, *forces_);
            forces_->spanning = panel_->piers.empty() ? forces_->spanning : Spanning::two_way;
            if (panel_->rib_axis && !panel_->cantilever()) {
                forces_->spanning = Spanning::one_way;
                forces_->main_axis = *panel_->rib_axis;
                forces_->deflections.span = called("l", panel_->span[forces_->main_axis]);
            }
        } else if (panel_->cantilever()) {
            forces_->spanning = Spanning::cantilever;
            forces_->main_axis = panel_->axis_into(panel_->root);
        } else {
            forces_->main_axis = sagging[1] > 1.001 * sagging[0] ? 1 : 0;
            // Twisting alone gives a long slab about half as much the long way.
            forces_->spanning = sagging[1 - forces_->main_axis] < 0.5 * sagging[forces_->main_axis] &&
                                        floor_->settings.long_slabs == LongSlabs::one_way && panel_->columns.empty()
                                    ? Spanning::one_way
                                    : Spanning::two_way;
        }
        forces_->hangs =
            panel_->cantilever() || (!panel_->rectangular && panel_->has_free_side() && panel_->columns.empty() &&
                                     hogging > 4.0 * std::max(sagging[0], sagging[1]));
    }

    [[nodiscard]] Point worst_place(int axis) const {
        const Point place = forces_->spans[axis].map->place_of_greatest();
        return axes_along(*panel_, axis).at(place.x, place.y);
    }

    [[nodiscard]] std::size_t point_nearest(Point at) const {
        const std::vector<Point>& points = field_->mesh->points;
        return std::ranges::min_element(
                   points, {},
                   [&](Point p) { return raw((p.x - at.x) * (p.x - at.x) + (p.y - at.y) * (p.y - at.y)); }) -
               points.begin();
    }

    /// The mean moment across a side.
    [[nodiscard]] ByCase<SlabMoment> bending_across(int side) const {
        const PanelMesh& mesh = *field_->mesh;
        const std::vector<int>& points = mesh.side_points[side];
        ByCase<SlabMoment> mean;
        for (std::size_t i = 0; i < points.size(); ++i) {
            const Length between = distance(mesh.points[points[i > 0 ? i - 1 : i]],
                                            mesh.points[points[std::min(i + 1, points.size() - 1)]]);
            mean += field_->bending_by_case(points[i], panel_->inwards(side))
                        .times(ratio(between, 2.0 * panel_->side_length(side)));
        }
        return mean;
    }

    /// The moments at the worst place, so that Wood and Armer's rule can be followed by hand.
    void show_wood_armer(int axis, const Steps& steps) const {
        const Point at = worst_place(axis);
        const std::optional<FieldSample> found = sample(*field_, at);
        const Moments there = found ? found->moments.turned(axis == 0 ? Direction{} : Direction{0, 1}) : Moments{};
        steps.remark(
            (axis == 0
                 ? phrase("The worst averaging width for the bottom bars along x is at %1; %2 from the panel's corner.")
                 : phrase(
                       "The worst averaging width for the bottom bars along y is at %1; %2 from the panel's corner."))
                .with(measure(panel_->frame.local(at).x, unit::m), measure(panel_->frame.local(at).y, unit::m)));
        if (there.x > SlabMoment{} && there.y + magnitude(there.xy) >= SlabMoment{}) {
            steps.let(phrase("There, with all the load on (Wood-Armer)"), "m_WA", kNm_m,
                      steps.known(axis == 0 ? "m_x" : "m_y", kNm_m, there.x) +
                          steps.known("m_xy", kNm_m, magnitude(there.xy)));
        }
    }

    void read_spans(const Steps& steps) {
        if (steps.recording() && !floor_->settings.whole_floor()) {
            steps.remark(
                phrase(
                    "%1 This one is solved alone by plate elements, on rigid supports, with %2 nodes about %3 apart.")
                    .with(panel_->analysis.reason, static_cast<int>(field_->mesh->points.size()),
                          measure(response_->mesh_size, unit::m)));
        }
        if (panel_->grid) {
            steps.remark(phrase("Moments are averaged across the column strips and the middle strips."));
        } else {
            averaging_width(*panel_, steps);
        }
        if (forces_->hangs) {
            factor_ = code_->cantilever_factor(steps, panel_->thickness);
            forces_->factor = factor_->value;
        }
        for (int axis = 0; axis < 2; ++axis) {
            SpanForces& span = forces_->spans[axis];
            const SlabMoment moment = span.map->greatest();
            span.by_case = field_->bending_by_case(point_nearest(worst_place(axis)), panel_->direction(axis));
            // A cantilever has no bottom bars unless its concrete needs them.
            if (panel_->cantilever() && moment <= code_->plain_moment({}, panel_->thickness).value) {
                span.isolated = span.moment = steps.known("m", kNm_m, {});
                continue;
            }
            if (steps.recording()) {
                show_wood_armer(axis, steps);
            }
            span.isolated = span.moment =
                steps.given(axis == 0 ? phrase("Span moment along x, the mean over that width")
                                      : phrase("Span moment along y, the mean over that width"),
                            "m", kNm_m, moment);
        }
    }

    /// Its bars are among the top zones.
    void read_midspan_hogging(const Steps& steps) const {
        const std::size_t middle = point_nearest(inner_point(panel_->outline));
        for (int axis = 0; axis < 2 && panel_->columns.empty() && !panel_->cantilever(); ++axis) {
            if (const SlabMoment hogging =
                    -code_->ultimate().least(field_->bending_by_case(middle, panel_->direction(axis)));
                hogging > kNm_m(0.005)) {
                forces_->spans[axis].hogging = steps.given(phrase("Hogging moment at midspan"), "m_h", kNm_m, hogging);
            }
        }
    }

    void read_strips(const Steps& steps) const {
        if (!panel_->grid) {
            return;
        }
        const auto top_map = [&](int axis) {
            return moment_map(*floor_, *panel_, *field_->mesh, axis,
                              field_->on_bars(Face::top, panel_->direction(axis)));
        };
        const std::array hogging{top_map(0), top_map(1)};
        for (const DesignStrip& strip : panel_->grid->strips) {
            forces_->strips.push_back({steps.given(phrase("%1: sagging").with(strip.name), "m", kNm_m,
                                                   forces_->spans[strip.axis].map->greatest_mean(strip.across)),
                                       steps.given(phrase("%1: hogging").with(strip.name), "m_e", kNm_m,
                                                   hogging.at(strip.axis).greatest_mean(strip.across))});
        }
    }

    [[nodiscard]] std::optional<Term<double>> factor_on(int side, const Steps& steps) const {
        const double factor = forces_->factor_at(*panel_, panel_->side_segment(side).middle());
        return factor_ || factor == 1 ? factor_ : steps.known("γ_n", unit::none, factor);
    }

    [[nodiscard]] Text titled(const Text& title, int side) const {
        return steps_.recording() ? title.with(panel_->side_title(side)) : title;
    }

    void read_edges(const std::vector<SlabMoment>& hogging, const Steps& steps) const {
        forces_->edges.resize(hogging.size());
        SlabMoment at_the_root;
        for (int side = 0; side < panel_->side_count(); ++side) {
            EdgeForces& edge = forces_->edges[side];
            const Side& own = panel_->sides[side];
            edge.isolated = steps.known("m_e", kNm_m, {});
            if (own.free() || own.kind == SideKind::inner) {
                continue;
            }
            if (own.fixed() || floor_->settings.whole_floor()) {
                edge.by_case = bending_across(side);
                edge.isolated =
                    steps.given(titled(phrase("Hogging moment in the worst averaging width of the %1"), side), "m_e",
                                kNm_m, hogging[side]);
                if (const auto factor = factor_on(side, steps)) {
                    edge.isolated =
                        steps.let(phrase("Design moment at the root"), "m_e", kNm_m, *factor * edge.isolated);
                }
            }
            if (floor_->settings.whole_floor()) {
                edge.sagging = greatest_of(averaged_profile(*panel_, *field_->mesh, side, {{}, own.length},
                                                            field_->bending(Face::bottom, own.inwards)));
            }
            at_the_root = std::max(at_the_root, edge.isolated.value);
        }
        if (panel_->cantilever() && code_->basis().cantilever_needs_bottom_steel) {
            forces_->collapse_moment = steps.given(phrase("Moment of the dead load alone, for the bottom bars"), "m_g",
                                                   kNm_m, at_the_root * dead_share(*response_, *forces_, *code_));
        }
    }

    /// Marcus: half of the live load acts as if every supported edge were simple.
    void apply_pattern(const PanelField& all_simple) const {
        const Steps steps = passage(Chapter::moments, phrase("Pattern loading (Marcus)"));
        const ByCase<SlabMoment>& peak = response_->peaks[0];
        const SlabMoment design = std::max(code_->ultimate().of(peak), kNm_m(1e-6));
        const auto live = steps.given(phrase("Share of the design moment that is from live load"), "k_q", unit::none,
                                      ratio(code_->ultimate().only(Action::live).of(peak), design));
        for (int axis = 0; axis < 2 && live.value > 0; ++axis) {
            SpanForces& span = forces_->spans[axis];
            if (const SlabMoment freed = map_of(all_simple, axis).greatest(); freed > span.moment.value) {
                const auto simple = steps.given(phrase("Span moment with every edge simple"), "m_s", kNm_m, freed);
                span.isolated = span.moment =
                    steps.let(axis == 0 ? phrase("Span moment along x") : phrase("Span moment along y"), "m", kNm_m,
                              span.moment + live / 2 * (simple - span.moment));
            }
        }
    }

    void read_reactions() const {
        const Steps steps = passage(Chapter::reactions, phrase("Reactions and shear"));
        for (int side = 0; side < panel_->side_count(); ++side) {
            if (panel_->sides[side].bearings.empty()) {
                continue;
            }
            const auto& [reaction, parts, least_hogging, shear] = response_->sides[side];
            EdgeForces& edge = forces_->edges[side];
            edge.parts = parts;
            edge.reaction = given_by_case(
                steps,
                {titled(phrase("Mean dead reaction on the %1"), side), "r_g", phrase("Mean live reaction"), "r_q"},
                unit::kN_m, reaction.by_action());
            edge.shear = steps.given(phrase("Design shear in the worst averaging width"), "v_Sd", unit::kN_m, shear);
            if (const auto factor = factor_on(side, steps)) {
                edge.shear = steps.let(phrase("Design shear"), "v_Sd", unit::kN_m, *factor * edge.shear);
            }
        }
    }

    void read_service(Use category) const {
        const Steps steps = passage(Chapter::reactions, phrase("Loads in service"));
        const ServiceCombinations service = code_->in_service(steps, category);
        const auto peak = given_by_case(
            steps,
            {phrase("Greatest moment, from the dead load"), "m_g", phrase("The same, from the live load"), "m_q"},
            kNm_m, response_->peaks[forces_->hangs ? 1 : 0]);
        const auto design = code_->ultimate().of(peak);
        const auto share = [&](const Text& title, const char* symbol, const Combination& combination) {
            const auto part = design.value > SlabMoment{} ? combination.of(peak) / design
                                                          : steps.known("k_g", unit::none, share_if_dead(*code_));
            return steps.let(title, symbol, unit::none, factor_ ? part / *factor_ : part);
        };
        forces_->service = {
            share(phrase("Frequent moment over design moment"), "k_fr", service.frequent),
            share(phrase("Quasi-permanent moment over design moment"), "k_qp", service.quasi_permanent)};
    }

    /// The least deflection among the supports that are nearest to a point.
    [[nodiscard]] Length settlement_near(Point p, Length nearest) const {
        std::optional<Length> least;
        for (int side = 0; side < panel_->side_count(); ++side) {
            const Point foot = panel_->side_segment(side).nearest(p);
            const auto found = !panel_->sides[side].bearings.empty() && distance(p, foot) <= 1.3 * nearest + node_snap
                                   ? sample(*field_, foot)
                                   : std::nullopt;
            least = found ? std::min(least.value_or(found->deflection), found->deflection) : least;
        }
        const bool on_a_column = std::ranges::any_of(
            panel_->columns, [&](int column) { return distance(p, floor_->columns[column].at) <= 1.3 * nearest; });
        return on_a_column ? Length{} : std::clamp(least.value_or(Length{}), Length{}, response_->deflection);
    }

    /// A beam that is hardly deeper than the slab sags as a part of it, and so must not earn it a wider limit. The
    /// result
    /// is very large unless such a beam is the nearest support.
    [[nodiscard]] Length span_past_shallow_beams(Point deepest, Length nearest) const {
        Length to_a_deep_beam = unit::m(1e9);
        for (const Side& side : panel_->sides) {
            if (std::ranges::any_of(side.bearings, [&](const Bearing& on) {
                    return floor_->beams[on.beam].height >= 1.5 * panel_->thickness.value;
                })) {
                to_a_deep_beam = std::min(to_a_deep_beam, distance(deepest, side.segment()));
            }
        }
        return to_a_deep_beam > nearest + tolerance ? 2.0 * to_a_deep_beam : unit::m(1e9);
    }

    void read_tips(const Steps& steps) const {
        Length deflection;
        Length span = unit::m(1);
        for (const Overhang& overhang : panel_->overhangs) {
            for (const int point : overhang.side >= 0 ? field_->mesh->side_points[overhang.side] : std::vector<int>{}) {
                const Point at = field_->mesh->points[point];
                const Length nearest = panel_->distance_to_support(*floor_, at);
                const Length twice = 2.0 * (nearest < unit::m(1e8) ? nearest : overhang.reach);
                const Length own = field_->deflections[point];
                if (ratio(own, twice) > ratio(deflection, span) &&
                    ratio(own - settlement_near(at, nearest), twice) > ratio(deflection, span)) {
                    deflection = own - settlement_near(at, nearest);
                    span = twice;
                }
            }
        }
        if (deflection > Length{}) {
            forces_->deflections.tip = {
                steps.given(phrase("At the tip of an overhang, past its support"), "a_0,c", cm, deflection),
                steps.given(phrase("Twice the way from there to a support"), "l", unit::m, span)};
        }
    }

    void read_deflections() const {
        const Steps steps = passage(Chapter::deflection, phrase("Deflection, uncracked"));
        Deflections& found = forces_->deflections;
        found.elastic = steps.given(phrase("Under the quasi-permanent load"), "a_0", cm, response_->deflection);
        found.live = steps.given(phrase("Under the live load alone"), "a_q", cm, response_->live_deflection);
        if (!panel_->walls.empty()) {
            found.before_walls =
                steps.given(phrase("Before the walls are built"), "a_g", cm, response_->deflection_before_walls);
        }
        read_tips(steps);
        const Point deepest = response_->deepest;
        const Length nearest = panel_->distance_to_support(*floor_, deepest);
        Length to_a_column = unit::m(1e9);
        std::ranges::for_each(floor_->columns, [&](const Column& column) {
            to_a_column = std::min(to_a_column, distance(deepest, column.at));
        });
        if (!panel_->rectangular || !panel_->columns.empty()) {
            // In the middle of a bay, the columns are half of a diagonal away.
            const bool between_columns = to_a_column <= nearest + tolerance && panel_->holds(deepest, nearest / 3.0);
            const Length span = std::min(nearest, to_a_column) * (between_columns ? std::numbers::sqrt2 : 2);
            found.span =
                steps.given(phrase("Span around the deepest point"), "l", unit::m,
                            nearest > unit::m(1e8) ? std::max(to_a_column * std::numbers::sqrt2, panel_->lx.value)
                                                   : std::max(span, panel_->lx.value));
        }
        if (const Length settlement = floor_->settings.elastic_beams() ? settlement_near(deepest, nearest) : Length{};
            settlement > unit::mm(0.005)) {
            found.own_share = steps.let(phrase("The share of it that is not its beams'"), "k_a", unit::none,
                                        greatest(1 - steps.known("a_b", cm, settlement) / found.elastic, 0.05));
            found.between_columns = steps.given(phrase("Twice the distance to the nearest column"), "l_c", unit::m,
                                                std::max(2.0 * to_a_column, panel_->lx.value));
            if (const Length whole = span_past_shallow_beams(deepest, nearest); whole < found.between_columns.value) {
                found.between_columns =
                    steps.given(phrase("Span between the beams that are deep enough to be supports"), "l_c", unit::m,
                                std::max(whole, panel_->lx.value));
            }
        }
    }

    const Floor* floor_;
    const Panel* panel_;
    const PanelResponse* response_;
    const PanelField* field_;
    const DesignCode* code_;
    Steps steps_;
    Owner owner_;
    PanelForces* forces_;
    std::optional<Term<double>> factor_; ///< a cantilever's
};

} // namespace

std::vector<SlabMoment> hogging_profile(const Panel& panel, const PanelField& field, int side, Interval stretch) {
    const Side& own = panel.sides[side];
    // At a simple edge the twisting is left to the corner bars, which go only where they are needed.
    const bool continuous = own.fixed() || (own.continuity > 0 && !own.overridden);
    return averaged_profile(panel, *field.mesh, side, stretch,
                            continuous ? field.on_bars(Face::top, own.inwards) : field.bending(Face::top, own.inwards));
}

double dead_share(const PanelResponse& response, const PanelForces& forces, const DesignCode& code) {
    const auto& peak = response.peaks[1];
    const SlabMoment design = code.ultimate().of(peak);
    return design > SlabMoment{} ? ratio(peak.dead(), design) / forces.factor : 0;
}

void read_panel(const Floor& floor, const Layout& layout, int index, const Responses& responses, const Loading& loading,
                const DesignCode& code, const Steps& steps, PanelForces& forces) {
    const auto all_simple = responses.all_simple.find(index);
    PanelReader(floor, layout.panels[index], index, responses.panels.at(index), code, steps, forces)
        .read(loading, all_simple != responses.all_simple.end() ? &all_simple->second : nullptr);
}

} // namespace lajedo
