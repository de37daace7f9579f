#include "core/analysis/frames/loaded_frame.hpp"

#include "core/analysis/edge_joints.hpp"

namespace lajedo {
namespace {

Interval width_borne_by(const Panel& panel, int axis, int row) {
    const std::vector<Length>& rows = panel.grid->rows[1 - axis];
    return {row == 0 ? Length{} : (rows[row - 1] + rows[row]) / 2.0,
            row + 1 == std::ssize(rows) ? panel.size[1 - axis] : (rows[row] + rows[row + 1]) / 2.0};
}

Box box_of_column(const Floor& floor, const Panel& panel, int axis, int along, int row) {
    return panel.local_bounds(floor.columns[panel.grid->column_at(axis, along, row)].core());
}

Length extent(const Box& box, int axis) {
    return axis == 0 ? box.width() : box.height();
}

/// Gives the live load of each bay a case of its own. The frames of the two directions have different cases, and bays
/// too far apart to feel each other may share one.
ByCase<Eigen::MatrixXd> bay_by_bay(const ByCase<Eigen::MatrixXd>& loads, int axis) {
    constexpr int parts = LoadCase::most_parts / 2;
    ByCase<Eigen::MatrixXd> parted;
    for (const auto& [load_case, load] : loads) {
        for (int bay = 0; bay < load.cols(); ++bay) {
            Eigen::MatrixXd& own = parted[load_case.in_part(axis * parts + bay % parts)];
            if (own.size() == 0) {
                own.setZero(load.rows(), load.cols());
            }
            own.col(bay) = load.col(bay);
        }
    }
    return parted;
}

PlaneFrame frame_of(const Floor& floor, const Panel& panel, const DesignCode& code, int axis, int row) {
    const Settings& settings = floor.settings;
    const double modulus = raw(code.basis().modulus.value);
    std::vector<double> supports;
    std::vector<double> springs;
    for (const Length& at : panel.grid->rows[axis]) {
        const Box box = box_of_column(floor, panel, axis, static_cast<int>(supports.size()), row);
        const double inertia = raw(extent(box, 1 - axis)) * std::pow(raw(extent(box, axis)), 3) / 12;
        supports.push_back(raw(at));
        springs.push_back(settings.column_supports == ColumnSupports::point
                              ? 0
                              : (settings.columns_above ? 8 : 4) * modulus * inertia / raw(settings.storey_height));
    }
    return {supports, raw(panel.size[axis]),
            modulus * raw(width_borne_by(panel, axis, row).length()) * std::pow(raw(panel.stiff_thickness.value), 3) /
                12,
            springs};
}

} // namespace

std::vector<PlacedForce> placed_forces(const Panel& panel, const Loading& loading, const PanelForces& forces) {
    std::vector<PlacedForce> all;
    constexpr int samples = 16;
    for (const auto& [place, load, couple, side] : forces.placed) {
        const int count = samples * static_cast<int>(std::ceil(raw(place.length())));
        const Length piece = place.length() / static_cast<double>(count);
        for (int index = 0; index < count; ++index) {
            all.push_back(
                {place.from + (place.to - place.from) * ((index + 0.5) / count), values_of(load).times(piece)});
        }
    }
    std::vector<LoadPiece> patches = panel.loads;
    patches.insert(patches.end(), panel.own_loads.begin(), panel.own_loads.end());
    for (const LoadPiece& patch : patches) {
        const Polygon place = clipped_to(patch.place, rectangle(panel.frame, {{}, panel.size[0]}, {{}, panel.size[1]}));
        const Box box = panel.local_bounds(place);
        std::vector<Point> inside;
        for (int index = 0; index < samples * samples; ++index) {
            const auto [row, column] = std::div(index, samples);
            inside.push_back(box.low +
                             Point{box.width() * ((column + 0.5) / samples), box.height() * ((row + 0.5) / samples)});
        }
        std::erase_if(inside, [&](Point p) { return depth_in(place, panel.frame.at(p)) < Length{}; });
        inside = inside.empty() ? std::vector{box.centre()} : inside;
        const Area share = patch.area / static_cast<double>(inside.size());
        std::ranges::for_each(inside,
                              [&](Point p) { all.push_back({p, loading.of_piece(panel, patch).times(share)}); });
    }
    return all;
}

template <class Q, class Pick>
ByCase<Q> LoadedFrame::by_case(Pick pick) const {
    ByCase<Q> values;
    for (std::size_t index = 0; index < cases_.size(); ++index) {
        values[cases_[index]] = from_raw<Q>(pick(states_[index]));
    }
    return values;
}

LoadedFrame::LoadedFrame(const Floor& floor, const Panel& panel, const PanelForces& forces,
                         const std::vector<PlacedForce>& placed, const DesignCode& code, int axis, int row,
                         bool patterned)
    : width_(width_borne_by(panel, axis, row)), frame_(frame_of(floor, panel, code, axis, row)) {
    Eigen::MatrixXd areas(PlaneFrame::pieces, frame_.bay_count());
    for (int bay = 0; bay < frame_.bay_count(); ++bay) {
        areas.col(bay).setConstant(frame_.length_of(bay) / PlaneFrame::pieces * raw(width_.length()) *
                                   ratio(panel.area, panel.size[0] * panel.size[1]));
    }
    ByCase<Eigen::MatrixXd> loads =
        forces.load.map([&](const Term<Pressure>& load) -> Eigen::MatrixXd { return raw(load.value) * areas; });
    const std::vector<Length>& rows = panel.grid->rows[1 - axis];
    for (const auto& [at, force] : placed) {
        const Length across = coordinate(at, 1 - axis);
        if ((row == 0 || across >= width_.from) && (row + 1 == std::ssize(rows) || across < width_.to)) {
            const auto [bay, piece] = frame_.locate(raw(coordinate(at, axis)));
            for (const auto& [load_case, size] : force) {
                loads[load_case](piece, bay) += raw(size);
            }
        }
    }
    if (patterned) {
        loads = bay_by_bay(loads, axis);
    }
    for (const auto& [load_case, load] : loads) {
        cases_.push_back(load_case);
        forces_.push_back(load);
    }
    ultimate_.emplace(code.ultimate(), cases_);
    const int count = frame_.bay_count() - 1;
    for (int along = 0; along < count && floor.settings.column_supports == ColumnSupports::built_in; ++along) {
        const Box box = box_of_column(floor, panel, axis, along, row);
        columns_.push_back({coordinate(box.low, axis), coordinate(box.high, axis)});
    }
    solve();

    // Where the code limits what an edge column takes, that column is softened until the span has the rest.
    const Length depth = depth_at_edge_columns(floor, panel, code);
    for (const int end : columns_.empty() ? std::vector<int>{} : std::vector{0, count - 1}) {
        const Box box = box_of_column(floor, panel, axis, end, row);
        const Length to_the_edge = end == 0 ? coordinate(box.high, axis) : panel.size[axis] - coordinate(box.low, axis);
        const Interval transfer = common(
            {coordinate(box.low, 1 - axis) - to_the_edge / 2.0, coordinate(box.high, 1 - axis) + to_the_edge / 2.0},
            width_);
        const std::optional<Moment> most = code.edge_column_moment(transfer.length(), depth);
        const auto taken = [&] {
            return std::max(-code.ultimate().least(couple(end)), code.ultimate().greatest(couple(end)));
        };
        for (int round = 0; most && round < 40 && taken() > *most; ++round) {
            frame_.springs[end] *= 0.85;
            solve();
        }
    }
}

void LoadedFrame::solve() {
    states_.clear();
    std::ranges::for_each(forces_, [this](const Eigen::MatrixXd& forces) { states_.push_back(frame_.solve(forces)); });
}

Moment LoadedFrame::greatest(Interval stretch, double sign) const {
    const auto at = [&](double place) {
        for (const Interval& column : columns_) {
            const bool inside = column.holds(unit::m(place));
            place = inside ? raw(unit::m(place) < column.middle() ? column.from : column.to) : place;
        }
        const auto [bay, piece] = frame_.locate(place);
        const double share = std::clamp(
            (place - frame_.place(bay, piece)) * PlaneFrame::pieces / std::max(frame_.length_of(bay), 1e-9), 0.0, 1.0);
        return ultimate_->greatest([&, bay = bay, piece = piece](int index) {
            const PlaneFrame::State& state = states_[index];
            return sign * std::lerp(state.moments(piece, bay), state.moments(piece + 1, bay), share);
        });
    };
    double found = std::max({at(raw(stretch.from)), at(raw(stretch.to)), 0.0});
    for (int bay = frame_.locate(raw(stretch.from)).first; bay <= frame_.locate(raw(stretch.to)).first; ++bay) {
        for (int station = 0; station <= PlaneFrame::pieces; ++station) {
            const double place = frame_.place(bay, station) + (station == 0 ? 1e-7 : -1e-7);
            found = stretch.holds(unit::m(place)) ? std::max(found, at(place)) : found;
        }
    }
    return from_raw<Moment>(found);
}

ByCase<Moment> LoadedFrame::at_greatest_sagging() const {
    const auto design = [&](Eigen::Index station) {
        return ultimate_->greatest([&](int index) { return states_[index].moments(station); });
    };
    Eigen::Index worst = 0;
    for (Eigen::Index station = 0; station < states_.front().moments.size(); ++station) {
        worst = design(station) > design(worst) ? station : worst;
    }
    return by_case<Moment>([&](const PlaneFrame::State& state) { return state.moments(worst); });
}

ByCase<Force> LoadedFrame::reaction(int support) const {
    return by_case<Force>([&](const PlaneFrame::State& state) { return state.reactions[support]; });
}

ByCase<Moment> LoadedFrame::couple(int support) const {
    return by_case<Moment>([&](const PlaneFrame::State& state) { return state.couples[support]; });
}

Length LoadedFrame::deflection(int bay, const Combination& combination) const {
    const RowCombination combined(combination, cases_);
    double deepest = combined.of([&](int index) { return states_[index].deflections(0, bay); });
    for (int station = 1; station <= PlaneFrame::pieces; ++station) {
        deepest = std::max(deepest, combined.of([&](int index) { return states_[index].deflections(station, bay); }));
    }
    return unit::m(deepest);
}

} // namespace lajedo
