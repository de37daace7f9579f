#include "core/io/dxf/collector.hpp"

#include "core/io/dxf/reader.hpp"
#include "core/io/dxf/texts.hpp"
#include "core/text/input_error.hpp"

#include <span>

namespace lajedo::dxf {
namespace {

constexpr double full_turn = 2 * std::numbers::pi;

/// Names in DXF do not tell capitals from small letters.
std::string in_capitals(std::string name) {
    std::ranges::transform(name, name.begin(),
                           [](char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c; });
    return name;
}

/// Anticlockwise, and a whole turn where the ends meet.
double sweep_between(double start, double end) {
    const double sweep = std::fmod(end - start, full_turn);
    return sweep > 1e-9 ? sweep : sweep + full_turn;
}

} // namespace

void Collector::open_block(const std::string& name, Point base) {
    block_ = name.empty() ? &contents_->model : &contents_->blocks[in_capitals(name)];
    block_->base = base;
}

int Collector::layer_named(const std::string& name) {
    const std::string shown = name.empty() ? "0" : unescaped(name);
    const auto [entry, fresh] =
        layer_numbers_.try_emplace(in_capitals(shown), static_cast<int>(contents_->layers.size()));
    if (fresh) {
        contents_->layers.push_back({shown, {}, {}});
    }
    if (std::ssize(contents_->layers) > most_dxf_layers) {
        throw InputError(phrase("The drawing has more than %1 layers, which is the limit.").with(most_dxf_layers));
    }
    return entry->second;
}

void Collector::declare_layer(const std::string& name, bool off) {
    if (const int layer = layer_named(name); off) {
        contents_->layers_off.push_back(contents_->layers[layer].name);
    }
}

// DXF's arbitrary-axis rule, seen from above. An extrusion of (0, 0, -1) mirrors x.
Placement Collector::plane() {
    const std::span<const double, 3> normal(getExtrusion()->getDirection(), 3);
    const double size = std::hypot(normal[0], normal[1], normal[2]);
    const std::array n{normal[0] / size, normal[1] / size, normal[2] / size};
    if (!(size > 1e-9) || n[2] > 1 - 1e-12) {
        return {};
    }
    const bool upright = std::abs(n[0]) < 1.0 / 64 && std::abs(n[1]) < 1.0 / 64;
    std::array x = upright ? std::array{n[2], 0.0, -n[0]} : std::array{-n[1], n[0], 0.0};
    std::ranges::for_each(x, [length = std::hypot(x[0], x[1], x[2])](double& part) { part /= length; });
    return {point_m(x[0], x[1]), point_m(n[1] * x[2] - n[2] * x[1], n[2] * x[0] - n[0] * x[2])};
}

void Collector::add_line(int layer, std::vector<Point> points, const Placement& plane) {
    points_ += points.size();
    if (points_ > most_dxf_points) {
        throw InputError(phrase("The drawing has more than %1 points, which is the limit. Export only the floor plan.")
                             .with(most_dxf_points));
    }
    if (points.size() > 1) {
        std::ranges::transform(points, points.begin(), plane);
        block_->lines.emplace_back(layer, std::move(points));
    }
}

void Collector::addLine(const DL_LineData& data) {
    add_line(current_layer(), {point_m(data.x1, data.y1), point_m(data.x2, data.y2)});
}

void Collector::addArc(const DL_ArcData& data) {
    const double start = raw(unit::degree(data.angle1));
    add_line(current_layer(),
             elliptic_arc(point_m(data.cx, data.cy), point_m(data.radius, 0), point_m(0, data.radius), start,
                          sweep_between(start, raw(unit::degree(data.angle2)))),
             plane());
}

void Collector::addCircle(const DL_CircleData& data) {
    addArc({data.cx, data.cy, data.cz, data.radius, 0, 360});
}

void Collector::addEllipse(const DL_EllipseData& data) {
    const double sense = getExtrusion()->getDirection()[2] < 0 ? -data.ratio : data.ratio;
    add_line(current_layer(),
             elliptic_arc(point_m(data.cx, data.cy), point_m(data.mx, data.my), point_m(-data.my, data.mx) * sense,
                          data.angle1, sweep_between(data.angle1, data.angle2)));
}

void Collector::addPolyline(const DL_PolylineData& data) {
    const auto flags = static_cast<unsigned>(data.flags);
    const bool in_space = (flags & 8U) != 0;
    curve_ = Curve{current_layer(), in_space ? Placement{} : plane(), (flags & 1U) != 0};
}

void Collector::addVertex(const DL_VertexData& data) {
    if (curve_ && curve_->points.size() <= most_dxf_points) {
        add_side(curve_->points, point_m(data.x, data.y), std::exchange(curve_->bulge, data.bulge));
    }
}

void Collector::addSpline(const DL_SplineData& data) {
    curve_ = Curve{.layer = current_layer(), .degree = static_cast<int>(data.degree)};
}

void Collector::addControlPoint(const DL_ControlPointData& data) {
    if (curve_) {
        curve_->controls.push_back({point_m(data.x, data.y), data.w});
    }
}

void Collector::addFitPoint(const DL_FitPointData& data) {
    addVertex({data.x, data.y});
}

void Collector::addKnot(const DL_KnotData& data) {
    if (curve_) {
        curve_->knots.push_back(data.k);
    }
}

void Collector::finish_curve() {
    if (std::optional<Curve> curve = std::exchange(curve_, std::nullopt)) {
        if (!curve->controls.empty()) {
            curve->points = spline(curve->degree, curve->controls, curve->knots);
        } else if (curve->closed && curve->points.size() > 1) {
            add_side(curve->points, Point(curve->points.front()), curve->bulge);
        }
        add_line(curve->layer, std::move(curve->points), curve->plane);
    }
}

void Collector::addSolid(const DL_SolidData& data) {
    const std::span x(data.x);
    const std::span y(data.y);
    std::vector<Point> outline;
    for (const std::size_t corner : {0, 1, 3, 2, 0}) {
        outline.push_back(point_m(x[corner], y[corner]));
    }
    add_line(current_layer(), std::move(outline), plane());
}

void Collector::addText(const DL_TextData& data) {
    if (std::string words = plain_text(data.text); !words.empty()) {
        block_->texts.emplace_back(current_layer(), TracedText{std::move(words), plane()(point_m(data.ipx, data.ipy)),
                                                               unit::m(data.height), from_raw<Angle>(data.angle)});
    }
}

/// Widths are guessed from the number of letters, which is near enough to read a room's name by.
void Collector::addMText(const DL_MTextData& data) {
    constexpr double pitch = 1.6;
    const std::vector<std::string> lines = plain_lines(data.text);
    const int corner = std::clamp(data.attachmentPoint, 1, 9) - 1;
    const int from_top = corner / 3;
    const Length height = unit::m(data.height);
    const Frame frame{point_m(data.ipx, data.ipy), direction_at(from_raw<Angle>(data.angle))};
    Length y = height * (from_top * (1 + pitch * (static_cast<double>(lines.size()) - 1)) / 2 - 1);
    for (const std::string& line : lines) {
        if (!line.empty()) {
            block_->texts.emplace_back(
                current_layer(),
                TracedText{line, frame.at(-height * (0.4 * static_cast<double>(line.size()) * (corner % 3)), y), height,
                           from_raw<Angle>(data.angle)});
        }
        y -= pitch * height;
    }
}

void Collector::addInsert(const DL_InsertData& data) {
    const Direction along = direction_at(unit::degree(data.angle));
    const Placement turned =
        plane().around({along * unit::m(1), along.left() * unit::m(1), point_m(data.ipx, data.ipy)});
    block_->inserts.push_back({in_capitals(data.name),
                               current_layer(),
                               {turned.x * data.sx, turned.y * data.sy, turned.origin},
                               std::max(data.cols, 1),
                               std::max(data.rows, 1),
                               turned.x * data.colSp,
                               turned.y * data.rowSp});
}

void Collector::add_dimension(const std::string& block, const std::string& layer) {
    block_->inserts.push_back({in_capitals(block), layer_named(layer)});
}

} // namespace lajedo::dxf
