#include "core/edit/face_snaps.hpp"

#include "core/edit/element_faces.hpp"

namespace lajedo {

namespace {

class NearConcrete {
public:
    NearConcrete(const Floor& floor, const SnapQuery& query) : query_(&query) {
        for (const ElementIndex id : members_near(floor, query.cursor, query.reach)) {
            if (id.kind == ElementKind::wall || (query.ignored != nullptr && query.ignored->contains(id))) {
                continue;
            }
            outlines_.push_back(footprint(floor, id));
            if (breadth_of(floor, id) >= 0.9 * query.reach) {
                add_member(floor, id);
            }
        }
        constexpr std::size_t most_faces = 24;
        std::ranges::sort(faces_, {}, [&](const ElementFace& face) { return raw(distance(query.cursor, face.line)); });
        faces_.resize(std::min(faces_.size(), most_faces));
    }

    [[nodiscard]] FaceSnaps snaps(const std::vector<Segment>& axes) const {
        FaceSnaps found{points_};
        for (auto face = faces_.begin(); face != faces_.end(); ++face) {
            if (!found.face && !buried(face->line.nearest(query_->cursor))) {
                found.face = face->line;
            }
            add_meetings(found.points, *face, axes);
            for (auto other = faces_.begin(); other != face; ++other) {
                if (const auto at =
                        other->element != face->element ? crossing(face->line, other->line) : std::nullopt) {
                    found.points.push_back({*at, SnapKind::corner});
                }
            }
        }
        std::erase_if(found.points, [&](const Snap& snap) {
            return distance(snap.at, query_->cursor) > query_->reach || buried(snap.at);
        });
        return found;
    }

private:
    static Length breadth_of(const Floor& floor, ElementIndex id) {
        if (id.kind == ElementKind::column) {
            return std::max(floor.columns[id.index].size_x, floor.columns[id.index].size_y);
        }
        return id.kind == ElementKind::beam ? floor.beams[id.index].width : floor.bearing_walls[id.index].thickness;
    }

    void add_member(const Floor& floor, ElementIndex id) {
        for (const ElementFace& face : faces_of(floor, id)) {
            if (face.end) {
                points_.insert(points_.end(), {{face.line.from, SnapKind::corner}, {face.line.to, SnapKind::corner}});
            }
            if (distance(query_->cursor, face.line) <= query_->reach) {
                faces_.push_back(face);
            }
        }
        if (id.kind == ElementKind::column) {
            const Column& column = floor.columns[id.index];
            const std::vector<Point> handles = handles_of(column);
            for (std::size_t i = 1; i < handles.size(); ++i) {
                points_.push_back({handles[i], column.round || i % 2 == 0 ? SnapKind::midpoint : SnapKind::corner});
            }
        }
    }

    /// Where an axis, or a line at right angles from the last point, meets a face.
    void add_meetings(std::vector<Snap>& points, const ElementFace& face, const std::vector<Segment>& axes) const {
        for (const Segment& axis : axes) {
            if (const std::optional<Point> at = crossing(axis, face.line)) {
                points.push_back({*at, SnapKind::crossing});
            }
        }
        if (query_->anchor && !face.curved && distance(*query_->anchor, face.line) > tolerance) {
            const Length along = face.line.frame().local(*query_->anchor).x;
            if (Interval{{}, face.line.length()}.holds(along)) {
                points.push_back({face.line.frame().at(along), SnapKind::perpendicular});
            }
        }
    }

    [[nodiscard]] bool buried(Point p) const {
        return std::ranges::any_of(outlines_, [&](const Polygon& outline) { return depth_in(outline, p) > tolerance; });
    }

    const SnapQuery* query_;
    std::vector<Polygon> outlines_;
    std::vector<ElementFace> faces_; ///< within reach, the nearest first
    std::vector<Snap> points_;
};

} // namespace

FaceSnaps face_snaps(const Floor& floor, const SnapQuery& query, const std::vector<Segment>& axes) {
    return NearConcrete(floor, query).snaps(axes);
}

} // namespace lajedo
