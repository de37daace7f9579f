#include "core/axis_model/axis_model.hpp"

#include "core/axis_model/steps.hpp"
#include "core/geometry/faces.hpp"

namespace lajedo {

namespace {

void number_pieces(AxisModel& model, std::size_t drawn_beams) {
    Origins& origins = model.origins;
    origins.by_beam.resize(drawn_beams);
    for (int index = 0; index < std::ssize(origins.pieces); ++index) {
        if (Piece& piece = origins.pieces[index]; piece.of_a_beam()) {
            std::vector<int>& earlier = origins.by_beam[piece.element.index];
            if (!earlier.empty()) {
                piece.start = origins.pieces[earlier.back()].start + model.floor.beams[earlier.back()].axis().length();
            }
            earlier.push_back(index);
        }
    }
}

/// Whether one column makes most of a bay's outline.
bool within_a_column(const Floor& floor, const SpatialIndex& columns, const Polygon& bay) {
    return std::ranges::any_of(columns.near(bounds(bay[0]).grown(unit::m(5))), [&](int index) {
        const Column& column = floor.columns[index];
        if (area(bay) > 1.2 * column.size_x * column.size_y + unit::cm2(900)) {
            return false;
        }
        const Polygon outline = column.outline(unit::cm(8));
        Length all;
        Length inside;
        for (std::size_t edge = 0; edge < bay.size(); ++edge) {
            all += edge_of(bay, edge).length();
            inside += total_length(stretches_in(outline, edge_of(bay, edge), {}));
        }
        return inside > 0.6 * all;
    });
}

} // namespace

AxisModel axis_model_of(const Floor& drawn, const Validation& validation, Problems& problems) {
    Draft draft(drawn);
    add_pieces(draft);
    straighten_jogs(draft, problems);
    close_gaps(draft, problems);
    seat_on_walls(draft);
    link_through_columns(draft);
    fit_slabs(draft, validation);
    number_pieces(draft, drawn.beams.size());
    return {std::move(draft.floor), std::move(draft.origins)};
}

void name_drawn_elements(const Origins& origins, Problems& problems) {
    if (origins.beams_as_drawn()) {
        return;
    }
    for (Problem& problem : problems) {
        Selection seen;
        for (ElementIndex& element : problem.elements) {
            element = element.kind == ElementKind::beam ? origins.pieces[element.index].element : element;
        }
        std::erase_if(problem.elements, [&](ElementIndex element) { return !seen.insert(element).second; });
    }
}

std::optional<Box> contact(const Segment& axis, Length width, const Polygon& column) {
    const Frame frame = axis.frame();
    const Length half = width / 2.0 + tolerance;
    Polygon local;
    local.reserve(column.size());
    std::ranges::transform(column, std::back_inserter(local), [&](Point p) { return frame.local(p); });
    const Box strip{{-tolerance, -half}, {axis.length() + tolerance, half}};
    if (!bounds(local).meets(strip)) {
        return std::nullopt;
    }
    const Box box =
        bounds(clipped_to(std::move(local), rectangle({}, {strip.low.x, strip.high.x}, {strip.low.y, strip.high.y})));
    return !box.empty() && std::max(box.width(), box.height()) > 1.5 * closable_gap ? std::optional(box) : std::nullopt;
}

bool meet_in_height(const Beam& a, const Beam& b) {
    const auto height_of = [](const Beam& beam) {
        return Interval{beam.level.value_or(Length{}) - beam.height, beam.level.value_or(Length{})};
    };
    return common(height_of(a), height_of(b)).length() >= -tolerance;
}

std::vector<Polygon> bays_of(const AxisModel& model) {
    std::vector<Segment> axes;
    std::ranges::transform(model.floor.beams, std::back_inserter(axes), &Beam::axis);
    std::vector<Box> boxes;
    std::ranges::transform(model.floor.columns, std::back_inserter(boxes),
                           [](const Column& column) { return bounds(column.box({})); });
    std::vector<Polygon> bays = enclosed_faces(axes);
    const SpatialIndex beams(axes, tolerance);
    std::erase_if(bays, [&, columns = SpatialIndex(boxes)](const Polygon& bay) {
        // Beams that lie face to face leave no hole between their axes.
        const Point middle = inner_point(bay);
        return within_a_column(model.floor, columns, bay) ||
               std::ranges::any_of(beams.near(bounds(middle).grown(unit::cm(80))), [&](int beam) {
                   return distance(middle, axes[beam]) < model.floor.beams[beam].width / 2.0 + closable_gap;
               });
    });
    for (Polygon& bay : bays) {
        std::ranges::rotate(bay, std::ranges::min_element(bay, {}, [](Point p) { return raw(p.x + 1.001 * p.y); }));
    }
    return bays;
}

} // namespace lajedo
