#include "core/analysis/mesh/mesh_loads.hpp"

#include "core/analysis/beams/beams.hpp"

#include <numeric>
#include <set>

namespace lajedo {
namespace {

/// Puts the loads of one panel on its points.
class PanelLoader {
public:
    PanelLoader(const Structure& structure, std::size_t index, const Panel& panel, const Patterns& patterns,
                MeshLoads& loads)
        : structure_(&structure), index_(index), mesh_(structure.panels[index].mesh.get()), panel_(&panel),
          patterns_(&patterns), cases_(&loads), loads_(&loads.on_points[index]) {}

    void add_uniform(const ByCase<Pressure>& load, CaseRows* pressures) {
        const MeshedPanel& meshed = structure_->panels[index_];
        const ByCase<double> scaled = load.map([&](const Pressure& size) { return raw(size) * meshed.load_scale; });
        for (int cell = 0; cell < std::ssize(mesh_->cells); ++cell) {
            add(cell, structure_->elements[meshed.elements[cell]].load, scaled);
            for (const auto& [load_case, size] : pressures != nullptr ? scaled : ByCase<double>{}) {
                (*pressures)(cell, cases_->column_of(load_case.in_part(part_of(cell)))) = size;
            }
        }
    }

    /// `couple` is a moment per length, which adds to the slope along `turning`.
    void add_line(const Segment& line, const ByCase<Force>& total, const ByCase<SlabMoment>& couple = {},
                  Direction turning = {}) {
        const std::vector<int> near = mesh_->cells_near(bounds(line).grown(unit::cm(25)));
        const auto pieces = static_cast<int>(std::ceil(6 * ratio(line.length(), structure_->mesh_size) + 0.137));
        for (int piece = 0; piece < pieces && !near.empty(); ++piece) {
            const Point at = line.from + (line.to - line.from) * ((piece + 0.5) / pieces);
            const int cell = mesh_->locate(at, near);
            const Eigen::Vector<double, 12> weights =
                deflection_weights(corners_from(*mesh_, cell, at), Eigen::Vector2d::Zero());
            add(cell, weights, total.map([&](const Force& force) { return raw(force) / pieces; }));
            if (!couple.empty()) {
                Eigen::Vector<double, 12> slopes = Eigen::Vector<double, 12>::Zero();
                for (Eigen::Index corner = 0; corner < 4; ++corner) {
                    slopes.segment<2>(3 * corner + 1) = weights[3 * corner] * vector_of(turning);
                }
                add(cell, slopes,
                    couple.map([&](const SlabMoment& moment) { return raw(moment * line.length()) / pieces; }));
            }
        }
    }

    void add_patch(const LoadPiece& piece, const ByCase<Pressure>& load) {
        std::vector<std::pair<int, Polygon>> parts;
        Area covered;
        for (const int cell : mesh_->cells_near(bounds(piece.place))) {
            if (Polygon part = clipped_to(piece.place, mesh_->outline_of(cell)); area(part) > unit::cm2(1e-6)) {
                covered += area(part);
                parts.emplace_back(cell, std::move(part));
            }
        }
        for (const auto& [cell, part] : parts) {
            const Area share = piece.area * ratio(area(part), covered);
            add(cell, deflection_weights(corners_from(*mesh_, cell, centroid(part)), Eigen::Vector2d::Zero()),
                load.map([&](const Pressure& size) { return raw(size * share); }));
        }
    }

    void add_railing(const PlacedLoad& railing) {
        add_line({panel_->frame.at(railing.place.from), panel_->frame.at(railing.place.to)},
                 values_of(railing.load).times(railing.place.length()), values_of(railing.couple),
                 -panel_->inwards(railing.side));
    }

private:
    [[nodiscard]] int part_of(int cell) const {
        const auto& points = mesh_->cells[cell].nodes;
        return patterns_->part_at(structure_->scope.panels[index_],
                                  midpoint(midpoint(mesh_->points[points[0]], mesh_->points[points[1]]),
                                           midpoint(mesh_->points[points[2]], mesh_->points[points[3]])));
    }

    void add(int cell, const Eigen::Vector<double, 12>& shape, const ByCase<double>& sizes) {
        const int part = part_of(cell);
        for (const auto& [load_case, size] : sizes) {
            auto column = loads_->col(cases_->column_of(load_case.in_part(part)));
            for (Eigen::Index corner = 0; corner < mesh_->cells[cell].corners; ++corner) {
                column.segment<3>(Eigen::Index{3} * mesh_->cells[cell].nodes[corner]) +=
                    size * shape.segment<3>(3 * corner);
            }
        }
    }

