#include "core/drawing/outlines.hpp"
#include "core/drawing/plan_sketch.hpp"
#include "core/model/column_shapes.hpp"

namespace lajedo {

namespace {

using unit::mm;

bool shows_bars(const PlanSketch& sketch) {
    return sketch.view == View::bottom_bars || sketch.view == View::top_bars;
}

/// The name of a beam or a wall. On the formwork plan its sizes follow.
void name_line(PlanSketch& sketch, const std::string& name, const std::string& sizes, const std::vector<Point>& path,
               Length width, Ink ink) {
    if (shows_bars(sketch) || sketch.view == View::maps || sketch.view == View::moments) {
        return;
    }
    const bool formwork = sketch.view == View::formwork;
    const Length length = length_of(path);
    const Segment axis = tangent_to(path, {{}, length});
    const double first = path.size() > 2 ? 0.5 : std::min(ratio(unit::m(1.3), length), 0.5);
    const double second = path.size() > 2 ? 0.55 : std::min(ratio(unit::m(2.2), length), 0.6);
    sketch
        .label(DrawingLayer::beams, name + "/beam", {formwork ? name + "  " + sizes : name}, inked(ink, 1.9),
               formwork ? Rank::name : Rank::detail,
               spots_beside(axis, width / 2.0 + (formwork ? sketch.paper(1.7) : Length{}),
                            {first, second, 0.5, 1 - first}))
        .room = length;
}

std::string sizes_of(const PlanSketch& sketch, const Beam& beam) {
    std::string sizes = sketch.size(beam.width) + "×" + sketch.size(beam.height);
    if (const Length level = beam.level.value_or(Length{}); level != Length{}) {
        sizes += "  " + sketch.language(phrase("top %1").with((level > Length{} ? "+" : "") + sketch.size(level)));
    }
    if (!beam.arc().straight()) {
        sizes += "  R=" + sketch.size(round_down(beam.arc().radius() + mm(5), unit::cm(1)));
    }
    return sizes;
}

/// A concrete wall is filled as a column is. Masonry is hatched.
void fill_wall(PlanSketch& sketch, const BearingWall& wall, const Polygon& body) {
    const bool pale = shows_bars(sketch) || sketch.view == View::punching;
    if (sketch.view != View::maps) {
        sketch.drawing.polygon(DrawingLayer::columns, body, std::nullopt,
                               wall.material == WallMaterial::masonry ? Ink::paper
                               : pale                                 ? Ink::beam
                                                                      : Ink::faint);
    }
    if (wall.material == WallMaterial::masonry && !pale) {
        const Frame frame = wall.axis().frame();
        const Length half = wall.thickness / 2.0;
        const Length pitch = std::max(sketch.paper(1.6), wall.axis().length() / 1000.0);
        std::vector<Point> strokes;
        for (Length at = half; at + half <= wall.axis().length(); at += pitch) {
            strokes.insert(strokes.end(), {frame.at(at - half, -half), frame.at(at + half, half)});
        }
        sketch.drawing.strokes(DrawingLayer::columns, std::move(strokes), {Ink::wall, mm(0.15)}).grain = pitch;
    }
}

} // namespace

void draw_beams(PlanSketch& sketch) {
    const Solution& solution = sketch.solution;
    const Floor& floor = solution.floor;
    std::vector<std::vector<Point>> paths;
    std::vector<Length> widths;
    for (std::size_t beam = 0; beam < floor.beams.size(); ++beam) {
        paths.push_back(sketch.beam_path(beam));
        widths.push_back(floor.beams[beam].width);
    }
    for (const BearingWall& wall : floor.bearing_walls) {
        paths.push_back({wall.from, wall.to});
        widths.push_back(wall.thickness);
    }
    const std::vector<Polygon> bodies = beam_bodies(paths, widths);
    for (std::size_t index = 0; index < floor.beams.size(); ++index) {
        const Beam& beam = floor.beams[index];
        const bool unstable = solution.analysed() && solution.layout.framing.beams[index].unstable;
        if (sketch.view != View::maps) {
            sketch.drawing.polygon(DrawingLayer::beams, bodies[index], std::nullopt,
                                   unstable ? Ink::failure_tint : Ink::beam);
        }
        name_line(sketch, beam.name, sizes_of(sketch, beam), paths[index], beam.width,
                  unstable ? Ink::failure : Ink::plain);
    }
    for (std::size_t index = floor.beams.size(); index < bodies.size(); ++index) {
        const BearingWall& wall = floor.bearing_walls[index - floor.beams.size()];
        fill_wall(sketch, wall, bodies[index]);
        name_line(sketch, wall.name, sketch.size(wall.thickness), paths[index], wall.thickness, Ink::plain);
    }
    const bool faint = shows_bars(sketch) || sketch.view == View::maps;
    sketch.drawing
        .strokes(DrawingLayer::beams, joint_outline(bodies),
                 faint ? Pen{Ink::faint, mm(0.18)} : Pen{Ink::plain, mm(0.3)})
        .obstacle = !shows_bars(sketch);
}

std::string column_sizes(const Column& column, const Language& language) {
    const auto size = [&](Length value) { return language.number(brief(value, unit::cm, 1)); };
    if (column.round) {
        return "ø" + size(column.size_x);
    }
    const std::string form = std::array{"", "", "L ", "T ", "U ", ""}.at(static_cast<std::size_t>(form_of(column)));
    return form + size(column.size_x) + "×" + size(column.size_y) +
           (arms_of(column).empty() ? "" : "×" + size(least_side(column)));
}

void draw_columns(PlanSketch& sketch) {
    for (const Column& column : sketch.solution.floor.columns) {
        const Polygon outline = column.outline();
        // Bars and their labels run over columns, and must still be read there.
        const bool pale = shows_bars(sketch) || sketch.view == View::punching;
        sketch.drawing
            .polygon(DrawingLayer::columns, outline, pale ? std::optional(Pen{Ink::plain, mm(0.35)}) : std::nullopt,
                     pale ? Ink::beam : Ink::column)
            .obstacle = true;
        if (sketch.view == View::formwork) {
            sketch
                .label(DrawingLayer::columns, column.name + "/column",
                       {column.name, column_sizes(column, sketch.language)}, inked(Ink::plain, 1.8, true), Rank::name,
                       spots_around(outline))
                .room = unit::m(column.shaped() ? 3 : 1.5);
        }
    }
}

} // namespace lajedo
