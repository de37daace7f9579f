#include "core/analysis/mesh/mesh_plan.hpp"
#include <set>

namespace lajedo {
namespace {

/// Cells across the usual span.
constexpr double plate_cells = 16;
constexpr double grillage_cells = 10;
/// With fewer, moments mean nothing, and the size that was set is not used.
constexpr double fewest_cells = 4;
constexpr double comfortable_nodes = 60'000;

/// Coarser on a very large floor.
Length usual_size(const Layout& layout, const Scope& scope, bool grillage) {
    Area total;
    std::ranges::for_each(scope.panels, [&](int index) { total += layout.panels[index].area; });
    const Length span = usual_span(layout, scope);
    const Length affordable = std::min(unit::m(std::sqrt(raw(total) / comfortable_nodes)), span / 8.0);
    return std::max({span / (grillage ? grillage_cells : plate_cells), affordable, unit::cm(6)});
}

/// Finer cells at such a bend would only find the peaks of a polygon, which the curve does not have.
bool in_one_curve(const Panel& panel, const Side& side, const Side& next) {
    return dot(side.frame.along, next.frame.along) > 0.89 && (panel.in_a_curve(side) || panel.in_a_curve(next));
}

class MeshPlanner {
public:
    MeshPlanner(const Floor& floor, const Layout& layout, const Scope& scope)
        : floor_(&floor), layout_(&layout), scope_(&scope), grillage_(floor.settings.method == Method::grillage) {}

    MeshPlan plan() {
        MeshRequest& request = plan_.request;
        const std::optional<Length>& asked = floor_->settings.mesh_size;
        request.even =
            !asked || (!scope_->panels.empty() && *asked > usual_span(*layout_, *scope_) / fewest_cells + tolerance);
        request.size =
            request.even ? std::min(usual_size(*layout_, *scope_, grillage_), asked.value_or(unit::m(1e3))) : *asked;
        for (const int beam : scope_->beams) {
            request.lines.push_back(layout_->framing.beams[beam].axis);
        }
        std::ranges::for_each(scope_->panels, [this](int index) { add_panel(layout_->panels[index]); });
        request.key_lines = request.lines.size();
        add_columns_under_slabs();
        add_piers();
        if (floor_->settings.elastic_beams()) {
            add_columns_under_beams();
        }
        for (const int index : grillage_ ? std::vector<int>{} : scope_->panels) {
            add_details(layout_->panels[index]);
        }
        return std::move(plan_);
    }

private:
    void add_panel(const Panel& panel) {
        MeshRequest& request = plan_.request;
        plan_.first_side.push_back(static_cast<int>(request.lines.size()));
        MeshRegion region{panel.frame, {panel.size[0], panel.size[1]}, panel.area, {}};
        for (const Side& side : panel.sides) {
            if (side.kind != SideKind::inner) {
                region.boundary.emplace_back(request.lines.size(), cross(side.frame.along, side.inwards) > 0);
            }
            request.lines.push_back(side.segment());
        }
        request.regions.push_back(std::move(region));
    }

    /// No cell gets smaller than the distance at which nodes snap together.
    void focus_on(Point at, int levels) {
        levels = std::min(levels, static_cast<int>(std::log2(ratio(plan_.request.size, 0.7 * node_snap))));
        if (levels > 0 && !grillage_) {
            plan_.request.foci.push_back({at, levels});
        }
    }

    /// Thin-plate moments are infinite at a re-entrant corner, at an obtuse one between supports, and where a support
    /// ends.
    static int levels_between(const Side& first, const Side& second, Point corner) {
        const Direction onward = Segment{corner, second.segment().middle()}.direction();
        const double bend = dot(Segment{first.segment().middle(), corner}.direction(), onward);
        const bool reentrant = dot(onward, first.inwards) < -0.2;
        const bool held = !first.bearings.empty() && !second.bearings.empty();
        if (reentrant) {
            return held ? 4 : 2;
        }
        if (bend > 0.97) {
            return first.bearings.empty() != second.bearings.empty() ? 2 : 0;
        }
        return held && bend > 0.2 ? 4 : 0;
    }

    void add_details(const Panel& panel) {
        for (std::size_t first = 0; first < panel.sides.size() && !panel.rectangular; ++first) {
            const Side& side = panel.sides[first];
            if (side.kind == SideKind::inner) {
                focus_on(side.segment().from, 2);
                focus_on(side.segment().to, 2);
                continue;
            }
            for (const Side& next : panel.sides) {
                if (&next != &side && next.kind != SideKind::inner &&
                    distance(side.segment().to, next.frame.origin) <= node_snap && !in_one_curve(panel, side, next)) {
                    focus_on(next.frame.origin, levels_between(side, next, next.frame.origin));
                }
            }
        }
        std::ranges::transform(panel.walls, std::back_inserter(plan_.request.guides), &WallPiece::place);
        for (const Thickening& zone : panel.thickenings) {
            for (std::size_t edge = 0; edge < zone.outline.size() && zone.outline.size() == 4; ++edge) {
                const Segment line = edge_of(zone.outline, edge);
                for (const Interval& inside : panel.stretches_of(line, tolerance)) {
                    plan_.request.guides.push_back({line.frame().at(inside.from), line.frame().at(inside.to)});
                }
            }
        }
        for (const LoadPiece& piece : panel.loads) {
            if (piece.load.kind == ElementKind::point_load) {
                focus_on(floor_->point_loads[piece.load.index].at, 1);
            }
        }
    }

