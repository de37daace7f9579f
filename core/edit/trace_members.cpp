#include "core/edit/arrange.hpp"
#include "core/edit/elements.hpp"
#include "core/edit/tracing.hpp"
#include "core/geometry/crop.hpp"
#include "core/geometry/disjoint_sets.hpp"
#include "core/geometry/faces.hpp"
#include "core/text/input_error.hpp"

namespace lajedo {
namespace {

using unit::cm;

constexpr std::size_t most_lines = 20000;
constexpr std::size_t most_beams = 2000;
constexpr Length shortest_beam = cm(50);

std::vector<Segment> lines_on_plan(const Underlay& underlay, const TracedLayer& layer) {
    std::vector<Segment> lines;
    for (const std::vector<Point>& points : layer.lines) {
        for (std::size_t i = 0; i + 1 < points.size(); ++i) {
            if (const auto line = cropped(Segment{points[i], points[i + 1]}, underlay.crop_box());
                line && line->length() * underlay.scale > tolerance) {
                lines.push_back({underlay.to_plan(line->from), underlay.to_plan(line->to)});
            }
        }
    }
    if (lines.size() > most_lines) {
        throw InputError(phrase("The layer has more than %1 lines. Crop the underlay to the floor first.")
                             .with(static_cast<int>(most_lines)));
    }
    return lines;
}

/// What is drawn along one straight line, at an offset in the frame of its family.
struct Row {
    Length offset;
    Length width;
    std::vector<Interval> stretches;
};

/// Lines that run the same way.
struct Family {
    Frame frame;
    std::vector<Row> rows;
};

/// Rows at one offset and of one width become one, with gaps up to `bridge` closed.
std::vector<Row> combined(std::vector<Row> rows, Length bridge) {
    std::ranges::sort(rows, {}, [](const Row& row) { return std::pair{raw(row.width), raw(row.offset)}; });
    std::vector<Row> result;
    for (const Row& row : rows) {
        if (result.empty() || row.width != result.back().width || row.offset - result.back().offset > tolerance) {
            result.push_back({row.offset, row.width, {}});
        }
        std::ranges::transform(row.stretches, std::back_inserter(result.back().stretches),
                               [&](Interval part) { return Interval{part.from, part.to + bridge}; });
    }
    for (Row& row : result) {
        row.stretches = merged(std::move(row.stretches));
        std::ranges::for_each(row.stretches, [&](Interval& part) { part.to -= bridge; });
    }
    return result;
}

std::vector<Family> families_of(std::vector<Segment> lines) {
    std::ranges::stable_sort(lines, std::greater{}, [](const Segment& line) { return raw(line.length()); });
    std::vector<Family> families;
    for (const Segment& line : lines) {
        auto family = std::ranges::find_if(
            families, [&](const Family& known) { return parallel(known.frame.along, line.direction()); });
        if (family == families.end()) {
            const Direction along = line.direction();
            family = families.insert(family, {{line.from, along.x + 1e-3 * along.y < 0 ? -along : along}, {}});
        }
        const Point a = family->frame.local(line.from);
        const Point b = family->frame.local(line.to);
        family->rows.push_back({(a.y + b.y) / 2.0, {}, {between(a.x, b.x)}});
    }
    for (Family& family : families) {
        family.rows = combined(std::move(family.rows), tolerance);
    }
    return families;
}

/// The axes between facing rows. The nearest pairs are taken first, and each stretch of a row serves once.
std::vector<Row> paired(const std::vector<Row>& rows) {
    std::vector<std::tuple<Length, std::size_t, std::size_t>> pairs;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        for (std::size_t j = i + 1; j < rows.size() && rows[j].offset - rows[i].offset <= cm(60.5); ++j) {
            if (rows[j].offset - rows[i].offset >= cm(7.5)) {
                pairs.emplace_back(rows[j].offset - rows[i].offset, i, j);
            }
        }
    }
    std::sort(pairs.begin(), pairs.end());
    std::vector<std::vector<Interval>> used(rows.size());
    std::vector<Row> axes;
    for (const auto& [gap, i, j] : pairs) {
        Row axis{rows[i].offset + gap / 2.0, cm(std::round(2 * cm.of(gap)) / 2), {}};
        std::vector<Interval> taken = used[i];
        taken.insert(taken.end(), used[j].begin(), used[j].end());
        for (const Interval& first : rows[i].stretches) {
            for (const Interval& second : rows[j].stretches) {
                std::ranges::copy(remainder(common(first, second), taken, std::max(gap + tolerance, cm(25))),
                                  std::back_inserter(axis.stretches));
            }
        }
        for (const std::size_t row : {i, j}) {
            used[row].insert(used[row].end(), axis.stretches.begin(), axis.stretches.end());
        }
        axes.push_back(std::move(axis));
    }
    return axes;
}

std::optional<Column> column_around(const std::vector<Segment>& lines) {
    std::optional<Column> least;
    for (const Segment& side : lines) {
        const Frame frame{side.from, nearest_to_x(side.direction())};
        Box box;
        std::ranges::for_each(lines, [&](const Segment& line) {
            box.add(bounds(Segment{frame.local(line.from), frame.local(line.to)}));
        });
        const Column column{
            "", frame.at(box.centre()), cm(std::round(cm.of(box.width()))), cm(std::round(cm.of(box.height()))),
            unit::degree(std::round(100 * std::atan2(frame.along.y, frame.along.x) / unit::degree.size) / 100)};
        const auto rank = [](const Column& c) {
            return std::pair{std::round(unit::cm2.of(c.size_x * c.size_y)), std::abs(raw(c.angle))};
        };
        least = !least || rank(column) < rank(*least) ? column : *least;
    }
    const bool plausible =
        least && std::min(least->size_x, least->size_y) >= cm(8) && std::max(least->size_x, least->size_y) <= cm(250);
    return plausible && !enclosed_faces(lines).empty() ? least : std::nullopt;
}

} // namespace

