#include "core/edit/elements.hpp"

#include "core/geometry/faces.hpp"
#include "core/systems/systems.hpp"
#include "core/text/input_error.hpp"

namespace lajedo {
namespace {

/// With small gaps closed, if the floor is fit to be framed.
std::vector<Segment> framed_axes(const Floor& floor) {
    std::vector<Segment> axes;
    if (validate(floor, system_inputs()).rest_ok) {
        Problems ignored;
        try {
            std::ranges::transform(frame_beams(floor, ignored).beams, std::back_inserter(axes), &FramedBeam::axis);
        } catch (const InputError&) {
            return {}; // it is past a limit, which its solution reports
        }
    }
    return axes;
}

/// What a slab has by edge, for a part of it whose edges are numbered afresh.
template <class Value>
std::map<int, Value> inherited(const std::map<int, Value>& by_edge, const Polygon& whole, const Polygon& part) {
    std::map<int, Value> result;
    for (const auto& [edge, value] : by_edge) {
        for (int own = 0; own < std::ssize(part); ++own) {
            if (shared_stretch(edge_of(part, own), edge_of(whole, edge), 2.0 * tolerance)) {
                result.emplace(own, value);
            }
        }
    }
    return result;
}

} // namespace

void erase(Floor& floor, const Selection& selection) {
    for_each_list(floor, [&](ElementKind kind, auto& list) {
        const auto* first = list.data();
        std::erase_if(
            list, [&](const auto& element) { return selection.contains({kind, static_cast<int>(&element - first)}); });
    });
}

std::vector<ElementIndex> elements_at(const Floor& floor, Point p, Length reach) {
    std::vector<ElementIndex> found;
    for_each_element(floor, [&](ElementIndex id, const auto&) {
        const Polygon ground = footprint(floor, id);
        if (bounds(ground).grown(reach).holds(p) &&
            depth_in(ground, p) >= (id.kind == ElementKind::slab ? Length{} : -reach)) {
            found.push_back(id);
        }
    });
    std::ranges::stable_partition(found, [](ElementIndex id) { return id.kind != ElementKind::slab; });
    return found;
}

Selection elements_in(const Floor& floor, const Box& box, bool crossing) {
    const Polygon window = rectangle({}, {box.low.x, box.high.x}, {box.low.y, box.high.y});
    Selection found;
    for_each_element(floor, [&](ElementIndex id, const auto& element) {
        bool inside = true;
        for_each_point(element, [&](Point p) { inside = inside && box.holds(p); });
        const Polygon ground = crossing ? footprint(floor, id) : Polygon{};
        if (inside || (bounds(ground).meets(box) && overlap(ground, window))) {
            found.insert(id);
        }
    });
    return found;
}

std::vector<Polygon> bays_of(const Floor& floor) {
    std::vector<Polygon> bays = enclosed_faces(framed_axes(floor));
    for (Polygon& bay : bays) {
        // From the lower left corner, so that edge 0 is the lower one.
        std::ranges::rotate(bay, std::ranges::min_element(bay, {}, [](Point p) { return raw(p.x + 1.001 * p.y); }));
    }
    return bays;
}

const Polygon* bay_at(const std::vector<Polygon>& bays, Point p) {
    const Polygon* smallest = nullptr;
    for (const Polygon& bay : bays) {
        if (bounds(bay).holds(p) && depth_in(bay, p) > Length{} &&
            (smallest == nullptr || area(bay) < area(*smallest))) {
            smallest = &bay;
        }
    }
    return smallest;
}

int add_columns_at_crossings(Floor& floor, const Column& column) {
    const std::vector<Segment> axes = framed_axes(floor);
    const SpatialIndex index(axes, tolerance);
    std::vector<Point> places;
    for (const Segment& axis : axes) {
        for (const int other : index.near(bounds(axis))) {
            if (const std::optional<Point> at = crossing(axis, axes[other])) {
                places.push_back(tidy(*at));
            }
        }
    }
    std::ranges::sort(places, {}, [](Point p) { return reading_rank(bounds(p)); });
    const std::size_t before = floor.columns.size();
    for (const Point& at : places) {
        Column fresh = column;
        fresh.at = at;
        add_where_free(floor, std::move(fresh));
    }
    return static_cast<int>(floor.columns.size() - before);
}

void divide_slab(Floor& floor, const Layout& layout, int slab) {
    const Slab whole = floor.slabs[slab];
    std::vector<Slab> parts;
    for (const Panel& panel : layout.panels) {
        if (panel.slab == slab) {
            Slab& part = parts.emplace_back(whole);
            part.id = {};
            part.name = panel.name;
            part.outline = panel.outline;
            std::ranges::transform(part.outline, part.outline.begin(), tidy);
            part.edges = inherited(whole.edges, whole.outline, part.outline);
            part.railings = inherited(whole.railings, whole.outline, part.outline);
            part.top_bars = inherited(whole.top_bars, whole.outline, part.outline);
        }
    }
    if (parts.size() > 1) {
        floor.slabs.insert(floor.slabs.erase(floor.slabs.begin() + slab), parts.begin(), parts.end());
    }
}

void set_support(Floor& floor, const Layout& layout, int panel, int side, std::optional<Support> support) {
    const Panel& chosen = layout.panels[panel];
    divide_slab(floor, layout, chosen.slab);
    const auto first_panel = std::ranges::find(layout.panels, chosen.slab, &Panel::slab) - layout.panels.begin();
    Slab& slab = floor.slabs[chosen.slab + panel - first_panel];
    const Support detected = chosen.sides[side].detected;
    std::optional<Support> next = detected == Support::free ? detected : support;
    for (int edge = 0; edge < std::ssize(chosen.edge_sides); ++edge) {
        if (chosen.edge_sides[edge] != side) {
            continue;
        }
        const Support now = slab.edges.contains(edge) ? slab.edges[edge] : detected;
        next = next.value_or(static_cast<Support>((static_cast<int>(now) + 1) % 3));
        if (*next == detected) {
            slab.edges.erase(edge);
        } else {
            slab.edges[edge] = *next;
        }
    }
}

} // namespace lajedo
