#include "core/analysis/mesh/side_shear.hpp"

#include "core/analysis/moment_map.hpp"

namespace lajedo {

namespace {

constexpr int steps_in_a_band = 8;

} // namespace

SideShear::SideShear(const Solved& solved, std::size_t index, const CaseRows& movements)
    : solved_(&solved), index_(index), meshed_(&solved.structure.panels[index]),
      panel_(&solved.layout.panels[meshed_->panel]), movements_(&movements),
      areas_(Eigen::VectorXd::Zero(movements.rows() / 3)) {
    for (std::size_t cell = 0; cell < meshed_->elements.size(); ++cell) {
        const auto& [points, corners] = meshed_->mesh->cells[cell];
        for (Eigen::Index corner = 0; corner < corners; ++corner) {
            areas_[points[corner]] += solved.structure.elements[meshed_->elements[cell]].load[3 * corner];
        }
    }
}

double SideShear::area_of(int cell) const {
    const auto& load = solved_->structure.elements[meshed_->elements[cell]].load;
    return load[0] + load[3] + load[6] + load[9];
}

Eigen::RowVectorXd SideShear::through(int cell, Direction inwards) const {
    const PanelMesh& mesh = *meshed_->mesh;
    const auto& [points, corners] = mesh.cells[cell];
    const SlabElement& element = solved_->structure.elements[meshed_->elements[cell]];
    // The work of the cell's vertical forces when each corner sinks by its distance from the side.
    Eigen::Matrix<double, 1, 12> work = Eigen::Matrix<double, 1, 12>::Zero();
    for (Eigen::Index corner = 1; corner < corners; ++corner) {
        work +=
            raw(dot(mesh.points[points[corner]] - mesh.points[points[0]], inwards)) * element.stiffness.row(3 * corner);
    }
    Eigen::RowVectorXd sum = Eigen::RowVectorXd::Zero(movements_->cols());
    for (Eigen::Index corner = 0; corner < corners; ++corner) {
        sum += work.segment<3>(3 * corner).lazyProduct(movements_->middleRows<3>(Eigen::Index{3} * points[corner]));
    }
    return sum / area_of(cell);
}

Eigen::RowVectorXd SideShear::pressure_on(int cell) const {
    const auto& [points, corners] = meshed_->mesh->cells[cell];
    Eigen::RowVectorXd sum = Eigen::RowVectorXd::Zero(movements_->cols());
    for (Eigen::Index corner = 0; corner < corners; ++corner) {
        sum += solved_->structure.elements[meshed_->elements[cell]].load[3 * corner] / areas_[points[corner]] *
               solved_->cases.on_points[index_].row(Eigen::Index{3} * points[corner]);
    }
    return sum / area_of(cell);
}

std::vector<Interval> SideShear::clear_of_columns(const Side& side) const {
    std::vector<Interval> taken;
    const Length margin = panel_->thickness.value;
    for (const int column : solved_->layout.framing.column_index.near(bounds(side.segment()).grown(margin))) {
        // The arms of a shaped column are walls, and the slab has its shear along them.
        if (const Column& own = solved_->floor.columns[column]; !own.shaped()) {
            std::ranges::copy(stretches_in(own.box(margin), side.segment(), {}), std::back_inserter(taken));
        }
    }
    return remainder({{}, side.length}, std::move(taken));
}

SlabShear SideShear::on(int side, double sense) const {
    const Side& own = panel_->sides[side];
    const PanelMesh& mesh = *meshed_->mesh;
    const Direction inwards = sense > 0 ? own.inwards : -own.inwards;
    const Length width = averaging_width(*panel_, {}).value;
    const Length depth = std::min(width / 2.0, sense > 0 ? panel_->depth_from(side) / 2.0 : width);
    const std::vector<Interval> clear = clear_of_columns(own);
    const int steps = std::max(static_cast<int>(std::lround(steps_in_a_band * ratio(own.length, width))), 1);
    const Length pitch = own.length / static_cast<double>(steps);
    CaseRows sums = CaseRows::Zero(steps, movements_->cols());
    Eigen::VectorXd weights = Eigen::VectorXd::Zero(steps);
    for (int cell = 0; cell < std::ssize(mesh.cells); ++cell) {
        Box box;
        for (const int point : mesh.cells[cell].nodes) {
            box.add(Point{dot(mesh.points[point] - own.frame.origin, own.frame.along),
                          dot(mesh.points[point] - own.frame.origin, inwards)});
        }
        const Interval inside = common({box.low.y, box.high.y}, {{}, depth});
        if (inside.length() < tolerance / 5.0 || box.high.x <= Length{} || box.low.x >= own.length ||
            mesh.solid[cell]) {
            continue;
        }
        // With the load between each part of the strip and the side, so that the mean is the shear at the side itself.
        const Eigen::RowVectorXd shear =
            through(cell, inwards) + raw(depth + box.centre().y - 2.0 * inside.middle()) * pressure_on(cell);
        const double density = area_of(cell) * ratio(inside.length(), box.height()) / raw(box.width());
        for (int step = std::max(static_cast<int>(ratio(box.low.x, pitch)), 0);
             step < steps && pitch * static_cast<double>(step) < box.high.x; ++step) {
            const Interval part =
                common({box.low.x, box.high.x}, {pitch * static_cast<double>(step), pitch * (step + 1.0)});
            for (const Interval& stretch : clear) {
                const double weight = density * std::max(raw(common(part, stretch).length()), 0.0);
                sums.row(step) += weight * shear;
                weights[step] += weight;
            }
        }
    }
    // A band grows past a column, until it has its full width of slab or there is no more.
    const double full = std::min(0.97 * raw(width * depth), 0.999 * weights.sum());
    double greatest = 0;
    for (int first = 0; first < steps && full > 0; ++first) {
        Eigen::RowVectorXd sum = Eigen::RowVectorXd::Zero(sums.cols());
        double missing = full;
        for (int step = first; step < steps && missing > 0; ++step) {
            sum += std::min(missing / std::max(weights[step], 1e-12), 1.0) * sums.row(step);
            missing -= weights[step];
        }
        if (missing <= 0) {
            greatest = std::max({greatest, solved_->cases.ultimate.greatest(sum) / full,
                                 solved_->cases.ultimate.greatest(-sum) / full});
        }
    }
    return from_raw<SlabShear>(greatest);
}

} // namespace lajedo
