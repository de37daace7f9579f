#include "core/drawing/outlines.hpp"

#include "core/geometry/spatial_index.hpp"

namespace lajedo {
namespace {

/// An end this near to the axis of another beam meets it.
constexpr Length reach = unit::cm(16);

/// The two corners at a beam's end, right then left as seen looking outwards. Against another beam they lie on its
/// far face, which mitres a corner and buries the end of a T.
std::array<Point, 2> end_corners(const Frame& end, std::size_t beam, const std::vector<Segment>& links,
                                 const std::vector<std::size_t>& owners, const std::vector<Length>& widths,
                                 const SpatialIndex& index) {
    const Length half = widths[beam] / 2.0;
    std::array square{end.at({}, -half), end.at({}, half)};
    std::array corners = square;
    for (const int link : index.near(bounds(end.origin))) {
        const Frame met = links[link].frame();
        const std::size_t other = owners[link];
        if (other == beam ||
            distance(end.origin, links[link]) > std::min(widths[other] / 2.0 + 2.0 * tolerance, reach)) {
            continue;
        }
        const double sine = cross(met.along, end.along);
        if (std::abs(sine) < 0.55) {
            return square;
        }
        const Frame far_face{met.at({}, (sine > 0 ? 0.5 : -0.5) * widths[other]), met.along};
        for (std::size_t i = 0; i < 2; ++i) {
            corners[i] = crossing(Frame{square[i], end.along}, far_face).value_or(square[i]);
        }
    }
    return corners;
}

} // namespace

std::vector<Polygon> beam_bodies(const std::vector<std::vector<Point>>& paths, const std::vector<Length>& widths) {
    std::vector<Segment> links;
    std::vector<std::size_t> owners;
    for (std::size_t beam = 0; beam < paths.size(); ++beam) {
        for (std::size_t link = 0; link + 1 < paths[beam].size(); ++link) {
            links.push_back(edge_of(paths[beam], link));
            owners.push_back(beam);
        }
    }
    const SpatialIndex index(links, reach);
    std::vector<Polygon> bodies;
    for (std::size_t beam = 0; beam < paths.size(); ++beam) {
        const std::vector<Point>& path = paths[beam];
        const std::size_t count = path.size();
        const auto start =
            end_corners({path.front(), -edge_of(path, 0).direction()}, beam, links, owners, widths, index);
        const auto end =
            end_corners({path.back(), edge_of(path, count - 2).direction()}, beam, links, owners, widths, index);
        Polygon& body = bodies.emplace_back(band_along(path, widths[beam]));
        body.front() = start[1];
        body[count - 1] = end[0];
        body[count] = end[1];
        body.back() = start[0];
    }
    return bodies;
}

// A face is drawn only where no other body lies just outside it.
std::vector<Point> joint_outline(const std::vector<Polygon>& bodies) {
    const Length outside = unit::mm(6);
    std::vector<Box> boxes;
    std::ranges::transform(bodies, std::back_inserter(boxes), [](const Polygon& body) { return bounds(body); });
    const SpatialIndex index(boxes);
    std::vector<Point> strokes;
    for (int body = 0; body < std::ssize(bodies); ++body) {
        for (std::size_t side = 0; side < bodies[body].size(); ++side) {
            const Segment face = edge_of(bodies[body], side);
            const Frame frame = face.frame();
            const Segment probe{frame.at({}, -outside), frame.at(face.length(), -outside)};
            std::vector<Interval> hidden;
            for (const int other : index.near(bounds(probe))) {
                if (other != body) {
                    std::ranges::copy(stretches_in(bodies[other], probe, {}), std::back_inserter(hidden));
                }
            }
            for (const Interval& shown : remainder({{}, face.length()}, std::move(hidden), 2.0 * outside)) {
                strokes.insert(strokes.end(), {frame.at(shown.from), frame.at(shown.to)});
            }
        }
    }
    return strokes;
}

} // namespace lajedo
