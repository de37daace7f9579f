#include "core/edit/element_faces.hpp"

namespace lajedo {

namespace {

bool has_faces(ElementKind kind) {
    return kind == ElementKind::column || kind == ElementKind::beam || kind == ElementKind::wall ||
           kind == ElementKind::bearing_wall;
}

} // namespace

std::vector<ElementFace> faces_of(const Floor& floor, ElementIndex which) {
    const Polygon outline = has_faces(which.kind) ? footprint(floor, which) : Polygon{};
    const bool column = which.kind == ElementKind::column;
    const bool curved = column ? floor.columns[which.index].round : outline.size() > 4;
    std::vector<ElementFace> faces;
    for (std::size_t edge = 0; edge < outline.size(); ++edge) {
        // The outline of a beam runs up one side and back down the other.
        const bool end = !column && (edge + 1) % (outline.size() / 2) == 0;
        faces.push_back({which, edge_of(outline, edge), curved && !end, end});
    }
    return faces;
}

std::vector<ElementIndex> members_near(const Floor& floor, Point p, Length reach) {
    std::vector<ElementIndex> found;
    for_each_element(floor, [&](ElementIndex id, const auto&) {
        const Polygon outline = has_faces(id.kind) ? footprint(floor, id) : Polygon{};
        if (bounds(outline).grown(reach).holds(p) && depth_in(outline, p) >= -reach) {
            found.push_back(id);
        }
    });
    return found;
}

std::optional<ElementFace> face_at(const Floor& floor, Point p, Length reach, std::optional<ElementIndex> except) {
    std::optional<ElementFace> best;
    Length least{};
    for (const ElementIndex id : members_near(floor, p, reach)) {
        // Where faces lie close together, the element under the pointer wins, and a column before what it carries.
        const bool inside = depth_in(footprint(floor, id), p) >= Length{};
        const Length handicap = reach * ((inside ? 0 : 0.3) + (id.kind == ElementKind::column ? 0 : 0.1));
        for (const ElementFace& face : id != except ? faces_of(floor, id) : std::vector<ElementFace>{}) {
            if (const Length score = distance(p, face.line) + handicap; !face.end && (!best || score < least)) {
                best = face;
                least = score;
            }
        }
    }
    return best;
}

std::vector<Point> handles_of(const Column& column) {
    std::vector<Point> handles{column.at};
    if (column.round) {
        const Length radius = column.size_x / 2.0;
        for (const Direction side : {Direction{0, -1}, Direction{1, 0}, Direction{0, 1}, Direction{-1, 0}}) {
            handles.push_back(column.at + side * radius);
        }
        return handles;
    }
    Polygon corners = column.outline();
    std::ranges::rotate(corners, std::ranges::min_element(corners, {}, [](Point p) { return raw(p.x + 1.001 * p.y); }));
    for (std::size_t edge = 0; edge < corners.size(); ++edge) {
        handles.insert(handles.end(), {corners[edge], edge_of(corners, edge).middle()});
    }
    return handles;
}

} // namespace lajedo
