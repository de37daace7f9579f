#include "core/io/dxf/polylines.hpp"

namespace lajedo::dxf {

namespace {

/// A place on a centre line, with its heading and half its width there.
struct Station {
    Point at;
    Direction heading;
    Length half_width;
};

std::vector<Station> stations_along(const Vertex& from, Point to) {
    Chain points{from.at};
    add_side(points, to, from.bulge);
    const Point chord = to - from.at;
    const double bearing = std::atan2(raw(chord.y), raw(chord.x));
    std::vector<Station> stations;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double share = static_cast<double>(i) / static_cast<double>(points.size() - 1);
        stations.push_back({points[i], direction_at(from_raw<Angle>(bearing + (4 * share - 2) * std::atan(from.bulge))),
                            (from.start_width + (from.end_width - from.start_width) * share) / 2.0});
    }
    return stations;
}

/// `hand` is 1 for the face on the left, and -1 for that on the right.
Point on_face(const Station& station, double hand) {
    return station.at + station.heading.left() * (station.half_width * hand);
}

/// Takes a face round a corner: by a mitre, or by a step where the mitre would be a long spike.
void add_corner(Chain& face, const Station& in, const Station& out, double hand) {
    const double cosine = dot(in.heading, out.heading);
    const double sine = cross(in.heading, out.heading);
    const Length run = in.half_width == out.half_width ? in.half_width * (-hand * sine / (1 + cosine))
                                                       : (in.half_width * cosine - out.half_width) * (hand / sine);
    if (cosine > -0.95 && magnitude(run) <= 6.0 * std::max(in.half_width, out.half_width)) {
        face.push_back(on_face(in, hand) + in.heading * run);
    } else {
        face.insert(face.end(), {on_face(in, hand), on_face(out, hand)});
    }
}

Chain face_of(const std::vector<std::vector<Station>>& sides, bool closed, double hand) {
    Chain face;
    for (std::size_t i = 0; i < sides.size(); ++i) {
        if (i > 0 || closed) {
            add_corner(face, sides[(i + sides.size() - 1) % sides.size()].back(), sides[i].front(), hand);
        } else {
            face.push_back(on_face(sides[i].front(), hand));
        }
        std::for_each(sides[i].begin() + 1, sides[i].end() - 1,
                      [&](const Station& station) { face.push_back(on_face(station, hand)); });
    }
    face.push_back(closed ? face.front() : on_face(sides.back().back(), hand));
    return face;
}

} // namespace

Vertex read_vertex(const FileRecord& groups, Length start_width, Length end_width) {
    const auto width = [&](int code, Length otherwise) {
        return magnitude(unit::m(groups.number(code, raw(otherwise))));
    };
    return {groups.point(10), groups.number(42), width(40, start_width), width(41, end_width)};
}

Length Polyline::greatest_width() const {
    Length greatest{};
    for (std::size_t i = 0; i + (closed ? 0 : 1) < vertices.size(); ++i) {
        greatest = std::max({greatest, vertices[i].start_width, vertices[i].end_width});
    }
    return greatest;
}

Chain Polyline::centre_line() const {
    Chain points;
    double bulge = 0;
    for (const Vertex& vertex : vertices) {
        add_side(points, vertex.at, std::exchange(bulge, vertex.bulge));
    }
    if (closed && points.size() > 1) {
        add_side(points, vertices.front().at, bulge);
    }
    return points;
}

std::vector<Chain> Polyline::faces() const {
    const Length speck = greatest_width() * 1e-6;
    std::vector<std::vector<Station>> sides;
    for (std::size_t i = 0; i + (closed ? 0 : 1) < vertices.size(); ++i) {
        if (const Point to = vertices[(i + 1) % vertices.size()].at; distance(vertices[i].at, to) > speck) {
            sides.push_back(stations_along(vertices[i], to));
        }
    }
    if (sides.empty()) {
        return {};
    }
    const bool ring = closed || distance(vertices.front().at, vertices.back().at) <= speck;
    std::vector<Chain> faces{face_of(sides, ring, -1), face_of(sides, ring, 1)};
    if (!ring) {
        faces[0].insert(faces[0].end(), faces[1].rbegin(), faces[1].rend());
        faces[0].push_back(faces[0].front());
        faces.pop_back();
    }
    // The inner face of a filled disc is a single point, and so is the tip of an arrow.
    for (Chain& face : faces) {
        face.erase(std::unique(face.begin(), face.end(), [&](Point a, Point b) { return distance(a, b) <= speck; }),
                   face.end());
    }
    std::erase_if(faces, [](const Chain& face) { return face.size() < 2; });
    return faces;
}

// Each vertex gives every element's distance along the mitre. The style's offsets, the scale and the justification are
// already in those distances.
std::vector<Chain> multiline_elements(const FileRecord& mline) {
    std::vector<Chain> elements;
    std::size_t vertices = 0;
    mline.for_each_part(11, [&](const FileRecord& vertex) {
        const Point at = vertex.point(11);
        const Point mitre = vertex.point(13);
        std::size_t element = 0;
        vertex.for_each_part(74, [&](const FileRecord& distances) {
            elements.resize(std::max(elements.size(), element + 1));
            elements[element++].push_back(at + mitre * distances.number(41));
        });
        ++vertices;
    });
    if (std::ranges::any_of(elements, [&](const Chain& element) { return element.size() != vertices; })) {
        return {};
    }
    if (mline.flag(71, 2)) {
        std::ranges::for_each(elements, [](Chain& element) { element.push_back(element.front()); });
    }
    return elements;
}

} // namespace lajedo::dxf
