#include "core/axis_model/steps.hpp"
#include "core/geometry/disjoint_sets.hpp"

namespace lajedo {

namespace {

/// The shortest way from an end of one piece to another piece, within reach of a column.
std::optional<Segment> way_between(const Draft& draft, int column, int first, int second) {
    const Segment a = draft.axis(first);
    const Segment b = draft.axis(second);
    const Length margin =
        std::max(draft.floor.beams[first].width, draft.floor.beams[second].width) / 2.0 + closable_gap;
    const auto is_near = [&](Point p) { return depth_in(draft.columns[column], p) >= -margin; };
    if (const std::optional<Point> at = crossing(a, b); at && is_near(*at)) {
        return Segment{*at, *at};
    }
    std::optional<Segment> shortest;
    for (const Segment& way : {Segment{a.from, b.nearest(a.from)}, Segment{a.to, b.nearest(a.to)},
                               Segment{b.from, a.nearest(b.from)}, Segment{b.to, a.nearest(b.to)}}) {
        if ((!shortest || way.length() < shortest->length()) && is_near(way.from) && is_near(way.to)) {
            shortest = way;
        }
    }
    return shortest;
}

void link_in(Draft& draft, int column) {
    std::vector<int> pieces = draft.beam_index.near(bounds(draft.columns[column]).grown(unit::cm(80)));
    std::erase_if(pieces, [&](int beam) { return !draft.reaches(beam, column); });
    std::vector<std::tuple<Segment, int, int>> ways;
    for (int first = 0; first < std::ssize(pieces); ++first) {
        for (int second = 0; second < first; ++second) {
            if (const std::optional<Segment> way = way_between(draft, column, pieces[first], pieces[second])) {
                ways.emplace_back(*way, first, second);
            }
        }
    }
    std::ranges::stable_sort(ways, {}, [](const auto& way) { return raw(std::get<Segment>(way).length()); });
    DisjointSets joined(pieces.size());
    for (const auto& [way, first, second] : ways) {
        if (joined.find(first) != joined.find(second) && way.length() > 2.0 * tolerance) {
            draft.add_support(
                {ElementKind::column, column}, PieceKind::link, way,
                std::min(draft.floor.beams[pieces[first]].width, draft.floor.beams[pieces[second]].width));
        }
        joined.join(first, second);
    }
}

} // namespace

void link_through_columns(Draft& draft) {
    std::set<int> columns;
    draft.for_each_end([&](BeamEnd end) { columns.insert(draft.column_at(end)); });
    for (int column = 0; column < std::ssize(draft.columns); ++column) {
        if (draft.has_arms[column]) {
            columns.insert(column);
        }
    }
    columns.erase(-1);
    const int before = draft.count();
    std::ranges::for_each(columns, [&](int column) { link_in(draft, column); });
    if (draft.count() > before) {
        draft.index_beams();
    }
}

} // namespace lajedo
