#include "core/analysis/patterns.hpp"

#include <numeric>

namespace lajedo {

namespace {

constexpr int most_parts = 16;

} // namespace

Patterns::Patterns(const Floor& floor, const Layout& layout, const std::vector<bool>& loaded_beams) {
    std::ranges::for_each(layout.panels, [&](const Panel& panel) { add_bays(floor, panel); });
    for (int beam = 0; beam < std::ssize(loaded_beams); ++beam) {
        if (loaded_beams[beam]) {
            add_spans(layout.framing, beam);
        }
    }
    count_ = std::clamp(static_cast<int>(centres_.size()), 1, most_parts);
    share_parts(layout.panels.empty() ? Frame{} : layout.panels.front().frame);
}

void Patterns::add_bays(const Floor& floor, const Panel& panel) {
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

void Patterns::add_spans(const Framing& framing, int beam) {
    const FramedBeam& framed = framing.beams[beam];
    const std::vector<BeamNode>& nodes = framing.lines[framed.line].nodes;
    for (std::size_t node = 1; node < nodes.size(); ++node) {
        if (const Interval span = common({nodes[node - 1].at, nodes[node].at}, framed.stretch);
            span.length() > Length{}) {
            const Interval along = between(framed.on_beam(span.from), framed.on_beam(span.to));
            spans_[beam].emplace_back(along, centres_.size());
            centres_.push_back(framed.axis.frame().at(along.middle()));
        }
    }
}

/// In reading order, each bay takes the part whose other bays are farthest from it.
void Patterns::share_parts(const Frame& axes) {
    std::vector<int> order(centres_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](int bay) { return reading_rank(bounds(axes.local(centres_[bay]))); });
    parts_.resize(order.size());
    // About six rows of bays. Those before them are too far away to matter.
    const std::ptrdiff_t recent = std::max(200L, std::lround(6 * std::sqrt(order.size())));
    for (auto bay = order.begin(); bay != order.end(); ++bay) {
        std::array<Length, most_parts> nearest;
        nearest.fill(unit::m(1e12));
        std::for_each(bay - std::min(recent, bay - order.begin()), bay, [&](int other) {
            nearest.at(parts_[other]) = std::min(nearest.at(parts_[other]), distance(centres_[other], centres_[*bay]));
        });
        parts_[*bay] = static_cast<int>(std::max_element(nearest.begin(), nearest.end()) - nearest.begin());
    }
}

int Patterns::part_at(int panel, Point p) const {
    if (count_ == 1) {
        return LoadCase::whole;
    }
    const Grid& grid = grids_[panel];
    const auto between_lines = [&](int axis) {
        const std::vector<Length>& lines = grid.lines.at(axis);
        return std::upper_bound(lines.begin(), lines.end(), coordinate(grid.frame.local(p), axis)) - lines.begin();
    };
    return parts_[grid.first + between_lines(1) * (grid.lines[0].size() + 1) + between_lines(0)];
}

std::vector<int> Patterns::parts_of(int panel) const {
    if (count_ == 1) {
        return {LoadCase::whole};
    }
    const Grid& grid = grids_[panel];
    const auto first = parts_.begin() + static_cast<std::ptrdiff_t>(grid.first);
    return {first, first + (std::ssize(grid.lines[0]) + 1) * (std::ssize(grid.lines[1]) + 1)};
}

std::vector<std::pair<Interval, int>> Patterns::parts_along(int beam) const {
    std::vector<std::pair<Interval, int>> parts;
    if (const auto found = spans_.find(beam); count_ > 1 && found != spans_.end()) {
        std::ranges::for_each(found->second,
                              [&](const auto& span) { parts.emplace_back(span.first, parts_[span.second]); });
    }
    return parts;
}

} // namespace lajedo
