#include "core/io/dxf/collector.hpp"

#include "core/io/dxf/hatches.hpp"
#include "core/io/dxf/reader.hpp"
#include "core/io/dxf/text_places.hpp"
#include "core/io/dxf/texts.hpp"
#include "core/text/input_error.hpp"

#include <span>

namespace lajedo::dxf {
namespace {

/// Names in DXF do not tell capitals from small letters.
std::string in_capitals(std::string name) {
    std::ranges::transform(name, name.begin(),
                           [](char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c; });
    return name;
}

/// From an entity's own coordinates onto the plan, by DXF's arbitrary-axis rule. An extrusion of (0, 0, -1) mirrors x.
Placement plane_across(const std::array<double, 3>& normal) {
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

Placement plane_of(const FileRecord& record) {
    return plane_across({record.number(210), record.number(220), record.number(230, 1)});
}

} // namespace

void Collector::open_block(const std::string& name, Point base, const std::string& reference) {
    block_ = name.empty() ? &contents_->model : &contents_->blocks[in_capitals(name)];
    block_->base = base;
    block_->reference = unescaped(reference);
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

void Collector::declare_layer(const std::string& name, bool off, bool frozen) {
    const int layer = layer_named(name);
    if (off || frozen) {
        contents_->layers_off.push_back(contents_->layers[layer].name);
    }
    if (frozen) {
        contents_->frozen_layers.insert(layer);
    }
}

Placement Collector::plane() {
    const std::span<const double, 3> normal(getExtrusion()->getDirection(), 3);
    return plane_across({normal[0], normal[1], normal[2]});
}

Chain Collector::counted(Chain points, const Placement& plane) {
    points_ += points.size();
    require_few_points(points_);
    std::ranges::transform(points, points.begin(), plane);
    return points;
}

void Collector::add_line(int layer, Chain points, const Placement& plane) {
    if (points.size() > 1) {
        block_->lines.emplace_back(layer, counted(std::move(points), plane));
    }
}

void Collector::add_lines(const FileRecord& record, std::vector<Chain> lines, const Placement& plane) {
    if (lines.empty()) {
        ++contents_->skipped[damaged];
    }
    const int layer = layer_named(record.text(8));
    std::ranges::for_each(lines, [&](Chain& line) { add_line(layer, std::move(line), plane); });
}

void Collector::add_texts(const FileRecord& record) {
    const int layer = record.type == "ATTRIB" && frozen_insert_ ? *frozen_insert_ : layer_named(record.text(8));
    for (TracedText& text : record.type == "MTEXT" ? read_paragraph(record)
                                                   : std::vector{placed_text(read_text(record), plane_of(record))}) {
        if (!text.text.empty()) {
            block_->texts.emplace_back(layer, std::move(text));
        }
    }
}

void Collector::start_polyline(const FileRecord& record) {
    const bool in_space = record.type == "POLYLINE" && record.flag(70, 8);
    curve_ = Curve{layer_named(record.text(8)), in_space ? Placement{} : plane_of(record), {{}, record.flag(70, 1)}};
    if (record.type == "POLYLINE") {
        curve_->usual = read_vertex(record);
        return;
    }
    const Length width = unit::m(record.number(43));
    record.for_each_part(10,
                         [&](const FileRecord& vertex) { curve_->polyline.vertices.push_back(read_vertex(vertex)); });
    if (curve_->polyline.greatest_width() == Length{}) {
        for (Vertex& vertex : curve_->polyline.vertices) {
            vertex.start_width = vertex.end_width = magnitude(width);
        }
    }
}

bool Collector::read(const FileRecord& record) {
    const std::string& type = record.type;
    if (type == "LWPOLYLINE" || type == "POLYLINE") {
        start_polyline(record);
    } else if (type == "VERTEX") {
        if (curve_) {
            curve_->polyline.vertices.push_back(
                read_vertex(record, curve_->usual.start_width, curve_->usual.end_width));
            require_few_points(curve_->polyline.vertices.size());
        }
    } else if (type == "TEXT" || type == "MTEXT" || type == "ATTRIB") {
        add_texts(record);
    } else if (type == "HATCH") {
        add_lines(record, hatch_boundaries(record), plane_of(record));
    } else if (type == "MLINE") {
        add_lines(record, multiline_elements(record), {});
    } else if (type == "DIMENSION") {
        // It is drawn by a block of its own, in place.
        block_->inserts.push_back({in_capitals(record.text(2)), layer_named(record.text(8))});
    } else {
        return false;
    }
    return true;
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

void Collector::addSpline(const DL_SplineData& data) {
    curve_ = Curve{.layer = current_layer(), .degree = static_cast<int>(data.degree)};
}

void Collector::addControlPoint(const DL_ControlPointData& data) {
    if (curve_) {
        curve_->controls.push_back({point_m(data.x, data.y), data.w});
    }
}

void Collector::addFitPoint(const DL_FitPointData& data) {
    if (curve_) {
        curve_->polyline.vertices.push_back({point_m(data.x, data.y)});
    }
}

void Collector::addKnot(const DL_KnotData& data) {
    if (curve_) {
        curve_->knots.push_back(data.k);
    }
}

void Collector::finish_curve() {
    const std::optional<Curve> curve = std::exchange(curve_, std::nullopt);
    if (!curve) {
        return;
    }
    Chain centre =
        curve->controls.empty() ? curve->polyline.centre_line() : spline(curve->degree, curve->controls, curve->knots);
    const Length width = curve->polyline.greatest_width();
    if (width == Length{} || centre.size() < 2) {
        add_line(curve->layer, std::move(centre), curve->plane);
        return;
    }
    WideLine line{curve->layer, width, counted(std::move(centre), curve->plane), curve->polyline.faces()};
    std::ranges::for_each(line.faces, [&](Chain& face) { face = counted(std::move(face), curve->plane); });
    block_->wide_lines.push_back(std::move(line));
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

void Collector::finish_insert(const FileRecord& record) {
    const int layer = layer_named(record.text(8));
    frozen_insert_ = contents_->frozen_layers.contains(layer) ? std::optional(layer) : std::nullopt;
    if (!block_->inserts.empty() && block_->inserts.back().block == in_capitals(record.text(2))) {
        block_->inserts.back().handle = record.text(5);
    }
}

} // namespace lajedo::dxf
