#include "core/analysis/mesh/load_cases.hpp"

#include "core/analysis/beams/beams.hpp"

#include <numeric>

namespace lajedo {
namespace {

/// Up to this many bays each have their own case. On a larger floor, bays far apart share one.
constexpr int most_parts = 16;

/// The bays of a floor, each of which pattern loading takes as loaded or not.
class Bays {
public:
    Bays(const Floor& floor, const Layout& layout, const Scope& scope, bool patterned) {
        for (const int index : patterned ? scope.panels : std::vector<int>{}) {
            add(floor, layout.panels[index]);
        }
        std::vector<int> order(centres_.size());
        std::iota(order.begin(), order.end(), 0);
        const Frame axes = patterned ? layout.panels[scope.panels.front()].frame : Frame{};
        std::ranges::sort(order, {}, [&](int bay) { return reading_rank(bounds(axes.local(centres_[bay]))); });
        parts_.resize(order.size());
        for (auto bay = order.begin(); bay != order.end(); ++bay) {
            std::array<Length, most_parts> nearest;
            nearest.fill(unit::m(1e12));
            std::for_each(order.begin(), bay, [&](int other) {
                nearest.at(parts_[other]) =
                    std::min(nearest.at(parts_[other]), distance(centres_[other], centres_[*bay]));
            });
            parts_[*bay] = static_cast<int>(std::max_element(nearest.begin(), nearest.end()) - nearest.begin());
        }
    }

    [[nodiscard]] int count() const { return std::clamp(static_cast<int>(parts_.size()), 1, most_parts); }

    [[nodiscard]] int part_at(std::size_t panel, Point p) const {
        if (grids_.empty()) {
            return 0;
        }
        const auto& [frame, lines, first] = grids_[panel];
        const auto between_lines = [&, &frame = frame, &lines = lines](int axis) {
            return std::upper_bound(lines[axis].begin(), lines[axis].end(), coordinate(frame.local(p), axis)) -
                   lines[axis].begin();
        };
        return parts_[first + between_lines(1) * (lines[0].size() + 1) + between_lines(0)];
    }

    [[nodiscard]] int part_nearest(Point p) const {
        return parts_.empty() ? 0
                              : parts_[std::ranges::min_element(
                                           centres_, {}, [&](Point centre) { return raw(distance(centre, p)); }) -
                                       centres_.begin()];
    }

private:
    struct Grid {
        Frame frame;
        std::array<std::vector<Length>, 2> lines;
        std::size_t first;
    };

    /// The rows of columns under a slab divide it into bays.
    void add(const Floor& floor, const Panel& panel) {
        Grid grid{panel.frame, {}, centres_.size()};
        std::array<std::vector<Length>, 2> middles;
        for (int axis = 0; axis < 2; ++axis) {
            std::vector<Length> rows;
            std::ranges::transform(panel.columns, std::back_inserter(rows), [&](int column) {
                return coordinate(panel.frame.local(floor.columns[column].at), axis);
            });
            std::sort(rows.begin(), rows.end());
            Length last;
            for (const Length& row : rows) {
                if (row - last > (grid.lines[axis].empty() ? unit::m(0.6) : panel.lx.value / 3.0) &&
                    panel.size[axis] - row > unit::m(0.6)) {
                    middles[axis].push_back((last + row) / 2.0);
                    grid.lines[axis].push_back(last = row);
                }
            }
            middles[axis].push_back((last + panel.size[axis]) / 2.0);
        }
        for (const Length& y : middles[1]) {
            std::ranges::for_each(middles[0], [&](Length x) { centres_.push_back(panel.frame.at(x, y)); });
        }
        grids_.push_back(std::move(grid));
    }

    std::vector<Grid> grids_;
    std::vector<Point> centres_;
    std::vector<int> parts_;
};

/// Puts the loads of one panel on its points.
class PanelLoader {
public:
    PanelLoader(const Structure& structure, std::size_t index, const Panel& panel, const Bays& bays,
                double lasting_share, ByCase& loads)
        : structure_(&structure), index_(index), mesh_(structure.panels[index].mesh.get()), panel_(&panel),
          bays_(&bays), lasting_share_(lasting_share), loads_(&loads) {}

