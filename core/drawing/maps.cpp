#include "core/drawing/chart.hpp"
#include "core/drawing/contours.hpp"
#include "core/drawing/plan_sketch.hpp"

namespace lajedo {
namespace {

using unit::mm;

bool shows_steel(MapKind kind) {
    return kind >= MapKind::bottom_x && kind <= MapKind::top_y;
}

bool on_top(MapKind kind) {
    return kind == MapKind::top_x || kind == MapKind::top_y;
}

UnitName unit_of(MapKind kind) {
    if (kind == MapKind::deflection) {
        return unit::cm;
    }
    return shows_steel(kind) ? UnitName{unit::cm2_m} : UnitName{unit::kNm_m};
}

/// The steel for each point's own Wood-Armer moment, at the depth of the bars that were chosen there.
std::vector<double> required_steel(const Solution& solution, std::size_t index, MapKind kind) {
    const Panel& panel = solution.layout.panels[index];
    const PanelForces& forces = solution.forces.panels[index];
    const DesignCode& code = *solution.code;
    const int axis = kind == MapKind::bottom_x || kind == MapKind::top_x ? 0 : 1;
    const BarRun* chosen =
        on_top(kind) ? solution.design.heaviest_top(panel, index) : solution.design.panels[index].heaviest_bottom(axis);
    const Section section =
        chosen != nullptr ? Section{{chosen->section.thickness.value},
                                    {chosen->section.depth.value},
                                    chosen->section.ribs,
                                    on_top(kind)}
                          : section_at({{panel.thickness.value}, solution.floor.slabs[panel.slab].depth, on_top(kind)},
                                       {code.basis().least_top_diameter}, code, {});
    const Term<SteelArea> most = code.maximum_steel({}, section);
    std::vector<double> values;
    std::ranges::transform(
        forces.field->on_bars(on_top(kind) ? Face::top : Face::bottom, panel.direction(axis)),
        std::back_inserter(values), [&](SlabMoment moment) {
            const bool possible = section.depth.value > Length{};
            return raw(
                (possible
                     ? code.flexure({}, section, {moment * (on_top(kind) ? forces.factor : 1)}).steel.value_or(most)
                     : most)
                    .value);
        });
    return values;
}

/// By point, in SI base units.
std::vector<double> values_of(const Solution& solution, std::size_t index, MapKind kind) {
    if (shows_steel(kind)) {
        return required_steel(solution, index, kind);
    }
    const PanelField& field = *solution.forces.panels[index].field;
    std::vector<double> values;
    values.reserve(field.deflections.size());
    for (std::size_t point = 0; point < field.deflections.size(); ++point) {
        const Moments& moments = field.at(point).front();
        values.push_back(kind == MapKind::deflection
                             ? raw(field.deflections[point])
                             : raw(std::array{moments.x, moments.y, moments.xy}.at(static_cast<std::size_t>(kind))));
    }
    return values;
}

class MapPainter {
public:
    explicit MapPainter(PlanSketch& sketch)
        : sketch_(&sketch), kind_(sketch.options.map), in_(sketch.language.shown(unit_of(kind_))) {
        sketch.for_each_panel([&](int index, const Panel&) {
            if (sketch.solution.forces.panels[index].field) {
                values_.emplace(index, values_of(sketch.solution, index, kind_));
            }
        });
    }

    void draw() {
        if (values_.empty()) {
            return;
        }
        choose_step();
        for (const auto& [index, values] : values_) {
            draw_panel(index, values);
        }
        Legend& legend = sketch_->drawing.legend.emplace(
            Legend{sketch_->language(Text("%1 (%2)").with(map_title(kind_), unit_of(kind_))), {}, {}});
        for (int level = -levels_[0]; level <= levels_[1]; ++level) {
            legend.shades.push_back(ink_of(level));
            if (level != 0) {
                legend.bounds.push_back(text_of(level));
            }
        }
    }

private:
    [[nodiscard]] const PanelMesh& mesh_of(int index) const {
        return *sketch_->solution.forces.panels[index].field->mesh;
    }
    [[nodiscard]] Ink ink_of(int level) const {
        return level == 0 ? Ink::slab
                          : shade((level < 0) != on_top(kind_) ? Ink::warm : Ink::cool, std::abs(level) - 1);
    }
    [[nodiscard]] std::string text_of(int level) const {
        return (level < 0 ? "−" : "") +
               sketch_->language.number(Measure{std::abs(level) * step_, unit_of(kind_), 4, true});
    }

    /// The highest half percent of the floor takes the last shade, so that a peak at a column does not bleach the rest.
    void choose_step() {
        std::vector<std::pair<double, double>> sizes;
        double total = 0;
        std::array<double, 2> extremes{};
        for (const auto& [index, values] : values_) {
            const PanelMesh& mesh = mesh_of(index);
            for (const auto& [points, corners] : mesh.cells) {
                const double weight = std::pow(raw(distance(mesh.points[points[0]], mesh.points[points[2]])), 2);
                sizes.emplace_back(std::max({std::abs(values[points[0]]), std::abs(values[points[1]]),
                                             std::abs(values[points[2]]), std::abs(values[points[3]])}),
                                   weight);
                total += weight;
            }
            extremes = {std::max(extremes[0], -std::ranges::min(values)),
                        std::max(extremes[1], std::ranges::max(values))};
        }
        std::ranges::sort(sizes, std::greater{});
        auto size = sizes.begin();
        for (double passed = size->second; passed < 0.005 * total; passed += size->second) {
            ++size;
        }
        step_ = in_.size * round_step(std::max(size->first / in_.size / (shade_count + 1), 1e-3));
        std::ranges::transform(extremes, levels_.begin(), [&](double extreme) {
            return static_cast<int>(std::min<double>(extreme / step_, shade_count));
        });
    }