    void hold(int column, Point at) {
        plan_.request.points.push_back(at);
        plan_.point_columns.push_back(column);
    }

    void build_in(int column, bool halve_faces) {
        const Polygon outline = floor_->columns[column].core();
        for (std::size_t edge = 0; edge < outline.size(); ++edge) {
            const Segment face = edge_of(outline, edge);
            if (halve_faces) {
                plan_.request.lines.insert(plan_.request.lines.end(),
                                           {{face.from, face.middle()}, {face.middle(), face.to}});
            } else {
                plan_.request.lines.push_back(face);
            }
        }
        plan_.solid_columns.push_back(column);
    }

    void add_columns_under_slabs() {
        std::map<int, Point> places;
        for (const int index : scope_->panels) {
            const Panel& panel = layout_->panels[index];
            for (const int column : panel.columns) {
                const Point centre = floor_->columns[column].at;
                const Side& nearest = std::ranges::min(
                    panel.sides, {}, [&](const Side& side) { return raw(distance(centre, side.segment())); });
                const Point at = panel.holds(centre) ? centre : nearest.segment().nearest(centre);
                Point& best = places.try_emplace(column, at).first->second;
                best = distance(at, centre) < distance(best, centre) ? at : best;
            }
        }
        const bool built_in = floor_->settings.column_supports == ColumnSupports::built_in;
        for (const auto& [column, at] : places) {
            plan_.request.key_points.push_back(at);
            focus_on(at, 1);
            if (built_in || floor_->columns[column].shaped()) {
                build_in(column, true);
                std::ranges::for_each(floor_->columns[column].core(), [this](Point corner) { focus_on(corner, 2); });
            } else {
                hold(column, at);
            }
        }
    }

    /// Beams that cross inside a column rest on it there. Two points so close together would clamp them.
    void hold_beams(int column, const std::vector<Frame>& beams) {
        const Column& own = floor_->columns[column];
        std::optional<Point> meeting;
        for (const Frame& first : beams) {
            for (const Frame& second : beams) {
                const std::optional<Point> at = crossing(first, second);
                if (at && depth_in(own.outline(), *at) >= -tolerance &&
                    (!meeting || distance(*at, own.at) < distance(*meeting, own.at))) {
                    meeting = at;
                }
            }
        }
        for (const Frame& beam : beams) {
            hold(column, meeting && magnitude(beam.local(*meeting).y) <= node_snap ? *meeting : beam.origin);
        }
    }

    /// Whatever the settings, since a pin at a beam would leave out what they carry.
    void add_piers() {
        for (const int index : scope_->panels) {
            for (const int column : layout_->panels[index].piers) {
                if (std::ranges::count(plan_.solid_columns, column) == 0) {
                    build_in(column, false);
                    piers_.insert(column);
                    std::ranges::for_each(floor_->columns[column].core(),
                                          [this](Point corner) { focus_on(corner, 1); });
                }
            }
        }
    }

    void add_columns_under_beams() {
        const Framing& framing = layout_->framing;
        std::map<int, std::vector<Frame>> resting;
        for (const int index : scope_->beams) {
            const FramedBeam& beam = framing.beams[index];
            for (const BeamNode& beam_node : framing.lines[beam.line].nodes) {
                if (const int column = framing.at(beam_node).column; column >= 0 && beam.stretch.holds(beam_node.at)) {
                    resting[column].push_back(
                        {beam.axis.frame().at(beam.on_beam(beam_node.at)), beam.axis.direction()});
                }
            }
        }
        for (const auto& [column, beams] : resting) {
            const Column& own = floor_->columns[column];
            if (!piers_.contains(column) && floor_->settings.column_supports == ColumnSupports::point &&
                !own.shaped()) {
                hold_beams(column, beams);
                continue;
            }
            if (!piers_.contains(column)) {
                build_in(column, false);
            }
            // A beam whose axis passes the column is cast with it all the same.
            for (const Frame& beam : beams) {
                if (const Length far = own.size_x + own.size_y;
                    stretches_in(own.core(), {beam.at(-far), beam.at(far)}, -node_snap).empty()) {
                    hold(column, beam.origin);
                }
            }
        }
    }

    const Floor* floor_;
    const Layout* layout_;
    const Scope* scope_;
    bool grillage_;
    std::set<int> piers_;
    MeshPlan plan_;
};

} // namespace

MeshPlan plan_mesh(const Floor& floor, const Layout& layout, const Scope& scope) {
    return MeshPlanner(floor, layout, scope).plan();
}

Length usual_span(const Layout& layout, const Scope& scope) {
    std::vector<std::pair<Length, Area>> spans;
    Area total;
    for (const int index : scope.panels) {
        const Panel& panel = layout.panels[index];
        // A balcony bends as half of a span twice as long.
        spans.emplace_back(panel.cantilever() ? std::min(2.0 * panel.lx.value, panel.ly.value) : panel.lx.value,
                           panel.area);
        total += panel.area;
    }
    std::sort(spans.begin(), spans.end());
    Length span = unit::m(4);
    Area passed;
    for (auto next = spans.begin(); next != spans.end() && passed < 0.4993 * total; ++next) {
        span = next->first;
        passed += next->second;
    }
    return span;
}

} // namespace lajedo
