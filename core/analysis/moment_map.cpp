#include "core/analysis/moment_map.hpp"

namespace lajedo {
namespace {

/// A band is this many steps wide, so that it has a middle one.
constexpr int averaging_steps = 5;

int steps_in(Length length, const Panel& panel) {
    return std::max(
        1, static_cast<int>(std::floor(averaging_steps * ratio(length, averaging_width(panel, {}).value) + 0.4993)));
}

/// The integral of a value along a line, step by step.
class StepSums {
public:
    StepSums(Interval across, int steps)
        : from_(raw(across.from)), pitch_(raw(across.length()) / steps), sums_(steps) {}

    /// The value runs linearly from one place to another.
    void add(double from, double at_from, double to, double at_to) {
        if (to < from) {
            std::swap(from, to);
            std::swap(at_from, at_to);
        }
        const int last =
            std::min(static_cast<int>(std::floor((to - from_) / pitch_)), static_cast<int>(sums_.size()) - 1);
        for (int step = std::max(static_cast<int>((from - from_) / pitch_), 0); step <= last && to > from; ++step) {
            const double low = std::max(from, from_ + step * pitch_);
            const double high = std::min(to, from_ + (step + 1) * pitch_);
            sums_[step].length += high - low;
            sums_[step].integral += (high - low) * std::lerp(at_from, at_to, ((low + high) / 2 - from) / (to - from));
        }
    }

    /// Over the band around a step. Empty if that step has next to nothing in it.
    [[nodiscard]] std::optional<SlabMoment> mean_around(int middle, int aside = averaging_steps / 2) const {
        if (sums_[middle].length < std::min(0.0193, pitch_ / 4)) {
            return std::nullopt;
        }
        Part band;
        for (int step = std::max(middle - aside, 0); step <= middle + aside && step < std::ssize(sums_); ++step) {
            band = {band.length + sums_[step].length, band.integral + sums_[step].integral};
        }
        return from_raw<SlabMoment>(band.integral / band.length);
    }

    /// The same, but where an edge or a column cuts the band short, it grows on the other side to its full width.
    [[nodiscard]] std::optional<SlabMoment> full_mean_around(int middle) const {
        if (!mean_around(middle, 0)) {
            return std::nullopt;
        }
        Part band = sums_[middle];
        const double full = (averaging_steps - 1e-6) * pitch_;
        for (int aside = 1; aside <= averaging_steps && band.length < full; ++aside) {
            Part more;
            for (const int step : {middle - aside, middle + aside}) {
                more = step >= 0 && step < std::ssize(sums_)
                           ? Part{more.length + sums_[step].length, more.integral + sums_[step].integral}
                           : more;
            }
            const double share = std::min((full - band.length) / std::max(more.length, 1e-12), 1.0);
            band = {band.length + share * more.length, band.integral + share * more.integral};
        }
        return from_raw<SlabMoment>(band.integral / band.length);
    }

private:
    struct Part {
        double length = 0;
        double integral = 0;
    };