    void add_uniform(const DeadAndLive<Pressure>& load, ByCase* pressures) {
        const MeshedPanel& meshed = structure_->panels[index_];
        const DeadAndLive<double> scaled{raw(load.dead) * meshed.load_scale, raw(load.live) * meshed.load_scale};
        for (int cell = 0; cell < std::ssize(mesh_->cells); ++cell) {
            const Eigen::Index live = live_case(cell);
            add(cell, structure_->elements[meshed.elements[cell]].load, scaled, LoadCases::bare_dead, live);
            if (pressures != nullptr) {
                (*pressures)(cell, LoadCases::bare_dead) = scaled.dead;
                (*pressures)(cell, live) = scaled.live;
            }
        }
    }

    /// `couple` is a live moment per length, as a vector along the slope that it adds to.
    void add_line(const Segment& line, const DeadAndLive<Force>& total, Eigen::Index dead_case,
                  const Eigen::Vector2d& couple = Eigen::Vector2d::Zero()) {
        const std::vector<int> near = mesh_->cells_near(bounds(line).grown(unit::cm(25)));
        const auto pieces = static_cast<int>(std::ceil(6 * ratio(line.length(), structure_->mesh_size) + 0.137));
        for (int piece = 0; piece < pieces && !near.empty(); ++piece) {
            const Point at = line.from + (line.to - line.from) * ((piece + 0.5) / pieces);
            const int cell = mesh_->locate(at, near);
            const Eigen::Vector<double, 12> weights =
                deflection_weights(corners_from(*mesh_, cell, at), Eigen::Vector2d::Zero());
            add(cell, weights, {raw(total.dead) / pieces, raw(total.live) / pieces}, dead_case, live_case(cell));
            if (!couple.isZero()) {
                Eigen::Vector<double, 12> turning = Eigen::Vector<double, 12>::Zero();
                for (Eigen::Index corner = 0; corner < 4; ++corner) {
                    turning.segment<2>(3 * corner + 1) = weights[3 * corner] * couple;
                }
                add(cell, turning, {0, raw(line.length()) / pieces}, dead_case, live_case(cell));
            }
        }
    }

    void add_patch(const LoadPiece& piece) {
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
                {raw(piece.dead * share), raw(piece.live * share)}, LoadCases::bare_dead, live_case(cell));
        }
    }

    void add_railing(const RailingPiece& piece) {
        const Railing& railing = piece.railing;
        const Length length = piece.stretch.length();
        const double couple = panel_->sides[piece.side].free() ? raw(railing.horizontal * railing.height) : 0;
        add_line({panel_->from_side(piece.side, piece.stretch.from), panel_->from_side(piece.side, piece.stretch.to)},
                 {railing.weight * length, railing.vertical * length}, LoadCases::bare_dead,
                 -couple * vector_of(panel_->inwards(piece.side)));
    }

private:
    [[nodiscard]] Eigen::Index live_case(int cell) const {
        const auto& points = mesh_->cells[cell].nodes;
        return LoadCases::first_live +
               bays_->part_at(index_, midpoint(midpoint(mesh_->points[points[0]], mesh_->points[points[1]]),
                                               midpoint(mesh_->points[points[2]], mesh_->points[points[3]])));
    }

    void add(int cell, const Eigen::Vector<double, 12>& shape, const DeadAndLive<double>& size, Eigen::Index dead_case,
             Eigen::Index live_case) {
        for (Eigen::Index corner = 0; corner < mesh_->cells[cell].corners; ++corner) {
            auto rows = loads_->middleRows<3>(Eigen::Index{3} * mesh_->cells[cell].nodes[corner]);
            rows.col(dead_case) += size.dead * shape.segment<3>(3 * corner);
            rows.col(live_case) += size.live * shape.segment<3>(3 * corner);
            rows.col(LoadCases::lasting_live) += lasting_share_ * size.live * shape.segment<3>(3 * corner);
        }
    }

    const Structure* structure_;
    std::size_t index_;
    const PanelMesh* mesh_;
    const Panel* panel_;
    const Bays* bays_;
    double lasting_share_;
    ByCase* loads_;
};

