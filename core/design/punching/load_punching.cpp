#include "core/design/punching/laid_bars.hpp"
#include <map>

namespace lajedo {

namespace {

/// Patches and walls longer than this are no concentrated loads.
constexpr Length longest_footprint = unit::m(2);
/// Patches and walls that use less of the resistance than this are not listed.
constexpr double worth_listing = 0.5;

/// A load as a design force on a rectangle.
struct Footprint {
    std::vector<ElementIndex> loads;
    Column shape;
    Force force;
    int panel = 0;
};

/// The rectangle that holds some points, along a direction.
Column box_around(const Polygon& points, Direction along) {
    const Frame frame{points.front(), along};
    Box box;
    std::ranges::for_each(points, [&](Point p) { box.add(frame.local(p)); });
    return {{}, frame.at(box.centre()), box.width(), box.height(), from_raw<Angle>(std::atan2(along.y, along.x))};
}

class LoadChecker {
public:
    LoadChecker(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code,
                const Design& design)
        : floor_(&floor), layout_(&layout), forces_(&forces), code_(&code), design_(&design) {}

    /// Every concentrated load on a slab, but for those that stand over a column.
    [[nodiscard]] std::vector<Footprint> footprints() const {
        std::map<ElementIndex, Footprint> found;
        const auto add = [&](ElementIndex load, int panel, const ByCase<Force>& force) {
            const Polygon place = footprint(*floor_, load);
            const auto [entry, fresh] =
                found.try_emplace(load, Footprint{{load}, box_around(place, edge_of(place, 0).direction()), {}, panel});
            Footprint& own = entry->second;
            own.force +=
                forces_->panels[panel].factor_at(layout_->panels[panel], own.shape.at) * code_->ultimate().of(force);
            own.panel = layout_->panels[panel].holds(own.shape.at) ? panel : own.panel;
            // A patch of another shape counts as the rectangle with its area.
            const double fill = fresh ? std::sqrt(ratio(area(place), own.shape.size_x * own.shape.size_y)) : 1;
            own.shape.size_x *= fill;
            own.shape.size_y *= fill;
        };
        for (int index = 0; index < std::ssize(layout_->panels); ++index) {
            const Panel& panel = layout_->panels[index];
            for (const LoadPiece& piece : panel.refused() ? std::span<const LoadPiece>{} : panel.loads) {
                add(piece.load, index, {{dead_case, piece.dead * piece.area}, {live_case(), piece.live * piece.area}});
            }
            for (const WallPiece& piece : panel.refused() ? std::span<const WallPiece>{} : panel.walls) {
                add({ElementKind::wall, piece.wall}, index,
                    {{dead_case, forces_->walls[piece.wall].value * piece.length}});
            }
        }
        std::vector<Footprint> all;
        for (const auto& [load, own] : found) {
            const bool small = load.kind == ElementKind::point_load ||
                               std::max(own.shape.size_x, own.shape.size_y) <= longest_footprint;
            if (small && own.force > Force{} && !over_a_column(own.shape.at)) {
                all.push_back(own);
            }
        }
        return all;
    }

    /// A load alone, or with as many of its nearest neighbours as use the most of the resistance.
    [[nodiscard]] std::pair<Footprint, double> worst_group(const Footprint& own,
                                                           const std::vector<Footprint>& all) const {
        constexpr std::size_t most_neighbours = 8;
        const auto gap = [&](const Footprint* other) {
            return distance(own.shape.at, other->shape.at) -
                   (norm({own.shape.size_x, own.shape.size_y}) + norm({other->shape.size_x, other->shape.size_y})) /
                       2.0;
        };
        std::vector<const Footprint*> near;
        for (const Footprint& other : all) {
            if (&other != &own && gap(&other) < 4.0 * layout_->panels[own.panel].thickness.value) {
                near.push_back(&other);
            }
        }
        std::ranges::stable_sort(near, {}, [&](const Footprint* other) { return raw(gap(other)); });
        std::pair worst{own, check(own, {}).punching.worst().used()};
        Footprint group = own;
        Polygon corners = own.shape.box({});
        for (std::size_t count = 0; count < near.size(); ++count) {
            std::ranges::copy(near[count]->shape.box({}), std::back_inserter(corners));
            group.loads.push_back(near[count]->loads.front());
            group.force += near[count]->force;
            group.shape = box_around(corners, own.shape.frame().along);
            const double used =
                count < most_neighbours || count + 1 == near.size() ? check(group, {}).punching.worst().used() : 0;
            worst = used > worst.second ? std::pair{group, used} : worst;
        }
        std::ranges::sort(worst.first.loads);
        return worst;
    }

    /// On a ribbed slab a load may punch the ribs, or the topping if it fits between them. The worse counts.
    [[nodiscard]] LoadPunching check(const Footprint& load, const Steps& steps) const {
        const Panel& panel = layout_->panels[load.panel];
        const bool between_ribs =
            !panel.solid_at(load.shape.at) &&
            std::min(load.shape.size_x, load.shape.size_y) < panel.ribs->spacing.value - panel.ribs->width.value;
        const auto used = [&](bool topping) { return check(load, topping, {}).punching.worst().used(); };
        return check(load, between_ribs && used(true) > used(false), steps);
    }

private:
    [[nodiscard]] bool over_a_column(Point at) const {
        return std::ranges::any_of(layout_->framing.column_index.near(bounds(at)), [&](int column) {
            return depth_in(floor_->columns[column].outline(), at) > Length{};
        });
    }

