#include "core/analysis/frames/loaded_frame.hpp"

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

std::vector<PlacedForce> placed_forces(const Panel& panel, const PanelForces& forces) {
    std::vector<PlacedForce> all;
    constexpr int samples = 16;
    for (const auto& [place, load, couple, side] : forces.placed) {
        const int count = samples * static_cast<int>(std::ceil(raw(place.length())));
        const Length piece = place.length() / static_cast<double>(count);
        for (int index = 0; index < count; ++index) {
            all.push_back({place.from + (place.to - place.from) * ((index + 0.5) / count),
                           {load.dead.value * piece, load.live.value * piece}});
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
        std::ranges::for_each(inside, [&](Point p) { all.push_back({p, {patch.dead * share, patch.live * share}}); });
    }
    return all;
}

template <class Pick>
double LoadedFrame::worst(Pick pick) const {
    double total = factors_.dead * pick(dead_);
    std::ranges::for_each(live_, [&](const PlaneFrame::State& state) {
        total += factors_.live * (patterned_ ? std::max(pick(state), 0.0) : pick(state));
    });
    return total;
}

LoadedFrame::LoadedFrame(const Floor& floor, const Panel& panel, const PanelForces& forces,
                         const std::vector<PlacedForce>& placed, const DesignCode& code, int axis, int row)
    : width_(width_borne_by(panel, axis, row)), frame_(frame_of(floor, panel, code, axis, row)),
      factors_{code.basis().gamma_g.value, code.basis().gamma_q.value},
      patterned_(needs_pattern(floor.settings, code, {forces.load.dead.value, forces.load.live.value})) {
    Eigen::MatrixXd areas(PlaneFrame::pieces, frame_.bay_count());
    for (int bay = 0; bay < frame_.bay_count(); ++bay) {
        areas.col(bay).setConstant(frame_.length_of(bay) / PlaneFrame::pieces * raw(width_.length()) *
                                   ratio(panel.area, panel.size[0] * panel.size[1]));
    }
    forces_ = {raw(forces.load.dead.value) * areas, raw(forces.load.live.value) * areas};
    const std::vector<Length>& rows = panel.grid->rows[1 - axis];
    for (const auto& [at, force] : placed) {
        const Length across = coordinate(at, 1 - axis);
        if ((row == 0 || across >= width_.from) && (row + 1 == std::ssize(rows) || across < width_.to)) {
            const auto [bay, piece] = frame_.locate(raw(coordinate(at, axis)));
            forces_.dead(piece, bay) += raw(force.dead);
            forces_.live(piece, bay) += raw(force.live);
        }
    }
    const int count = frame_.bay_count() - 1;
    for (int along = 0; along < count && floor.settings.column_supports == ColumnSupports::built_in; ++along) {
        const Box box = box_of_column(floor, panel, axis, along, row);
        columns_.push_back({coordinate(box.low, axis), coordinate(box.high, axis)});
    }
    solve();

    // Where the code limits what an edge column takes, that column is softened until the span has the rest.
    const Length depth = floor.slabs[panel.slab].depth.value_or(panel.thickness.value - unit::cm(4));
    for (const int end : columns_.empty() ? std::vector<int>{} : std::vector{0, count - 1}) {
        const Box box = box_of_column(floor, panel, axis, end, row);
        const Length to_the_edge = end == 0 ? coordinate(box.high, axis) : panel.size[axis] - coordinate(box.low, axis);
        const Interval transfer = common(
            {coordinate(box.low, 1 - axis) - to_the_edge / 2.0, coordinate(box.high, 1 - axis) + to_the_edge / 2.0},
            width_);
        const std::optional<Moment> most = code.edge_column_moment(transfer.length(), depth);
        for (int round = 0; most && round < 40 && std::max(-design_couples(end)[0], design_couples(end)[1]) > *most;
             ++round) {
            frame_.springs[end] *= 0.85;
            solve();
        }
    }
}

void LoadedFrame::solve() {
    dead_ = frame_.solve(forces_.dead);
    live_.clear();
    for (int bay = 0; bay < (patterned_ ? frame_.bay_count() : 0); ++bay) {
        Eigen::MatrixXd one = Eigen::MatrixXd::Zero(PlaneFrame::pieces, frame_.bay_count());
        one.col(bay) = forces_.live.col(bay);
        live_.push_back(frame_.solve(one));
    }
    if (!patterned_) {
        live_.push_back(frame_.solve(forces_.live));
    }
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
        return worst([&, bay = bay, piece = piece](const PlaneFrame::State& state) {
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

DeadAndLive<Force> LoadedFrame::reaction(int support) const {
    double live = 0;
    std::ranges::for_each(live_, [&](const PlaneFrame::State& state) { live += state.reactions[support]; });
    return {from_raw<Force>(dead_.reactions[support]), from_raw<Force>(live)};
}

Force LoadedFrame::design_reaction(int support) const {
    return from_raw<Force>(worst([&](const PlaneFrame::State& state) { return state.reactions[support]; }));
}

std::array<Moment, 2> LoadedFrame::design_couples(int support) const {
    return {from_raw<Moment>(-worst([&](const PlaneFrame::State& state) { return -state.couples[support]; })),
            from_raw<Moment>(worst([&](const PlaneFrame::State& state) { return state.couples[support]; }))};
}

Length LoadedFrame::deflection(int bay, double on_dead, double on_live) const {
    Eigen::VectorXd all = on_dead * dead_.deflections.col(bay);
    std::ranges::for_each(live_, [&](const PlaneFrame::State& state) { all += on_live * state.deflections.col(bay); });
    return unit::m(all.maxCoeff());
}

} // namespace lajedo
