#include "core/analysis/mesh/recovery.hpp"
#include "core/analysis/mesh/side_shear.hpp"
#include "core/analysis/moment_map.hpp"

namespace lajedo {
namespace {

using CellRows = Eigen::Matrix<double, 12, Eigen::Dynamic>;

Moments moments_of(const Eigen::Vector3d& values) {
    return {from_raw<SlabMoment>(values[0]), from_raw<SlabMoment>(values[1]), from_raw<SlabMoment>(values[2])};
}

class PanelRecovery {
public:
    PanelRecovery(Solved& solved, std::size_t index)
        : solved_(&solved), cases_(&solved.cases), index_(index), meshed_(&solved.structure.panels[index]),
          mesh_(meshed_->mesh.get()), panel_(&solved.layout.panels[meshed_->panel]), count_(std::ssize(mesh_->points)),
          movements_(3 * count_, cases_->count), moments_(CaseRows::Zero(3 * count_, cases_->count)),
          forces_(CaseRows::Zero(count_, cases_->count)), bearing_(count_, 0) {}

    PanelResponse recover() {
        for (Eigen::Index point = 0; point < count_; ++point) {
            freedom_of(point).gather(solved_->movements, movements_.middleRows(3 * point, 3));
        }
        for (int side = 0; side < panel_->side_count(); ++side) {
            for (const int point :
                 panel_->sides[side].bearings.empty() ? std::vector<int>{} : mesh_->side_points[side]) {
                ++bearing_[point];
            }
        }
        add_up_cells();
        PanelResponse response{make_field(), solved_->structure.mesh_size,
                               find_sides(), {peak_on(Face::bottom), peak_on(Face::top)},
                               {},           {},
                               {},           {}};
        const std::vector<Length>& deflections = response.field->deflections;
        const Eigen::Index deepest = std::max_element(deflections.begin(), deflections.end()) - deflections.begin();
        response.deepest = mesh_->points[deepest];
        response.deflection = std::max(deflections[deepest], Length{});
        response.deflection_before_walls = unit::m(movements_(3 * deepest, cases_->column_of(dead_case)));
        const RowCombination live(Combination::alone(Action::live), cases_->cases);
        for (Eigen::Index point = 0; point < count_; ++point) {
            response.live_deflection =
                std::max(response.live_deflection, unit::m(live.greatest(movements_.row(3 * point))));
        }
        return response;
    }

private:
    [[nodiscard]] const Freedom& freedom_of(Eigen::Index point) const {
        return solved_->structure.freedoms[meshed_->freedoms[point]];
    }
    [[nodiscard]] bool held(Eigen::Index point) const { return freedom_of(point).unknowns[0] < 0; }

    /// A point's moments are the mean of those of the cells around it, by the angle that each takes.
    void add_up_cells() {
        angles_ = Eigen::VectorXd::Zero(count_);
        Eigen::VectorXd bending = angles_;
        CellRows own = CellRows::Zero(12, cases_->count);
        CellRows at_corners(12, cases_->count);
        for (Eigen::Index cell = 0; cell < std::ssize(mesh_->cells); ++cell) {
            const auto& [points, corners] = mesh_->cells[cell];
            const SlabElement& element = solved_->structure.elements[meshed_->elements[cell]];
            for (Eigen::Index corner = 0; corner < corners; ++corner) {
                angles_[points[corner]] += element.angles[corner];
            }
            if (mesh_->solid[cell]) {
                continue;
            }
            for (Eigen::Index corner = 0; corner < corners; ++corner) {
                own.middleRows<3>(3 * corner) = movements_.middleRows<3>(Eigen::Index{3} * points[corner]);
            }
            at_corners = element.moments.lazyProduct(own);
            if (!cases_->pressures.empty()) {
                at_corners += element.load_moments.lazyProduct(cases_->pressures[index_].row(cell));
            }
            for (Eigen::Index corner = 0; corner < corners; ++corner) {
                const Eigen::Index point = points[corner];
                moments_.middleRows<3>(3 * point) += element.angles[corner] * at_corners.middleRows<3>(3 * corner);
                bending[point] += element.angles[corner];
                if (bearing_[point] > 0 || held(point)) {
                    forces_.row(point) -= element.stiffness.row(3 * corner).lazyProduct(own);
                }
            }
        }
        for (Eigen::Index point = 0; point < count_; ++point) {
            moments_.middleRows<3>(3 * point) /= std::max(bending[point], 1e-9);
            forces_.row(point) += cases_->on_points[index_].row(3 * point);
            if (held(point)) {
                solved_->reactions.row(freedom_of(point).node) += forces_.row(point);
            }
        }
    }

