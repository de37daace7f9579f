#include "core/geometry/faces.hpp"
#include "core/layout/boundary.hpp"
#include "core/layout/stages.hpp"
#include "core/model/limits.hpp"
#include "core/text/input_error.hpp"

namespace lajedo {
namespace {

void fit_rectangle(Panel& panel) {
    const Polygon corners = corners_of(panel.outline);
    if (corners.size() != 4) {
        return;
    }
    // The mean of the two longer sides, which rounded coordinates disturb least.
    const Point first = corners[1] - corners[0] + corners[2] - corners[3];
    const Point second = corners[2] - corners[1] + corners[3] - corners[0];
    const Frame centred{corners[0] + (first + second) * 0.25,
                        nearest_to_x(Segment{{}, norm(first) > norm(second) ? first : second}.direction())};
    Point half{};
    for (const Point& corner : corners) {
        half = half + Point{magnitude(centred.local(corner).x), magnitude(centred.local(corner).y)} * 0.25;
    }
    const bool square_corners = std::ranges::all_of(corners, [&](Point corner) {
        const Point local = centred.local(corner);
        return magnitude(magnitude(local.x) - half.x) <= tolerance &&
               magnitude(magnitude(local.y) - half.y) <= tolerance;
    });
    if (!square_corners || area(corners) < 3.5 * half.x * half.y) {
        return;
    }
    panel.rectangular = true;
    panel.frame = {centred.at(-half.x, -half.y), centred.along};
    panel.size = {2.0 * half.x, 2.0 * half.y};
}

/// Along the direction that most of the outline follows, and around all of it.
void fit_axes(Panel& panel) {
    const Polygon corners = corners_of(panel.outline);
    Direction best;
    Length most;
    for (std::size_t edge = 0; edge < corners.size(); ++edge) {
        const Direction along = nearest_to_x(edge_of(corners, edge).direction());
        Length following = parallel(along, {}) ? 2.0 * tolerance : Length{};
        for (std::size_t other = 0; other < corners.size(); ++other) {
            const Segment line = edge_of(corners, other);
            following += parallel(line.direction(), along) || parallel(line.direction(), along.left()) ? line.length()
                                                                                                       : Length{};
        }
        if (following > most + tolerance) {
            most = following;
            best = along;
        }
    }
    const Frame turned{corners[0], best};
    Box box;
    std::ranges::for_each(corners, [&](Point p) { box.add(turned.local(p)); });
    panel.frame = {turned.at(box.low), best};
    panel.size = {box.width(), box.height()};
}

/// In reading order, each in the outline's sense and starting with the edge that heads like the outline's first.
std::vector<Polygon> split(const Polygon& outline, std::vector<Segment> cuts) {
    for (std::size_t edge = 0; edge < outline.size(); ++edge) {
        cuts.insert(cuts.begin(), edge_of(outline, edge));
    }
    std::vector<Polygon> pieces = enclosed_faces(cuts);
    // A ring of beams that touches no other is not cut out of the face around it, so it stays inside that panel.
    std::vector<Box> boxes;
    std::ranges::transform(pieces, std::back_inserter(boxes), [](const Polygon& piece) { return bounds(piece); });
    std::erase_if(pieces, [all = pieces, index = SpatialIndex(boxes)](const Polygon& piece) {
        return std::ranges::any_of(index.near(bounds(piece[0])),
                                   [&](int other) { return depth_in(all[other], piece[0]) > 2.0 * tolerance; });
    });
    const Direction heading = edge_of(outline, 0).direction();
    for (Polygon& piece : pieces) {
        if (signed_area(outline) < Area{}) {
            std::ranges::reverse(piece);
        }
        std::ptrdiff_t start = 0;
        for (std::ptrdiff_t edge = 1; edge < std::ssize(piece); ++edge) {
            if (dot(edge_of(piece, edge).direction(), heading) > dot(edge_of(piece, start).direction(), heading)) {
                start = edge;
            }
        }
        std::rotate(piece.begin(), piece.begin() + start, piece.end());
    }
    std::ranges::sort(pieces, {}, [](const Polygon& piece) { return reading_rank(bounds(piece)); });
    return pieces;
}

std::vector<Segment> beams_inside(const Floor& floor, const Slab& slab, const Framing& framing) {
    const Polygon& outline = slab.outline;
    std::vector<Segment> cuts;
    for (const int beam : framing.beam_index.near(bounds(outline).grown(-3.0 * tolerance))) {
        const Segment& axis = framing.beams[beam].axis;
        for (const Interval& inside : stretches_in(outline, axis, 2.0 * tolerance)) {
            if (slab.stair || reaches_a_slab(floor.beams[beam], slab)) {
                cuts.push_back({axis.frame().at(inside.from), axis.frame().at(inside.to)});
            }
        }
    }
    return cuts;
}

/// A slab is divided by the beams that cross it, and where its outline in the axis model touches itself.
std::vector<Polygon> divided_slab(const Floor& floor, const Framing& framing, int index) {
    const Slab& slab = floor.slabs[index];
    const std::vector<Segment> cuts = beams_inside(floor, slab, framing);
    const bool pinched = framing.origins.moved_slabs.contains(index) && crosses_itself(slab.outline);
    std::vector<Polygon> parts = cuts.empty() && !pinched ? std::vector<Polygon>{} : split(slab.outline, cuts);
    return parts.size() < (pinched ? 1U : 2U) ? std::vector<Polygon>{slab.outline} : parts;
}

/// Slabs that overlap are both refused, so that no load is counted twice.
std::vector<bool> find_overlaps(const Floor& floor, const Validation& validation, Problems& problems) {
    std::vector<Box> boxes;
    boxes.reserve(floor.slabs.size());
    for (std::size_t i = 0; i < floor.slabs.size(); ++i) {
        boxes.push_back(validation.outline_ok[i] ? bounds(floor.slabs[i].outline).grown(-tolerance / 2.0) : Box{});
    }
    const SpatialIndex index(boxes);
    std::vector<bool> overlapping(floor.slabs.size());
    for (int i = 0; i < std::ssize(boxes); ++i) {
        for (const int j : boxes[i].empty() ? std::vector<int>{} : index.near(boxes[i])) {
            if (j > i && !(overlapping[i] && overlapping[j]) &&
                overlap(floor.slabs[i].outline, floor.slabs[j].outline)) {
                overlapping[i] = overlapping[j] = true;
                problems.push_back(problem_about(
                    floor, {{ElementKind::slab, i}, {ElementKind::slab, j}}, Severity::refusal, "slabs-overlap",
                    phrase("Slabs %1 overlap. Make them meet on a beam's axis, or delete one.")));
            }
        }
    }
    return overlapping;
}

void shape(const Floor& floor, const SpatialIndex& openings, Panel& panel) {
    fit_rectangle(panel);
    if (!panel.rectangular) {
        fit_axes(panel);
    }
    for (const int opening : floor.openings.empty() ? std::vector<int>{} : openings.near(bounds(panel.outline))) {
        if (overlap(floor.openings[opening].outline, panel.outline)) {
            panel.holes.push_back({opening, floor.openings[opening].outline});
        }
    }
}

} // namespace

std::vector<Panel> form_panels(const Floor& floor, const Validation& validation, const Framing& framing,
                               Problems& problems) {
    const std::vector<bool> overlapping = find_overlaps(floor, validation, problems);
    std::vector<Panel> panels;
    panels.reserve(floor.slabs.size());
    std::vector<Box> boxes;
    std::ranges::transform(floor.openings, std::back_inserter(boxes),
                           [](const Opening& opening) { return bounds(opening.outline); });
    const SpatialIndex openings(boxes);
    std::set<std::string_view> taken;
    for (int index = 0; index < std::ssize(floor.slabs); ++index) {
        const Slab& slab = floor.slabs[index];
        if (!validation.outline_ok[index]) {
            continue;
        }
        const bool refused = overlapping[index] || !validation.slab_ok[index];
        std::vector<Polygon> pieces =
            refused ? std::vector<Polygon>{slab.outline} : divided_slab(floor, framing, index);
        const bool whole = pieces.size() < 2;
        if (!whole && taken.empty()) {
            std::ranges::for_each(floor.slabs, [&](const Slab& other) { taken.insert(other.name); });
        }
        if (std::ssize(panels) + std::ssize(pieces) > most_panels) {
            throw InputError(
                phrase("The floor has more than %1 panels, which is the limit. Divide it into several files.")
                    .with(most_panels));
        }
        int suffix = 0;
        for (Polygon& piece : pieces) {
            Panel& panel = panels.emplace_back();
            panel.name = slab.name;
            while (!whole && taken.contains(panel.name)) {
                panel.name = slab.name + letters(suffix++, 'a');
            }
            panel.slab = index;
            panel.outline = std::move(piece);
            if (refused) {
                panel.refuse();
            }
            shape(floor, openings, panel);
            if (!panel.holes.empty() && boundary_of(panel).empty()) {
                panels.pop_back(); // an opening takes all of it
            }
        }
    }
    return panels;
}

} // namespace lajedo