Selection trace_beams(Floor& floor, const TracedLayer& layer, BeamsDrawnAs drawn, const Beam& pattern) {
    const bool pairs = drawn == BeamsDrawnAs::parallel_pairs;
    std::vector<Beam> beams;
    for (const Family& family : families_of(lines_on_plan(floor.underlay.value(), layer))) {
        for (const Row& row : combined(pairs ? paired(family.rows) : family.rows, pairs ? cm(125) : cm(45))) {
            for (const Interval& stretch : row.stretches) {
                if (stretch.length() >= shortest_beam && stretch.length() <= unit::m(1000)) {
                    Beam& beam = beams.emplace_back(pattern);
                    beam.from = family.frame.at(stretch.from, row.offset);
                    beam.to = family.frame.at(stretch.to, row.offset);
                    beam.width = pairs ? row.width : pattern.width;
                }
            }
        }
    }
    if (beams.size() > most_beams) {
        throw InputError(phrase("The layer would give more than %1 beams. Crop the underlay to the floor first.")
                             .with(static_cast<int>(most_beams)));
    }
    for (std::size_t beam = 0; beam < beams.size(); ++beam) {
        join_ends(beams, beam, cm(40));
    }
    Floor traced;
    traced.beams = std::move(beams);
    renumber(traced);
    Selection added;
    std::ranges::for_each(traced.beams, [&](const Beam& beam) { added.merge(add_where_free(floor, beam)); });
    return added;
}

Selection trace_columns(Floor& floor, const TracedLayer& layer) {
    const std::vector<Segment> lines = lines_on_plan(floor.underlay.value(), layer);
    const SpatialIndex index(lines, tolerance);
    DisjointSets touching(lines.size());
    for (int line = 0; line < std::ssize(lines); ++line) {
        for (const Point& end : {lines[line].from, lines[line].to}) {
            for (const int other : index.near(bounds(end))) {
                touching.join(line, distance(end, lines[other]) <= tolerance ? other : line);
            }
        }
    }
    int count = 0;
    const std::vector<int> numbers = touching.numbered(count);
    std::vector<std::vector<Segment>> outlines(count);
    for (std::size_t line = 0; line < lines.size(); ++line) {
        outlines[numbers[line]].push_back(lines[line]);
    }
    std::vector<Column> columns;
    for (const std::vector<Segment>& outline : outlines) {
        if (const auto column = outline.size() <= 200 ? column_around(outline) : std::nullopt) {
            columns.push_back(*column);
        }
    }
    std::ranges::sort(columns, {}, [](const Column& column) { return reading_rank(bounds(column.at)); });
    Selection added;
    std::ranges::for_each(columns, [&](const Column& column) { added.merge(add_where_free(floor, column)); });
    return added;
}

} // namespace lajedo