    [[nodiscard]] Eigen::Vector3d moments_at(Eigen::Index point, const RowCombination& combination) const {
        return {combination.of(moments_.row(3 * point)), combination.of(moments_.row(3 * point + 1)),
                combination.of(moments_.row(3 * point + 2))};
    }

    /// Wood-Armer moments are the greater of m + mxy and m - mxy, so eight patterns hold the worst for both faces.
    void add_patterns(Eigen::Index point, PanelField& field) const {
        const auto rows = moments_.middleRows<3>(3 * point);
        std::array<Eigen::Vector3d, 8> states;
        states.fill(Eigen::Vector3d::Zero());
        cases_->ultimate.for_each_group([&](const auto& value, bool optional) {
            const Eigen::Vector3d added(value(rows.row(0)), value(rows.row(1)), value(rows.row(2)));
            const auto [x, y, xy] = moments_of(added).turned(field.axes);
            const std::array sums{x + xy, x - xy, y + xy, y - xy};
            for (std::size_t state = 0; state < states.size(); ++state) {
                if (!optional || (sums.at(state % 4) > SlabMoment{}) == (state < 4)) {
                    states.at(state) += added;
                }
            }
        });
        std::ranges::for_each(states, [&](const Eigen::Vector3d& state) {
            field.moments.push_back(moments_of(state).turned(field.axes));
        });
    }

    [[nodiscard]] std::shared_ptr<const PanelField> make_field() const {
        auto field = std::make_shared<PanelField>(
            PanelField{meshed_->mesh, panel_->frame.along, cases_->has_optional_cases() ? 9 : 1, {}, {}, {}});
        field->moments.reserve(count_ * field->states);
        field->deflections.reserve(count_);
        field->slopes.reserve(count_);
        field->cases = cases_->cases;
        field->case_moments.reserve(count_ * cases_->count);
        for (Eigen::Index point = 0; point < count_; ++point) {
            field->moments.push_back(moments_of(moments_at(point, cases_->ultimate)).turned(field->axes));
            if (cases_->has_optional_cases()) {
                add_patterns(point, *field);
            }
            for (Eigen::Index column = 0; column < cases_->count; ++column) {
                field->case_moments.push_back(moments_of(moments_.block<3, 1>(3 * point, column)).turned(field->axes));
            }
            field->deflections.push_back(unit::m(cases_->lasting.of(movements_.row(3 * point))));
            field->slopes.push_back(
                {cases_->lasting.of(movements_.row(3 * point + 1)), cases_->lasting.of(movements_.row(3 * point + 2))});
        }
        return field;
    }

    /// The place is where the lasting load bends it most. A peak that only live load makes would understate cracking.
    [[nodiscard]] ByCase<SlabMoment> peak_on(Face face) const {
        const double sign = face == Face::bottom ? 1 : -1;
        Eigen::Index where = 0;
        Eigen::Vector3d greatest = Eigen::Vector3d::Zero();
        double principal = 0;
        for (Eigen::Index point = 0; point < count_; ++point) {
            const Eigen::Vector3d m = sign * moments_at(point, cases_->lasting);
            if (const double value = (m[0] + m[1]) / 2 + std::sqrt((m[0] - m[1]) * (m[0] - m[1]) / 4 + m[2] * m[2]);
                value > principal) {
                principal = value;
                greatest = m;
                where = point;
            }
        }
        const auto [c, s] = direction_at(from_raw<Angle>(std::atan2(2 * greatest[2], greatest[0] - greatest[1]) / 2));
        const Eigen::RowVectorXd along =
            sign * Eigen::RowVector3d(c * c, s * s, 2 * c * s) * moments_.middleRows<3>(3 * where);
        const ByCase<SlabMoment> there = cases_->by_case<SlabMoment>(along);
        return {{dead_case, std::max(there.dead(), SlabMoment{})},
                {live_case(), std::max(Combination::alone(Action::live).greatest(there), SlabMoment{})}};
    }