/// Each bar takes the mean of what stands on it.
void load_bars(const Floor& floor, const Layout& layout, const DesignCode& code, const Structure& structure,
               const Bays& bays, LoadCases& cases) {
    const WallWeights walls = weigh_walls(floor, {});
    const double lasting_share = lasting_share_on_beams(floor, code);
    std::vector<Contribution> parts;
    for (Eigen::Index index = 0; index < cases.on_bars.rows(); ++index) {
        const MeshedBar& bar = structure.bars[index];
        if (index == 0 || structure.bars[index - 1].beam != bar.beam) {
            parts = direct_loads(floor, layout, walls, code, bar.beam, {});
        }
        const FramedBeam& framed = layout.framing.beams[bar.beam];
        const Interval stretch = between(framed.on_beam(bar.on_line.from), framed.on_beam(bar.on_line.to));
        for (const Contribution& part : parts) {
            const double share = std::max(raw(common(part.stretch, stretch).length()), 0.0) / bar.element.length;
            cases.on_bars(index, part.wall ? LoadCases::walls : LoadCases::bare_dead) +=
                share * raw(part.load.dead.value);
            if (const double live = share * raw(part.load.live.value); live > 0) {
                cases.on_bars(index, LoadCases::first_live +
                                         bays.part_nearest(framed.axis.frame().at(stretch.middle()))) += live;
                cases.on_bars(index, LoadCases::lasting_live) += lasting_share * live;
            }
        }
    }
}

} // namespace

LoadCases make_load_cases(const Floor& floor, const Layout& layout, const DesignCode& code,
                          const Structure& structure) {
    const auto uniform_on = [&](int index) {
        const Panel& panel = layout.panels[index];
        const Slab& slab = floor.slabs[panel.slab];
        return DeadAndLive<Pressure>{slab_dead_load(slab, *panel.system, {slab.thickness}, code, {}).value, slab.live};
    };
    const Scope& scope = structure.scope;
    const Bays bays(floor, layout, scope, !scope.alone && std::ranges::any_of(scope.panels, [&](int index) {
                        return needs_pattern(floor.settings, code, uniform_on(index));
                    }));
    LoadCases cases{
        LoadCases::first_live + bays.count(), code.basis().gamma_g.value, code.basis().gamma_q.value, {}, {}, {}};
    for (std::size_t index = 0; index < scope.panels.size(); ++index) {
        const Panel& panel = layout.panels[scope.panels[index]];
        const PanelMesh& mesh = *structure.panels[index].mesh;
        ByCase& loads = cases.on_points.emplace_back(ByCase::Zero(3 * std::ssize(mesh.points), cases.count));
        PanelLoader loader(structure, index, panel, bays,
                           code.live_shares({}, floor.slabs[panel.slab].use, find_room(floor.slabs[panel.slab].room))
                               .quasi_permanent.value,
                           loads);
        loader.add_uniform(uniform_on(scope.panels[index]),
                           floor.settings.method == Method::grillage
                               ? &cases.pressures.emplace_back(ByCase::Zero(std::ssize(mesh.cells), cases.count))
                               : nullptr);
        for (const WallPiece& piece : panel.walls) {
            loader.add_line(piece.place, {weight_of(floor.walls[piece.wall], {}).value * piece.length, {}},
                            LoadCases::walls);
        }
        std::ranges::for_each(panel.railings, [&](const RailingPiece& piece) { loader.add_railing(piece); });
        std::ranges::for_each(panel.loads, [&](const LoadPiece& piece) { loader.add_patch(piece); });
        std::ranges::for_each(panel.own_loads, [&](const LoadPiece& piece) { loader.add_patch(piece); });
    }
    cases.on_bars = ByCase::Zero(std::ssize(structure.bars), cases.count);
    if (floor.settings.elastic_beams()) {
        load_bars(floor, layout, code, structure, bays, cases);
    }
    return cases;
}

Eigen::MatrixXd on_unknowns(const Structure& structure, const LoadCases& cases) {
    Eigen::MatrixXd loads = Eigen::MatrixXd::Zero(structure.unknowns, cases.count);
    for (std::size_t index = 0; index < structure.panels.size(); ++index) {
        const std::vector<int>& freedoms = structure.panels[index].freedoms;
        for (Eigen::Index point = 0; point < std::ssize(freedoms); ++point) {
            structure.freedoms[freedoms[point]].scatter(cases.on_points[index].middleRows(3 * point, 3), loads);
        }
    }
    ByCase forces(6, cases.count);
    for (Eigen::Index index = 0; index < cases.on_bars.rows(); ++index) {
        const MeshedBar& bar = structure.bars[index];
        forces.noalias() = bar.element.load() * cases.on_bars.row(index);
        structure.freedoms[bar.freedoms[0]].scatter(forces.topRows(3), loads);
        structure.freedoms[bar.freedoms[1]].scatter(forces.bottomRows(3), loads);
    }
    return loads;
}

} // namespace lajedo