    const Structure* structure_;
    std::size_t index_;
    const PanelMesh* mesh_;
    const Panel* panel_;
    const Patterns* patterns_;
    const MeshLoads* cases_;
    CaseRows* loads_;
};

/// Each bar takes the mean of what stands on it.
std::vector<ByCase<LineLoad>> loads_on_bars(const Floor& floor, const Layout& layout, const Loading& loading,
                                            const Structure& structure) {
    std::vector<ByCase<LineLoad>> loads(structure.bars.size());
    std::vector<Contribution> parts;
    for (std::size_t index = 0; index < loads.size() && floor.settings.elastic_beams(); ++index) {
        const MeshedBar& bar = structure.bars[index];
        if (index == 0 || structure.bars[index - 1].beam != bar.beam) {
            // What stands on a bearing wall goes straight down into it.
            const bool on_a_wall = layout.framing.piece(bar.beam).stands_on_a(ElementKind::bearing_wall) >= 0;
            parts = on_a_wall ? std::vector<Contribution>{} : direct_loads(floor, layout, loading, bar.beam, {});
        }
        const FramedBeam& framed = layout.framing.beams[bar.beam];
        const Interval stretch = between(framed.on_beam(bar.on_line.from), framed.on_beam(bar.on_line.to));
        for (const Contribution& part : parts) {
            const double share = std::max(raw(common(part.stretch, stretch).length()), 0.0) / bar.element.length;
            if (share > 0) {
                loads[index] += values_of(part.load).times(share);
            }
        }
    }
    return loads;
}

std::vector<LoadCase> cases_on(const Layout& layout, const Loading& loading, const Scope& scope,
                               const Patterns& patterns, const std::vector<ByCase<LineLoad>>& on_bars) {
    std::set<LoadCase> cases{dead_case};
    for (const int index : scope.panels) {
        const Panel& panel = layout.panels[index];
        for (const auto& entry : loading.uniform_on(panel)) {
            std::ranges::for_each(patterns.parts_of(index),
                                  [&](int part) { cases.insert(entry.load_case.in_part(part)); });
        }
        cases.insert(panel.walls.empty() ? dead_case : walls_case);
    }
    for (const ByCase<LineLoad>& loads : on_bars) {
        std::ranges::for_each(loads, [&](const auto& entry) { cases.insert(entry.load_case); });
    }
    return {cases.begin(), cases.end()};
}

} // namespace

MeshLoads load_mesh(const Floor& floor, const Layout& layout, const Loading& loading, const DesignCode& code,
                    const Structure& structure) {
    const Scope& scope = structure.scope;
    const Patterns none;
    const Patterns& patterns = scope.alone ? none : loading.patterns();
    const std::vector<ByCase<LineLoad>> on_bars = loads_on_bars(floor, layout, loading, structure);
    MeshLoads loads(cases_on(layout, loading, scope, patterns, on_bars), code);
    loads.live_parts = patterns.count();
    for (std::size_t index = 0; index < scope.panels.size(); ++index) {
        const Panel& panel = layout.panels[scope.panels[index]];
        const PanelMesh& mesh = *structure.panels[index].mesh;
        loads.on_points.emplace_back(CaseRows::Zero(3 * std::ssize(mesh.points), loads.count));
        PanelLoader loader(structure, index, panel, patterns, loads);
        loader.add_uniform(loading.uniform_on(panel),
                           floor.settings.method == Method::grillage
                               ? &loads.pressures.emplace_back(CaseRows::Zero(std::ssize(mesh.cells), loads.count))
                               : nullptr);
        for (const WallPiece& piece : panel.walls) {
            loader.add_line(piece.place, {{walls_case, loading.walls()[piece.wall].value * piece.length}});
        }
        for (const RailingPiece& piece : panel.railings) {
            loader.add_railing(loading.of_railing(panel, piece, {}));
        }
        for (const std::vector<LoadPiece>* pieces : {&panel.loads, &panel.own_loads}) {
            std::ranges::for_each(
                *pieces, [&](const LoadPiece& piece) { loader.add_patch(piece, loading.of_piece(panel, piece)); });
        }
    }
    loads.on_bars = CaseRows::Zero(std::ssize(structure.bars), loads.count);
    for (Eigen::Index bar = 0; bar < loads.on_bars.rows(); ++bar) {
        for (const auto& [load_case, load] : on_bars[bar]) {
            loads.on_bars(bar, loads.column_of(load_case)) = raw(load);
        }
    }
    return loads;
}

Eigen::MatrixXd on_unknowns(const Structure& structure, const MeshLoads& cases) {
    Eigen::MatrixXd loads = Eigen::MatrixXd::Zero(structure.unknowns, cases.count);
    for (std::size_t index = 0; index < structure.panels.size(); ++index) {
        const std::vector<int>& freedoms = structure.panels[index].freedoms;
        for (Eigen::Index point = 0; point < std::ssize(freedoms); ++point) {
            structure.freedoms[freedoms[point]].scatter(cases.on_points[index].middleRows(3 * point, 3), loads);
        }
    }
    CaseRows forces(6, cases.count);
    for (Eigen::Index index = 0; index < cases.on_bars.rows(); ++index) {
        const MeshedBar& bar = structure.bars[index];
        forces.noalias() = bar.element.load() * cases.on_bars.row(index);
        structure.freedoms[bar.freedoms[0]].scatter(forces.topRows(3), loads);
        structure.freedoms[bar.freedoms[1]].scatter(forces.bottomRows(3), loads);
    }
    return loads;
}

} // namespace lajedo
