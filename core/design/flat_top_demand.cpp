#include "core/design/flat_top_demand.hpp"

#include "core/analysis/edge_joints.hpp"

namespace lajedo {

namespace {

void raise_to(SlabMoment moment, int column, int row, Demand& demand) {
    if (auto& total = demand.total.at(column, row); total && moment > SlabMoment{}) {
        auto& left = demand.left.at(column, row);
        left = std::max(left.value_or(SlabMoment{}), moment);
        total = std::max(*total, moment);
    }
}

/// The width in which bars carry a column's moment. A code that does not limit that moment passes a part of it by
/// shear, so there the width grows until the section has a tenth to spare.
Interval width_for(const EdgeJoint& joint, Moment moment, const Panel& panel, const DesignCode& code) {
    constexpr int most_steps = 20;
    Interval width = joint.width;
    const auto fits = [&] {
        return code.flexure({}, {{panel.thickness.value}, {joint.depth}}, {1.1 * moment / width.length()}).ductile;
    };
    for (int step = 0; step < most_steps && !code.edge_column_moment(width.length(), joint.depth) && !fits(); ++step) {
        // At a corner it can grow only on its longer side.
        const Length longer = std::max(-width.from, width.to) - tolerance;
        width = {width.from * (-width.from > longer ? 1.1 : 1), width.to * (width.to > longer ? 1.1 : 1)};
    }
    return width;
}

} // namespace

void carry_edge_columns(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code,
                        int index, int axis, const Steps& steps, Demand& demand) {
    const Panel& panel = layout.panels[index];
    const BarAxes axes = axes_along(panel, axis);
    const MomentMap& map = demand.total;
    Steps own;
    for (const int number : layout.framing.column_index.near(bounds(panel.outline))) {
        const Column& column = floor.columns[number];
        const bool built_in = forces.columns[number].moments && panel.area_within(column.outline()) > unit::cm2(1);
        for (const EdgeJoint& joint : built_in ? edge_joints(floor, layout, number, code) : std::vector<EdgeJoint>{}) {
            const Direction x = column.frame().along;
            const Moment moment =
                code.ultimate().greatest(forces.columns[number].by_case.map([&](const MemberForces& all) -> Moment {
                    return all.moment * dot(joint.inwards, x) + all.cross_moment * dot(joint.inwards, x.left());
                }));
            // Bars along both axes carry the moment of a joint that is skew to them.
            if (moment < unit::kNm(0.01) || std::abs(dot(joint.inwards, axes.along)) < 0.2) {
                continue;
            }
            const Interval width = width_for(joint, moment, panel, code);
            if (!own.recording()) {
                own = steps.passage({Owner::Kind::panel, index}, Chapter::steel,
                                    axis == 0 ? phrase("Moments into edge columns, along x")
                                              : phrase("Moments into edge columns, along y"));
            }
            const auto spread =
                own.let(phrase("At %1, over the width that passes it").with(column.name), "m_d", unit::kNm_m,
                        own.known("M_d", unit::kNm, moment) / own.known("b_e", unit::m, width.length()));
            const Box box = [&] {
                Box found;
                for (const Point& corner :
                     rectangle({column.at, joint.inwards}, {-joint.inner_face, joint.inner_face + 2.0 * joint.depth},
                               width)) {
                    found.add(axes.local(corner));
                }
                return found.grown(-tolerance);
            }();
            Squares{0, map.columns, 0, map.rows}.for_each([&](int along, int across) {
                const Point low{map.pitch_along * static_cast<double>(along),
                                map.pitch_across * static_cast<double>(across)};
                if (box.meets({low, low + Point{map.pitch_along, map.pitch_across}})) {
                    raise_to(spread.value, along, across, demand);
                }
            });
        }
    }
}

void reach_into_spans(const Floor& floor, const Panel& panel, const DesignCode& code, int axis, Demand& demand) {
    const StripShares shares = code.strip_shares();
    if (!panel.framed() || shares.top_reach == 0) {
        return;
    }
    const MomentMap before = demand.left;
    const std::vector<Length>& lines = panel.grid.value().rows.at(axis);
    // The bars run on past their zone by the shift and their anchorage, which is at least this.
    const Length overrun = 0.5 * panel.thickness.value + unit::cm(10);
    for (int line = 0; line < std::ssize(lines); ++line) {
        const Box column = panel.local_bounds(floor.columns[panel.grid->column_at(axis, line, 0)].core());
        const Length face = (axis == 0 ? column.width() : column.height()) / 2.0 - overrun;
        const Length behind = line > 0 ? lines[line] - lines[line - 1] : Length{};
        const Length ahead = line + 1 < std::ssize(lines) ? lines[line + 1] - lines[line] : Length{};
        const int over = std::clamp(static_cast<int>(ratio(lines[line], before.pitch_along)), 0, before.columns - 1);
        Squares{0, before.columns, 0, before.rows}.for_each([&](int along, int row) {
            const Length middle = before.pitch_along * (along + 0.5) - lines[line];
            const Length gap = magnitude(middle) - before.pitch_along / 2.0 - face;
            const Length span = middle > Length{} ? ahead : behind;
            const SlabMoment peak = before.at(over, row).value_or(SlabMoment{});
            if (gap < shares.top_reach * span) {
                raise_to(peak, along, row, demand);
            } else if (gap < shares.long_top_reach * span) {
                // Half of the bars resist a little more than half of the moment.
                const DesignStrip* strip = panel.strip_at(axis, before.pitch_across * (row + 0.5));
                raise_to(strip != nullptr && strip->on_columns() ? 0.54 * peak : SlabMoment{}, along, row, demand);
            }
        });
    }
}

} // namespace lajedo