    void draw_line(std::vector<Point> line, int level) const {
        const Box box = bounds(line);
        if (std::max(box.width(), box.height()) > sketch_->paper(12)) {
            std::vector<Spot> spots;
            for (const double share : {0.5, 0.3, 0.7, 0.15}) {
                const Segment piece =
                    edge_of(line, static_cast<std::size_t>(share * static_cast<double>(line.size() - 1)));
                spots.push_back({piece.middle(), piece.direction()});
            }
            sketch_
                ->label(DrawingLayer::results, {}, {text_of(level)}, inked(Ink::plain, 1.6), Rank::extra,
                        std::move(spots))
                .room = std::max(box.width(), box.height()) / 2.0;
        }
        sketch_->drawing.line(DrawingLayer::results, std::move(line), {Ink::faint, mm(0.1)});
    }

    /// Contours nest, so painting the larger ones first leaves each range of values its own shade.
    void draw_panel(int index, const std::vector<double>& values) const {
        const Panel& panel = sketch_->solution.layout.panels[index];
        const PanelMesh& mesh = mesh_of(index);
        std::multimap<std::pair<double, int>, std::pair<Polygon, Ink>> fills;
        std::vector<std::pair<std::vector<Point>, int>> lines;
        for (int level = -levels_[0]; level <= levels_[1]; ++level) {
            const int sign = level < 0 ? -1 : 1;
            Contours contours =
                level != 0 ? contours_at(panel, mesh, values, sign, std::abs(level) * step_) : Contours{};
            for (Polygon& loop : contours.loops) {
                const bool hole = signed_area(loop) < Area{};
                const std::pair order{-std::round(unit::cm2.of(area(loop))), hole ? -std::abs(level) : std::abs(level)};
                fills.emplace(order, std::pair{std::move(loop), ink_of(hole ? level - sign : level)});
            }
            std::ranges::for_each(contours.lines,
                                  [&](std::vector<Point>& line) { lines.emplace_back(std::move(line), level); });
        }
        for (auto& [order, fill] : fills) {
            sketch_->drawing.polygon(DrawingLayer::results, std::move(fill.first), std::nullopt, fill.second);
        }
        if (sketch_->options.mesh) {
            draw_mesh(mesh);
        }
        for (auto& [line, level] : lines) {
            draw_line(std::move(line), level);
        }
    }

    void draw_mesh(const PanelMesh& mesh) const {
        std::vector<Point> strokes;
        for (const auto& [points, corners] : mesh.cells) {
            for (int corner = 0; corner < corners; ++corner) {
                // Two cells share each edge, and run along it in opposite senses.
                if (const int next = points[(corner + 1) % corners]; points[corner] < next) {
                    strokes.insert(strokes.end(), {mesh.points[points[corner]], mesh.points[next]});
                }
            }
        }
        sketch_->drawing.strokes(DrawingLayer::results, std::move(strokes), {Ink::pale, mm(0.08)});
    }

    PlanSketch* sketch_;
    MapKind kind_;
    UnitName in_;
    std::map<int, std::vector<double>> values_;
    double step_ = 1;
    std::array<int, 2> levels_{}; ///< the number of levels below zero, and above
};

} // namespace

Text map_title(MapKind kind) {
    return std::array{phrase("Moment mx"),
                      phrase("Moment my"),
                      phrase("Twisting moment mxy"),
                      phrase("Bottom steel needed along x"),
                      phrase("Bottom steel needed along y"),
                      phrase("Top steel needed along x"),
                      phrase("Top steel needed along y"),
                      phrase("Deflection, uncracked")}
        .at(static_cast<std::size_t>(kind));
}

Measure map_value(const Solution& solution, MapKind kind, const Probe& probe) {
    if (kind == MapKind::deflection) {
        return measure(probe.found.deflection, unit::cm, 3);
    }
    const std::vector<double> values = values_of(solution, probe.panel, kind);
    const MeshCell& cell = solution.forces.panels[probe.panel].field->mesh->cells[probe.found.cell];
    double value = 0;
    for (int corner = 0; corner < cell.corners; ++corner) {
        value += probe.found.weights.at(corner) * values[cell.nodes.at(corner)];
    }
    return {value, unit_of(kind), 2};
}

Drawing draw_legend(const Legend& legend) {
    const Length swatch = mm(legend.shades.size() > 11 ? 8.5 : 10);
    Drawing drawing;
    drawing.labels.push_back(
        {DrawingLayer::notes, {legend.title}, inked(Ink::plain, 1.9, true), Rank::result, {{{{}, mm(7.2)}, {}, 1, 1}}});
    for (std::size_t index = 0; index < legend.shades.size(); ++index) {
        const Length left = swatch * static_cast<double>(index);
        drawing.polygon(DrawingLayer::notes, rectangle({}, {left, left + swatch}, {mm(3.6), mm(6.6)}),
                        Pen{Ink::faint, mm(0.13)}, legend.shades[index]);
        if (index > 0) {
            drawing.labels.push_back({DrawingLayer::notes,
                                      {legend.bounds[index - 1]},
                                      inked(Ink::plain, 1.7),
                                      Rank::result,
                                      {{{left, mm(3.3)}, {}, 0, -1}}});
        }
    }
    return drawing;
}

void draw_map(PlanSketch& sketch) {
    MapPainter(sketch).draw();
}

} // namespace lajedo