    /// The length of support that each point stands for. Around a re-entrant corner or the tip of a beam the shear
    /// spreads over an arc, taken two depths out from the beam's face.
    [[nodiscard]] std::vector<std::pair<int, Length>> borne_lengths() const {
        std::map<int, Length> borne;
        for (int index = 0; index < panel_->side_count(); ++index) {
            const Side& side = panel_->sides[index];
            const std::vector<int>& points = mesh_->side_points[index];
            if (side.bearings.empty() || points.empty()) {
                continue;
            }
            for (std::size_t i = 1; i < points.size(); ++i) {
                const Length half = distance(mesh_->points[points[i - 1]], mesh_->points[points[i]]) /
                                    (side.kind == SideKind::inner ? 1.0 : 2.0);
                borne[points[i - 1]] += half;
                borne[points[i]] += half;
            }
            for (const int end : {points.front(), points.back()}) {
                borne[end] += std::max(angles_[end] - std::numbers::pi, 0.0) / bearing_[end] *
                              (side.face() + 1.6 * panel_->thickness.value);
            }
        }
        return {borne.begin(), borne.end()};
    }

    /// The forces at single nodes swing near a corner, so the shear is their sum over all the support within a band. A
    /// band is either centred on a corner or well clear of it.
    [[nodiscard]] SlabShear shear_on(int side, const std::vector<std::pair<int, Length>>& supports,
                                     Length reach) const {
        const std::vector<int>& points = mesh_->side_points[side];
        const Segment line = panel_->side_segment(side);
        Eigen::RowVectorXd sum(cases_->count);
        SlabShear shear;
        for (const int point : points) {
            const Length from_an_end =
                std::min(distance(mesh_->points[point], line.from), distance(mesh_->points[point], line.to));
            if (point != points.front() && point != points.back() && from_an_end < 1.6 * reach) {
                continue;
            }
            sum.setZero();
            Length length;
            for (const auto& [other, share] : supports) {
                if (const Point apart = mesh_->points[other] - mesh_->points[point];
                    apart.x * apart.x + apart.y * apart.y <= reach * reach) {
                    sum += forces_.row(other);
                    length += share;
                }
            }
            // Uplift at a corner is the twisting of the edges, which the corner bars take.
            const double force = from_an_end < reach
                                     ? cases_->ultimate.greatest(sum)
                                     : std::max(cases_->ultimate.greatest(sum), cases_->ultimate.greatest(-sum));
            shear = length > Length{} ? std::max(shear, from_raw<Force>(force) / length) : shear;
        }
        return shear;
    }

    /// Even, but for the stretches that draw much of the load: beside a re-entrant corner, and at the ends of the two
    /// sides that hold a free corner.
    [[nodiscard]] std::vector<BeamLoad> reaction_on(int side, Length reach) const {
        const std::vector<int>& points = mesh_->side_points[side];
        const Length length = panel_->side_length(side);
        const auto beside = [&](int end) {
            return (angles_[end] > 1.1 * std::numbers::pi || panel_->held_at_a_corner()) && length > 3.0 * reach
                       ? reach
                       : Length{};
        };
        std::vector<BeamLoad> parts{{{{}, beside(points.front())}, {}},
                                    {{beside(points.front()), length - beside(points.back())}, {}},
                                    {{length - beside(points.back()), length}, {}}};
        std::erase_if(parts, [](const BeamLoad& part) { return part.stretch.length() <= Length{}; });
        for (const int point : points) {
            const Length at = panel_->sides[side].frame.local(mesh_->points[point]).x;
            BeamLoad& part = *std::find_if(parts.begin(), parts.end() - 1,
                                           [&](const BeamLoad& other) { return at <= other.stretch.to; });
            const Length over = part.stretch.length() * static_cast<double>(bearing_[point]);
            part.load += cases_->by_case<Force>(forces_.row(point)).over(over);
        }
        return parts;
    }