    double from_;
    double pitch_;
    std::vector<Part> sums_;
};

/// Cuts the mesh across the bars at each station, which must be in order.
std::vector<StepSums> cut_mesh(const PanelMesh& mesh, const BarAxes& axes, const std::vector<double>& stations,
                               Interval across, int steps, const PointMoments& values) {
    std::vector<std::array<double, 2>> places;
    places.reserve(mesh.points.size());
    for (const Point& p : mesh.points) {
        places.push_back({raw(axes.local(p).x), raw(axes.local(p).y)});
    }
    std::vector<StepSums> sums(stations.size(), {across, steps});
    for (std::size_t index = 0; index < mesh.cells.size(); ++index) {
        const auto& [nodes, corners] = mesh.cells[index];
        const auto [low, high] =
            std::minmax({places[nodes[0]][0], places[nodes[1]][0], places[nodes[2]][0], places[nodes[3]][0]});
        for (auto station = std::ranges::lower_bound(stations, low);
             station != stations.end() && *station < high && !mesh.solid[index]; ++station) {
            std::array<std::array<double, 2>, 2> ends{};
            for (int corner = 0; corner < corners; ++corner) {
                const int a = nodes[corner];
                const int b = nodes[corner + 1 < corners ? corner + 1 : 0];
                if (const bool onwards = places[b][0] > *station; onwards != (places[a][0] > *station)) {
                    const double share = (*station - places[a][0]) / (places[b][0] - places[a][0]);
                    ends[onwards ? 0 : 1] = {places[a][1] + share * (places[b][1] - places[a][1]),
                                             raw(values[a] + share * (values[b] - values[a]))};
                }
            }
            sums[station - stations.begin()].add(ends[0][0], ends[0][1], ends[1][0], ends[1][1]);
        }
    }
    return sums;
}

std::vector<double> stations_of(const Floor& floor, const Panel& panel, const BarAxes& axes, Length pitch, int count) {
    std::vector<double> stations;
    const auto add_beside = [&](Point p) {
        for (const Length& aside : {unit::mm(-2), unit::mm(2)}) {
            stations.push_back(raw(axes.local(p).x + aside));
        }
    };
    for (int line = 1; line < count; ++line) {
        stations.push_back(raw(pitch) * line);
    }
    for (const Side& side : panel.sides) {
        add_beside(side.segment().from);
        add_beside(side.segment().to);
    }
    for (const int column : panel.columns) {
        add_beside(floor.columns[column].at);
    }
    for (const WallPiece& wall : panel.walls) {
        add_beside(wall.place.middle());
    }
    std::ranges::for_each(panel.loads, [&](const LoadPiece& load) { add_beside(centroid(load.place)); });
    std::ranges::sort(stations);
    stations.erase(std::unique(stations.begin(), stations.end(), [](double a, double b) { return b - a < 1e-6; }),
                   stations.end());
    std::erase_if(stations, [&](double at) { return at < 0 || at > raw(pitch) * count; });
    return stations;
}

template <class Among>
SlabMoment mean_of(const MomentMap& map, int column, Among among) {
    SlabMoment sum;
    double count = 0;
    for (int row = 0; row < map.rows; ++row) {
        if (const auto& value = map.at(column, row); value && among(row)) {
            sum += *value;
            count += 1;
        }
    }
    return sum / std::max(count, 1.0);
}

std::vector<const Column*> built_into(const Floor& floor, const Panel& panel, const PanelMesh& mesh) {
    std::vector<const Column*> found;
    const Box box = std::ranges::count(mesh.in_column, true) > 0 ? bounds(panel.outline) : Box{};
    for (const Column& column : floor.columns) {
        if (box.grown(column.size_x + column.size_y).holds(column.at) &&
            panel.area_within(column.outline()) > unit::cm2(1)) {
            found.push_back(&column);
        }
    }
    return found;
}

/// Thin-plate moments are infinite at the corners of a built-in column. So those at its faces are extrapolated from two
/// sections farther out, and stand for all that lies between the faces.
class ColumnFaces {
public:
    ColumnFaces(const Column& column, const Panel& panel, const BarAxes& axes, const MomentMap& map)
        : gap_(panel.columns.empty() ? std::max(panel.thickness.value, unit::cm(15)) : panel.thickness.value / 2.0) {
        std::ranges::for_each(column.core(), [&](Point corner) { box_.add(axes.local(corner)); });
        first_row_ =
            static_cast<int>(std::floor(ratio(box_.low.y - tolerance, map.pitch_across))) - averaging_steps / 2;
        last_row_ =
            static_cast<int>(std::floor(ratio(box_.high.y + tolerance, map.pitch_across))) + averaging_steps / 2;
    }

    [[nodiscard]] std::array<double, 4> stations() const {
        return {raw(box_.low.x - gap_), raw(box_.low.x - 2.0 * gap_), raw(box_.high.x + gap_),
                raw(box_.high.x + 2.0 * gap_)};
    }
    [[nodiscard]] bool hides(double station, int row) const {
        return row >= first_row_ && row <= last_row_ && station > raw(box_.low.x - gap_) &&
               station < raw(box_.high.x + gap_);
    }