    /// The bars in tension under a load: the bottom ones, or the top ones in a topping and where a cantilever has more.
    [[nodiscard]] LaidBars bars_under(const Footprint& load, int axis, bool topping) const {
        const Panel& panel = layout_->panels[load.panel];
        const Direction along = panel.direction(topping ? axis : panel.rib_axis.value_or(axis));
        const LaidBars top = top_bars_at(*layout_, *forces_, *design_, load.panel, load.shape.at, along);
        const LaidBars bottom = bottom_bars_at(*layout_, *design_, load.panel, load.shape.at, along);
        const bool hogs = panel.cantilever() || forces_->panels[load.panel].hangs;
        return topping || (hogs && top.area > bottom.area) ? top : bottom;
    }

    [[nodiscard]] LoadPunching check(const Footprint& load, bool topping, const Steps& steps) const {
        const Panel& panel = layout_->panels[load.panel];
        const std::array bars{bars_under(load, 0, topping), bars_under(load, 1, topping)};
        const Length under_the_cover =
            panel.thickness.value - code_->basis().cover.value - (bars[0].diameter + bars[1].diameter) / 2.0;
        const Length depth =
            topping ? std::max(panel.ribs->topping.value / 2.0,
                               panel.ribs->topping.value - code_->basis().top_cover.value - bars[0].diameter)
                    : std::max(floor_->slabs[panel.slab].depth.value_or(under_the_cover), unit::cm(2));
        const bool in_ribs = !topping && !panel.solid_at(load.shape.at);
        const double web = in_ribs ? ratio(panel.ribs->width.value, panel.ribs->spacing.value) : 1;
        // Ribs that run one way cross only half of the perimeter.
        const double crossed = in_ribs && panel.rib_axis ? web / 2 : web;
        const ColumnGround ground(*floor_, *layout_, load.shape, load.panel, depth, code_->ring_rules());
        const ColumnPlace& place = ground.place();
        if (steps.recording()) {
            steps.remark(phrase("Position, from the plan: %1.").with(choice(place.position).label));
        }
        if (topping) {
            steps.remark(phrase("The load fits between the ribs, so it is checked on the topping alone."));
        }
        const PunchingSite site{
            .position = place.position,
            .sides = place.sides,
            .overhangs = place.overhangs,
            .thickness = panel.thickness,
            .depth = steps.given(phrase("Effective depth, the mean of both ways"), "d", unit::cm, depth),
            .force = steps.given(phrase("Design force"), "V_d", unit::kN, load.force),
            .moments = std::array{steps.known("M_1", unit::kNm, {}), steps.known("M_2", unit::kNm, {})},
            .top_steel =
                [&](Length) {
                    return unit::cm2_m(std::sqrt(unit::cm2_m.of(bars[0].area) * unit::cm2_m.of(bars[1].area)) / web);
                },
            .working = [&](Length margin, Length distance) { return crossed * ground.working(margin, distance); },
            .under_a_load = true};
        LoadPunching result{
            {load.panel, place, site.depth, site.force, check_punching(site, *code_, steps), {}}, {}, load.loads};
        for (const PerimeterCheck& one : result.punching.checks) {
            result.perimeters.push_back(one.distance > Length{}
                                            ? ground.working_parts(place.perimeter({}, one.distance), true)
                                            : std::vector<Segment>{});
        }
        return result;
    }

    const Floor* floor_;
    const Layout* layout_;
    const Forces* forces_;
    const DesignCode* code_;
    const Design* design_;
};

} // namespace

bool check_loads(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code,
                 const Steps& steps, Design& design, Problems& problems) {
    const LoadChecker checker(floor, layout, forces, code, design);
    const std::vector<Footprint> all = checker.footprints();
    for (const Footprint& own : all) {
        const auto [group, used] = checker.worst_group(own, all);
        if ((own.loads.front().kind != ElementKind::point_load && used < worth_listing) ||
            std::ranges::count(design.loads, group.loads, &LoadPunching::loads) > 0) {
            continue;
        }
        std::vector<std::string> names;
        std::ranges::transform(group.loads, std::back_inserter(names),
                               [&](ElementIndex load) { return name_of(floor, load); });
        const std::string name = listed(names, 8, "+");
        LoadPunching& result = design.loads.emplace_back(
            checker.check(group, steps.passage({Owner::Kind::panel, group.panel}, Chapter::shear,
                                               phrase("Punching under %1").with(name))));
        result.name = name;
        if (!result.punching.passes()) {
            design.panels[group.panel].passes = false;
            problems.push_back(
                {Severity::failure, "punching", group.loads, bounds(group.shape.box(unit::m(1))),
                 phrase("%1 punches through %2. %3 Spread the load over a larger area, put a beam under it, or thicken "
                        "the slab.")
                     .with(name, layout.panels[group.panel].name, punching_fault(result.punching, true))});
        }
    }
    return !all.empty();
}

} // namespace lajedo