    /// The root of a cantilever carries all its load and, if the root is straight, all the moment of that load.
    void hold_to_statics(int side, SideResponse& found) const {
        const Side& root = panel_->sides[side];
        Length length;
        bool straight = true;
        for (const Side& other : panel_->sides) {
            length += other.bearings.empty() ? Length{} : other.length;
            straight = straight && (other.bearings.empty() || dot(other.inwards, root.inwards) > 0.999);
        }
        const CaseRows& loads = cases_->on_points[index_];
        Eigen::RowVectorXd force = Eigen::RowVectorXd::Zero(cases_->count);
        Eigen::RowVectorXd moment = force;
        for (Eigen::Index point = 0; point < count_; ++point) {
            force += loads.row(3 * point);
            moment += raw(dot(mesh_->points[point] - root.frame.origin, root.inwards)) * loads.row(3 * point) +
                      root.inwards.x * loads.row(3 * point + 1) + root.inwards.y * loads.row(3 * point + 2);
        }
        found.shear = std::max(found.shear, from_raw<Force>(cases_->ultimate.greatest(force)) / length);
        found.least_hogging = straight ? from_raw<Moment>(cases_->ultimate.greatest(moment)) / length : SlabMoment{};
    }

    [[nodiscard]] std::vector<SideResponse> find_sides() const {
        const std::vector<std::pair<int, Length>> supports = borne_lengths();
        const Length reach = 0.5007 * averaging_width(*panel_, {}).value;
        const bool on_rigid_lines = !solved_->floor.settings.elastic_beams() && solved_->structure.columns.empty();
        const std::optional<SideShear> in_strips =
            on_rigid_lines ? std::nullopt : std::optional<SideShear>(std::in_place, *solved_, index_, movements_);
        std::vector<SideResponse> sides(panel_->sides.size());
        for (int side = 0; side < panel_->side_count(); ++side) {
            if (panel_->sides[side].bearings.empty() || mesh_->side_points[side].empty()) {
                continue;
            }
            SideResponse& found = sides[side];
            found.parts = reaction_on(side, reach);
            for (const BeamLoad& part : found.parts) {
                const double share = ratio(part.stretch.length(), panel_->side_length(side));
                found.reaction += part.load.times(share);
            }
            found.shear = in_strips ? in_strips->on(side, 1) : shear_on(side, supports, reach);
            if (in_strips && panel_->sides[side].kind == SideKind::inner) {
                found.shear = std::max(found.shear, in_strips->on(side, -1));
            }
            if (panel_->cantilever()) {
                hold_to_statics(side, found);
            } else if (panel_->rectangular) {
                found.shear = std::max(found.shear, from_raw<SlabShear>(cases_->ultimate.of([&](int column) {
                                           return raw(found.reaction.at(cases_->cases[column]));
                                       })));
            }
        }
        return sides;
    }

    Solved* solved_;
    const MeshLoads* cases_;
    std::size_t index_;
    const MeshedPanel* meshed_;
    const PanelMesh* mesh_;
    const Panel* panel_;
    Eigen::Index count_;
    CaseRows movements_;
    CaseRows moments_;         ///< in the drawing's axes
    CaseRows forces_;          ///< a row for each point: downwards, on what bears it
    Eigen::VectorXd angles_;   ///< how much slab is around each point
    std::vector<int> bearing_; ///< how many sides on beams each point is on
};

} // namespace

PanelResponse recover_panel(Solved& solved, std::size_t index) {
    return PanelRecovery(solved, index).recover();
}

} // namespace lajedo
