#include "core/geometry/disjoint_sets.hpp"
#include "core/layout/stages.hpp"

namespace lajedo {

namespace {

/// A slab that ends nearer than this to a support does not overhang it.
constexpr Length least_overhang = unit::cm(30) + tolerance;

Length gap_between(const Segment& a, const Segment& b) {
    return crossing(a, b) ? Length{}
                          : std::min({distance(a.from, b), distance(a.to, b), distance(b.from, a), distance(b.to, a)});
}

Length gap_to_beams(const Panel& panel, const Segment& edge) {
    Length gap = unit::m(1e9);
    for (const Side& side : panel.sides) {
        gap = side.bearings.empty() ? gap : std::min(gap, gap_between(edge, side.segment()));
    }
    return gap;
}

Length gap_to_supports(const Floor& floor, const Panel& panel, const Segment& edge) {
    Length gap = gap_to_beams(panel, edge);
    for (const std::vector<int>* columns : {&panel.columns, &panel.piers}) {
        for (const int index : *columns) {
            const Column& column = floor.columns[index];
            const Polygon outline =
                distance(column.at, edge) < gap + column.size_x + column.size_y ? column.outline() : Polygon{};
            for (std::size_t face = 0; face < outline.size(); ++face) {
                gap = std::min(gap, gap_between(edge, edge_of(outline, face)));
            }
        }
    }
    return gap;
}

bool is_outer_and_free(const Side& side) {
    return side.free() && side.kind == SideKind::outer;
}

/// `joined` are the panels that make one slab with this one, itself among them.
void add_overhangs_of(const Floor& floor, int index, const std::vector<int>& joined, std::vector<Panel>& panels) {
    for (int number = 0; number < panels[index].side_count(); ++number) {
        const Side& side = panels[index].sides[number];
        if (!is_outer_and_free(side)) {
            continue;
        }
        Overhang found{side.segment(), side.inwards, unit::m(1e9)};
        for (const int other : joined) {
            found.reach = std::min(found.reach, gap_to_supports(floor, panels[other], found.edge));
        }
        // Only a support that lies behind the edge can be its root. That leaves out the ends of an overhang, the sides
        // of a notch, and the edge of a span.
        const auto behind = [&](Point p) { return dot(p - side.frame.origin, side.inwards) > least_overhang; };
        const auto holds_from_behind = [&](int other) {
            const Panel& panel = panels[other];
            return std::ranges::all_of(panel.columns,
                                       [&](int column) {
                                           return behind(floor.columns[column].at) ||
                                                  distance(floor.columns[column].at, found.edge) >
                                                      found.reach + panel.lx.value / 2.0;
                                       }) &&
                   std::ranges::all_of(panel.sides, [&](const Side& held) {
                       return held.bearings.empty() ||
                              gap_between(held.segment(), found.edge) > found.reach + tolerance ||
                              behind(held.segment().nearest(found.edge.middle()));
                   });
        };
        if (found.reach <= least_overhang || found.reach > unit::m(1e8) ||
            !std::ranges::all_of(joined, holds_from_behind)) {
            continue;
        }
        for (const int other : joined) {
            found.side = other == index ? number : -1;
            if (std::ranges::any_of(panels[other].sides, [&](const Side& own) {
                    return found.covers(own.segment().nearest(found.edge.middle()));
                })) {
                panels[other].overhangs.push_back(found);
            }
        }
    }
}

/// The point where two free sides meet in a corner that sticks out, if they do.
std::optional<Point> free_corner(const Side& first, const Side& second) {
    if (!is_outer_and_free(first) || !is_outer_and_free(second) || dot(first.inwards, second.inwards) > 0.7) {
        return std::nullopt;
    }
    const Segment other = second.segment();
    for (const Point& end : {first.segment().from, first.segment().to}) {
        if (std::min(distance(end, other.from), distance(end, other.to)) <= closable_gap &&
            dot(other.middle() - end, first.inwards) > tolerance) {
            return end;
        }
    }
    return std::nullopt;
}

/// Two free sides that each start at a beam still overhang, where their corner lies past all the beams.
void add_free_corners(const Floor& floor, int index, const std::vector<int>& joined, std::vector<Panel>& panels) {
    Panel& panel = panels[index];
    const auto lies_past_the_supports = [&](Point corner, Direction outwards) {
        return std::ranges::all_of(joined, [&](int other) {
            return panels[other].columns.empty() && std::ranges::all_of(panels[other].sides, [&](const Side& held) {
                       return held.bearings.empty() ||
                              std::min(dot(corner - held.segment().from, outwards),
                                       dot(corner - held.segment().to, outwards)) > least_overhang;
                   });
        });
    };
    const auto overhangs = [&](int side) { return std::ranges::count(panel.overhangs, side, &Overhang::side) > 0; };
    for (int first = 0; first < panel.side_count(); ++first) {
        for (int second = 0; second < first; ++second) {
            const std::optional<Point> corner = free_corner(panel.sides[first], panel.sides[second]);
            if (!corner || overhangs(first) || overhangs(second)) {
                continue;
            }
            const Point inside = panel.inwards(first) * unit::m(1) + panel.inwards(second) * unit::m(1);
            const Length reach = panel.distance_to_support(floor, *corner);
            if (reach < unit::m(1e8) && lies_past_the_supports(*corner, Segment{inside, {}}.direction())) {
                panel.overhangs.push_back({panel.side_segment(second), panel.inwards(second), reach, second});
                panel.overhangs.push_back({panel.side_segment(first), panel.inwards(first), reach, first});
            }
        }
    }
}

/// Balconies that are joined side by side along one line of beams are each a cantilever. Returns whether they are.
bool make_cantilevers(const std::vector<int>& joined, std::vector<Panel>& panels) {
    const auto borne = [](const Side& side) { return !side.bearings.empty(); };
    const auto first = std::ranges::find_if(panels[joined.front()].sides, borne);
    const auto hangs = [&](int index) {
        const Panel& panel = panels[index];
        return panel.columns.empty() && panel.piers.empty() && std::ranges::any_of(panel.sides, borne) &&
               std::ranges::all_of(panel.sides, [&](const Side& side) {
                   return !borne(side) || (side.kind != SideKind::inner && dot(side.inwards, first->inwards) > 0.999 &&
                                           magnitude(first->frame.local(side.frame.origin).y) <= closable_gap);
               });
    };
    if (joined.size() < 2 || !std::ranges::all_of(joined, hangs)) {
        return false;
    }
    for (const int index : joined) {
        std::vector<Side>& sides = panels[index].sides;
        panels[index].root = static_cast<int>(std::ranges::find_if(sides, borne) - sides.begin());
        for (Side& side : sides) {
            if (borne(side)) {
                side.support = side.detected = Support::fixed;
            }
        }
    }
    return true;
}

} // namespace

bool hangs_from_its_beams(const Panel& panel) {
    const auto faces_a_tip = [&](int index) {
        const Side& root = panel.sides[index];
        const Point start = root.segment().middle();
        const std::vector<Interval> ahead =
            panel.stretches_of({start, start + root.inwards * (panel.depth_from(index) + unit::m(1))}, -tolerance);
        return !ahead.empty() && std::ranges::any_of(panel.sides, [&](const Side& tip) {
            return is_outer_and_free(tip) &&
                   distance(start + root.inwards * ahead.front().to, tip.segment()) <= 4.0 * tolerance &&
                   gap_to_beams(panel, tip.segment()) > ahead.front().to / 2.0;
        });
    };
    for (int index = 0; index < panel.side_count(); ++index) {
        if (const Side& side = panel.sides[index];
            !side.free() && (side.bearings.empty() || side.kind == SideKind::inner || !faces_a_tip(index))) {
            return false;
        }
    }
    return true;
}

void find_overhangs(const Floor& floor, Layout& layout) {
    DisjointSets slabs(layout.panels.size());
    for (const SupportLine& line : layout.support_lines) {
        if (line.second && layout.panels[line.first.panel].sides[line.first.side].kind == SideKind::joined) {
            slabs.join(line.first.panel, line.second->panel);
        }
    }
    std::map<int, std::vector<int>> groups;
    for (int index = 0; index < std::ssize(layout.panels); ++index) {
        if (const Panel& panel = layout.panels[index];
            !panel.refused() && !panel.cantilever() && !panel.flight && (panel.has_free_side() || !panel.rectangular)) {
            groups[slabs.find(index)].push_back(index);
        }
    }
    for (const auto& entry : groups) {
        if (make_cantilevers(entry.second, layout.panels)) {
            continue;
        }
        for (const int index : entry.second) {
            add_overhangs_of(floor, index, entry.second, layout.panels);
            add_free_corners(floor, index, entry.second, layout.panels);
        }
    }
}

} // namespace lajedo