    /// `mean_at(station, row)` reads a section.
    template <class MeanAt>
    void fill(MomentMap& map, bool peaks, MeanAt mean_at) const {
        const std::array at = stations();
        const int first = std::max(static_cast<int>(std::floor(at[0] / raw(map.pitch_along))), 0);
        const int last = std::min(static_cast<int>(at[2] / raw(map.pitch_along)), map.columns - 1);
        for (int row = std::max(first_row_, 0); row <= std::min(last_row_, map.rows - 1); ++row) {
            std::optional<SlabMoment> at_a_face;
            for (const std::size_t face : {0, 2}) {
                if (const std::optional<SlabMoment> near = mean_at(at.at(face), row)) {

                    const SlabMoment rise =
                        peaks ? *near - mean_at(at.at(face + 1), row).value_or(*near) : SlabMoment{};
                    at_a_face = std::max(at_a_face, std::optional(*near + std::max(rise, SlabMoment{})));
                }
            }
            for (int column = first; column <= last; ++column) {
                auto& value = map.values[static_cast<std::size_t>(row) * map.columns + column];
                value = std::max(value, at_a_face);
            }
        }
    }

private:
    Length gap_;
    Box box_;
    int first_row_ = 0;
    int last_row_ = 0;
};

} // namespace

Term<Length> averaging_width(const Panel& panel, const Steps& steps) {
    const Term<Length> span = steps.recording() ? panel.lx : Term<Length>{panel.lx.value};
    const auto width =
        panel.cantilever() ? greatest(span, constant(1, unit::m)) : greatest(span / 4, constant(0.5, unit::m));
    return steps.let(phrase("Averaging width"), "b", unit::m, least(width, constant(2, unit::m)));
}

SlabMoment MomentMap::greatest() const {
    return std::max(std::ranges::max(values).value_or(SlabMoment{}), SlabMoment{});
}

Point MomentMap::place_of_greatest() const {
    const auto [row, column] = std::div(static_cast<int>(std::ranges::max_element(values) - values.begin()), columns);
    return {pitch_along * (column + 0.5), pitch_across * (row + 0.5)};
}

std::pair<int, int> MomentMap::rows_in(Interval across) const {
    const auto row_at = [this](Length at, double bias) {
        return std::clamp(static_cast<int>(std::floor(ratio(at, pitch_across) + bias)), 0, rows);
    };
    // Half a row goes towards the middle of the panel, whichever way that is.
    const auto nearest = [&](Length at) { return row_at(at, ratio(at, pitch_across) < rows / 2.0 ? 0.5007 : 0.4993); };
    return {nearest(across.from), nearest(across.to)};
}

SlabMoment MomentMap::greatest_mean(Interval across) const {
    const auto [first, end] = rows_in(across);
    SlabMoment found;
    for (int column = 0; column < columns; ++column) {
        found = std::max(
            found, mean_of(*this, column, [first = first, end = end](int row) { return row >= first && row < end; }));
    }
    return found;
}

MomentMap blank_map(const Panel& panel, int axis) {
    MomentMap map{steps_in(panel.size[axis], panel), steps_in(panel.size[1 - axis], panel), {}, {}, {}};
    map.pitch_along = panel.size[axis] / static_cast<double>(map.columns);
    map.pitch_across = panel.size[1 - axis] / static_cast<double>(map.rows);
    map.values.resize(static_cast<std::size_t>(map.columns) * map.rows);
    return map;
}

void even_over_strips(const Panel& panel, int axis, Face face, MomentMap& map) {
    const auto even = [&](auto among) {
        for (int column = 0; column < map.columns; ++column) {
            const SlabMoment mean = mean_of(map, column, among);
            for (int row = 0; row < map.rows; ++row) {
                map.at(column, row) = among(row) && map.at(column, row) ? mean : map.at(column, row);
            }
        }
    };
    for (const DesignStrip& strip : panel.grid ? panel.grid->strips : std::vector<DesignStrip>{}) {
        const auto among = [&map](Interval across) {
            return [range = map.rows_in(across)](int row) { return row >= range.first && row < range.second; };
        };
        const auto in_core = among(face == Face::top ? strip.core : strip.across);
        if (strip.axis == axis) {
            even(in_core);
            even([&, in_strip = among(strip.across)](int row) { return in_strip(row) && !in_core(row); });
        }
    }
}

MomentMap moment_map(const Floor& floor, const Panel& panel, const PanelMesh& mesh, int axis,
                     const PointMoments& values, Face face) {
    MomentMap map = blank_map(panel, axis);
    const int aside = panel.grid ? 0 : averaging_steps / 2;
    const BarAxes axes = axes_along(panel, axis);
    std::vector<double> stations = stations_of(floor, panel, axes, map.pitch_along, map.columns);
    std::vector<ColumnFaces> faces;
    for (const Column* column : built_into(floor, panel, mesh)) {
        std::ranges::copy(faces.emplace_back(*column, panel, axes, map).stations(), std::back_inserter(stations));
    }
    std::ranges::sort(stations);
    const std::vector<StepSums> sums = cut_mesh(mesh, axes, stations, {{}, panel.size[1 - axis]}, map.rows, values);
    for (std::size_t index = 0; index < stations.size(); ++index) {
        // A section between two squares counts for both.
        const double place = stations[index] / raw(map.pitch_along);
        const int first = std::max(static_cast<int>(std::floor(place - 1e-5)), 0);
        const int last = std::min(static_cast<int>(place + 1e-5), map.columns - 1);
        for (int row = 0; row < map.rows; ++row) {
            if (std::ranges::any_of(faces,
                                    [&](const ColumnFaces& column) { return column.hides(stations[index], row); })) {
                continue;
            }
            const std::optional<SlabMoment> mean = sums[index].mean_around(row, aside);
            for (int column = first; column <= last; ++column) {
                auto& value = map.values[static_cast<std::size_t>(row) * map.columns + column];
                value = std::max(value, mean);
            }
        }
    }
    for (const ColumnFaces& column : faces) {
        // Sagging beside the column of a beam is only twisting, which does not rise to the face.
        column.fill(map, face == Face::top || !panel.columns.empty(), [&](double station, int row) {
            const StepSums& section = sums[std::ranges::lower_bound(stations, station) - stations.begin()];
            return panel.grid ? section.mean_around(row, 0) : section.full_mean_around(row);
        });
    }
    even_over_strips(panel, axis, face, map);
    return map;
}

std::vector<SlabMoment> averaged_profile(const Panel& panel, const PanelMesh& mesh, int side, Interval stretch,
                                         const PointMoments& values) {
    const Side& own = panel.sides[side];
    const int count = steps_in(own.length, panel);
    StepSums sums({{}, own.length}, count);
    const std::vector<int>& points = mesh.side_points[side];
    const auto along = [&](int point) { return raw(own.frame.local(mesh.points[point]).x); };
    for (std::size_t i = 1; i < points.size(); ++i) {
        if (!mesh.in_column[points[i - 1]] || !mesh.in_column[points[i]]) {
            sums.add(along(points[i - 1]), raw(values[points[i - 1]]), along(points[i]), raw(values[points[i]]));
        }
    }
    // The bands are those of the whole side, so that a short stretch of it has no peak of its own.
    const bool meets_a_column = std::ranges::any_of(points, [&](int point) { return mesh.in_column[point]; });
    const int steps = steps_in(stretch.length(), panel);
    std::vector<SlabMoment> profile;
    profile.reserve(steps);
    for (int step = 0; step < steps; ++step) {
        const int middle = std::clamp(
            static_cast<int>(count * ratio(stretch.from + stretch.length() * ((step + 0.5) / steps), own.length)), 0,
            count - 1);
        profile.push_back(
            std::max((meets_a_column ? sums.full_mean_around(middle) : sums.mean_around(middle)).value_or(SlabMoment{}),
                     SlabMoment{}));
    }
    return profile;
}

Length persistence(const Panel& panel, const PanelMesh& mesh, int side, Interval stretch, const PointMoments& values) {
    const Length depth = panel.depth_from(side);
    const int count = steps_in(depth, panel);
    std::vector<double> stations;
    stations.reserve(count);
    for (int step = 0; step < count; ++step) {
        stations.push_back(raw(depth) * step / count + raw(node_snap));
    }
    const std::vector<StepSums> sums = cut_mesh(mesh, axes_into(panel, side), stations, stretch, 1, values);
    const SlabMoment faded = std::max(sums[0].mean_around(0).value_or(SlabMoment{}) / 20.0, SlabMoment{});
    SlabMoment before;
    for (int step = 0; step < count; ++step) {
        const SlabMoment now = sums[step].mean_around(0).value_or(faded);
        if (now <= faded) {
            return step == 0
                       ? Length{}
                       : unit::m(std::lerp(stations[step - 1], stations[step], ratio(before - faded, before - now)));
        }
        if (step > 1 && now > before) {
            return unit::m(stations[step - 1]); // the next support takes over
        }
        before = now;
    }
    return depth;
}

} // namespace lajedo
