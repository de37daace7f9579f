#include "core/detailing/fabric_sheets.hpp"

#include <map>

namespace lajedo {
namespace {

using unit::cm;

constexpr Length smallest_piece = cm(50);

std::vector<Interval> lapped_over(Interval whole, Length stock, Length lap) {
    std::vector<Interval> pieces;
    Length from = whole.from;
    for (; whole.to - from > stock + tolerance; from += stock - lap) {
        pieces.push_back({from, from + stock});
    }
    const Length rest = pieces.empty() ? round_down(whole.length(), cm(1))
                                       : std::min(round_up(std::max(whole.to - from, smallest_piece), cm(5)), stock);
    pieces.push_back({whole.to - rest, whole.to});
    return pieces;
}

/// Bottom sheets stop at the cover of a beam's far face.
void check_entry(BarMaker& maker, const Panel& panel, Length diameter) {
    for (int side = 0; side < panel.side_count(); ++side) {
        const Side& edge = panel.sides[side];
        if (!edge.bearings.empty() && !edge.free() &&
            edge.face() + maker.limit_past(panel, side) < maker.code.fabric_anchorage(diameter) - unit::mm(0.1)) {
            maker.report(panel, Severity::failure, "mesh-anchorage",
                         phrase("A beam is too narrow for the fabric of %1, which must enter it by 10 diameters and by "
                                "10 cm. Widen it, or use loose bars."));
        }
    }
}

} // namespace

void lay_sheets(BarMaker& maker, const FabricOrder& order, const BarRun& main, const Steps& steps) {
    const WeldedFabric& fabric = fabrics_of(maker.floor).at(main.fabric.value());
    const Panel& panel = maker.layout.panels[order.panel];
    const bool good_bond = order.face == Face::bottom || maker.code.top_bars_bond_well(panel.thickness.value);
    const auto lap_of = [&](Length diameter, Length pitch, bool carries, Length stock) {
        const Length lap = round_up(maker.code
                                        .fabric_lap(steps, steps.known("ø", unit::mm, diameter),
                                                    steps.known("s", cm, pitch), carries, good_bond)
                                        .value,
                                    cm(5));
        if (lap > 0.6 * stock) {
            maker.report(
                panel, Severity::failure, "mesh-lap",
                phrase("The sheets of fabric in %1 are too small for their laps. Give them a larger size in the "
                       "catalogue."));
        }
        return std::min(lap, 0.6 * stock);
    };
    if (order.face == Face::bottom) {
        check_entry(maker, panel, std::max(fabric.main_diameter, fabric.cross_diameter));
    }
    const Length end_lap = lap_of(fabric.main_diameter, fabric.cross_spacing, true, fabric.length);
    const Length side_lap = lap_of(fabric.cross_diameter, fabric.main_spacing, order.both_ways_main, fabric.width);
    const Frame frame{order.axes.origin, order.axes.along};
    const auto local_box = [&](const Polygon& polygon) {
        Box box;
        std::ranges::for_each(polygon, [&](Point p) { box.add(frame.local(p)); });
        return box;
    };
    const Box all = local_box(order.ground);
    const CodeBasis& basis = maker.code.basis();
    for (const Interval& y : lapped_over({all.low.y, all.high.y}, fabric.width, side_lap)) {
        const Polygon row = clipped_to(order.ground, rectangle(frame, {all.low.x - cm(1), all.high.x + cm(1)}, y));
        const Box reach = local_box(row);
        for (const Interval& x : reach.empty() ? std::vector<Interval>{}
                                               : lapped_over({reach.low.x, reach.high.x}, fabric.length, end_lap)) {
            Polygon outline = corners_of(clipped_to(row, rectangle(frame, x, y)));
            const Box box = local_box(outline);
            if (outline.size() > 2 && area(outline) > unit::cm2(200)) {
                maker.sheets.push_back(
                    {0,
                     order.face,
                     order.owner,
                     order.panel,
                     *main.fabric,
                     std::move(outline),
                     {frame.at(box.low), frame.along},
                     {round_up(box.width(), cm(1)), round_up(box.height(), cm(1))},
                     (order.face == Face::top ? basis.top_cover : basis.cover).value + fabric.main_diameter,
                     main.bars.value().steel});
            }
        }
    }
}

Polygon ground_of(const BarMaker& maker, const Panel& panel) {
    const Polygon& outline = panel.outline;
    const double sense = signed_area(outline) > Area{} ? -1 : 1;
    const auto moved = [&](std::size_t edge) {
        const int side = panel.edge_sides[edge];
        // Where the slab goes on with no beam, the sheets of its two panels lap.
        const bool joined = side >= 0 && panel.sides[side].kind == SideKind::joined && !panel.sides[side].free();
        const Length past = side >= 0 ? maker.limit_past(panel, side) : -maker.code.basis().cover.value;
        const Frame along = edge_of(outline, edge).frame();
        return Frame{along.at({}, sense * (joined ? cm(30) : past)), along.along};
    };
    Polygon ground;
    for (std::size_t corner = 0; corner < outline.size(); ++corner) {
        const Frame before = moved((corner + outline.size() - 1) % outline.size());
        const Frame after = moved(corner);
        if (const auto at = std::abs(cross(before.along, after.along)) > 0.2 ? crossing(before, after) : std::nullopt) {
            ground.push_back(*at);
        } else {
            ground.insert(ground.end(), {before.at(before.local(outline[corner]).x), after.origin});
        }
    }
    return ground;
}

std::vector<SheetMark> mark_sheets(std::vector<FabricSheet>& sheets) {
    const auto key_of = [](const FabricSheet& sheet) {
        return std::tuple{sheet.face, sheet.fabric, -std::lround(cm.of(sheet.size.x)),
                          -std::lround(cm.of(sheet.size.y))};
    };
    std::map<decltype(key_of(FabricSheet{})), std::vector<FabricSheet*>> alike;
    std::ranges::for_each(sheets, [&](FabricSheet& sheet) { alike[key_of(sheet)].push_back(&sheet); });
    std::vector<SheetMark> marks;
    for (const auto& [key, group] : alike) {
        marks.push_back({group[0]->face, group[0]->fabric, group[0]->size, static_cast<int>(group.size())});
        std::ranges::for_each(group, [&](FabricSheet* sheet) { sheet->mark = static_cast<int>(marks.size()); });
    }
    return marks;
}

} // namespace lajedo
