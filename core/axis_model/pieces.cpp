#include "core/axis_model/steps.hpp"
#include "core/model/column_shapes.hpp"

namespace lajedo {

namespace {

/// A column with an arm this long is a wall to the slab, whether or not beams come to it.
constexpr Length wall_like_arm = unit::m(1.2);

void add_chords(Draft& draft, int index) {
    Beam chord = draft.floor.beams[index];
    const std::vector<Point> points = chord.arc().points();
    chord.bow = {};
    draft.origins.pieces[index].kind = points.size() > 2 ? PieceKind::chord : PieceKind::beam;
    for (std::size_t end = 1; end < points.size(); ++end) {
        chord.from = points[end - 1];
        chord.to = points[end];
        if (end == 1) {
            draft.floor.beams[index] = chord;
        } else {
            draft.add(chord, {{ElementKind::beam, index}, PieceKind::chord});
        }
    }
}

/// The length of a string drawn tight around a polygon, by the mean of its widths (Cauchy's formula).
Length girth_of(const Polygon& polygon) {
    constexpr int directions = 90;
    Length widths;
    for (int step = 0; step < directions; ++step) {
        const Frame frame{polygon[0], direction_at(unit::degree(180.0 * (step + 0.5) / directions))};
        Box box;
        std::ranges::for_each(polygon, [&](Point p) { box.add(frame.local(p)); });
        widths += box.width();
    }
    return widths * (std::numbers::pi / directions);
}

/// A column turns about `at`, which so becomes its centroid. Punching takes it by its sizes, which so become those of
/// a rectangle with its girth.
void centre_shape(Column& column) {
    const Point middle = centroid(column.shape);
    column.at = column.centre();
    std::ranges::for_each(column.shape, [&](Point& corner) { corner = corner - middle; });
    const double scale = std::min(ratio(girth_of(column.shape), 2.0 * (column.size_x + column.size_y)), 1.0);
    column.size_x *= scale;
    column.size_y *= scale;
}

void add_arms(Draft& draft, int column) {
    const std::vector<Arm> arms = arms_of(draft.floor.columns[column]);
    const std::vector<int> near = draft.beam_index.near(bounds(draft.columns[column]).grown(unit::cm(80)));
    if (std::ranges::any_of(near, [&](int beam) { return draft.reaches(beam, column); }) ||
        std::ranges::any_of(arms, [](const Arm& arm) { return arm.axis.length() > wall_like_arm; })) {
        for (const Arm& arm : arms) {
            draft.add_support({ElementKind::column, column}, PieceKind::wall, arm.axis, arm.thickness);
            draft.has_arms[column] = true;
        }
    }
}

} // namespace

void add_pieces(Draft& draft) {
    for (int beam = 0, drawn = draft.count(); beam < drawn; ++beam) {
        if (draft.floor.beams[beam].bow != Length{}) {
            add_chords(draft, beam);
        }
    }
    for (int index = 0; index < std::ssize(draft.floor.bearing_walls); ++index) {
        const BearingWall& wall = draft.floor.bearing_walls[index];
        draft.add_support({ElementKind::bearing_wall, index}, PieceKind::wall, wall.axis(), wall.thickness);
    }
    draft.index_beams();
    const int without_arms = draft.count();
    for (int column = 0; column < std::ssize(draft.columns); ++column) {
        if (draft.floor.columns[column].shaped()) {
            add_arms(draft, column);
            centre_shape(draft.floor.columns[column]);
        }
    }
    if (draft.count() > without_arms) {
        draft.index_beams();
    }
}

} // namespace lajedo
