#include "core/lesson/deflected_shape.hpp"

#include "core/drawing/chart.hpp"

namespace lajedo {
namespace {

using unit::mm;

/// A parallel projection that keeps its size as the camera turns.
class Projection {
public:
    Projection(const Box& floor, const Camera& camera, Point room)
        : frame_{floor.centre(), direction_at(-camera.turn)}, tilt_(direction_at(camera.tilt)),
          centre_{room.x / 2.0, 0.54 * room.y},
          shrink_(ratio(room.x, distance(floor.low, floor.high)) * std::min(1.0, 0.72 / tilt_.y)) {}

    [[nodiscard]] Length distance_of(Point p) const { return frame_.local(p).y; }
    [[nodiscard]] Point operator()(Point p, Length down) const {
        const Point local = frame_.local(p);
        return centre_ + Point{local.x, local.y * tilt_.y - down * tilt_.x} * shrink_;
    }

private:
    Frame frame_;
    Direction tilt_;
    Point centre_;
    double shrink_;
};

/// The factor on deflections. It takes only a few round values, so that a change of load or thickness shows in the
/// shape before the factor changes.
double exaggeration_for(Length deepest, Length size) {
    double exaggeration = 2000;
    for (const double next : {1000, 500, 200, 100, 50, 20, 10, 5, 2, 1}) {
        exaggeration = exaggeration * deepest > 0.11 * size ? next : exaggeration;
    }
    return exaggeration;
}

} // namespace

DeflectedShape draw_deflected_shape(const Solution& meshed, const std::string& outlined, const Camera& camera,
                                    Point room) {
    std::vector<std::pair<const Panel*, const PanelField*>> fields;
    Length deepest = mm(1e-6);
    for (std::size_t index = 0; index < meshed.layout.panels.size(); ++index) {
        if (const auto& field = meshed.forces.panels[index].field; field && !meshed.layout.panels[index].refused()) {
            fields.emplace_back(&meshed.layout.panels[index], field.get());
            std::ranges::for_each(field->deflections,
                                  [&](Length deflection) { deepest = std::max(deepest, magnitude(deflection)); });
        }
    }
    const Box extent = bounds(meshed.floor);
    const Length size = distance(extent.low, extent.high);
    DeflectedShape shape{{}, exaggeration_for(deepest, size)};
    const Projection project(extent, camera, room);
    const auto place = [&](const PanelField& field, int point) {
        return project(field.mesh->points[point], shape.exaggeration * field.deflections[point]);
    };

    // The farthest is painted first. A line counts as a little nearer than the cells beside it.
    std::multimap<Length, Shape, std::greater<>> layers;
    const Length nearer = meshed.forces.mesh ? meshed.forces.mesh->size : unit::m(0.3);
    for (const auto& [panel, field] : fields) {
        for (const MeshCell& cell : field->mesh->cells) {
            Shape facet{DrawingLayer::results, Shape::Kind::closed, {}, Pen{Ink::pale, mm(0.05)}};
            Length down;
            Length away;
            for (const int point : cell.nodes) {
                facet.points.push_back(place(*field, point));
                down += field->deflections[point] / 4.0;
                away += project.distance_of(field->mesh->points[point]) / 4.0;
            }
            facet.fill =
                shade(down < Length{} ? Ink::warm : Ink::cool,
                      std::min(static_cast<int>(ratio(magnitude(down), deepest) * shade_count), shade_count - 1));
            layers.emplace(away, std::move(facet));
        }
        const Pen pen = panel->name == outlined ? Pen{Ink::load, mm(0.6)} : Pen{Ink::plain, mm(0.3)};
        for (const std::vector<int>& side : field->mesh->side_points) {
            for (std::size_t step = 1; step < side.size(); ++step) {
                layers.emplace(project.distance_of(field->mesh->points[side[step]]) -
                                   nearer * (pen.ink == Ink::load ? 1.6 : 1.5),
                               Shape{DrawingLayer::results,
                                     Shape::Kind::open,
                                     {place(*field, side[step - 1]), place(*field, side[step])},
                                     pen});
            }
        }
    }
    for (const Column& column : meshed.floor.columns) {
        layers.emplace(project.distance_of(column.at) + nearer,
                       Shape{DrawingLayer::columns,
                             Shape::Kind::open,
                             {project(column.at, {}), project(column.at, 0.13 * size)},
                             Pen{Ink::column, mm(0.9)}});
    }
    std::ranges::transform(layers, std::back_inserter(shape.drawing.shapes),
                           [](auto& layer) { return std::move(layer.second); });
    return shape;
}

} // namespace lajedo
