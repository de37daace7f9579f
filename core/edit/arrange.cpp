#include "core/edit/arrange.hpp"

#include "core/edit/elements.hpp"
#include "core/model/axes.hpp"

#include <numeric>

namespace lajedo {
namespace {

std::vector<Length> axes_from(Length start, const std::vector<Length>& spans) {
    std::vector<Length> axes{start};
    std::ranges::for_each(spans, [&](const Length& span) { axes.push_back(axes.back() + span); });
    return axes;
}

template <class Element>
std::tuple<bool, double, double> reading_order_of(const Element& element) {
    Box box;
    for_each_point(element, [&](Point p) { box.add(p); });
    const auto [row, across] = reading_rank(box);
    if constexpr (requires { element.axis(); }) {
        if (box.height() > box.width()) {
            return {true, std::round(20 * across), raw(box.low.y)};
        }
    }
    return {false, static_cast<double>(row), across};
}

/// A key names elements between its colon and its slashes.
std::string renamed_key(const std::string& key, const std::map<std::string, std::string>& names) {
    std::string result;
    for (std::size_t start = 0; start <= key.size();) {
        const std::size_t end = std::min(key.find_first_of(":/", start), key.size());
        const auto found = names.find(key.substr(start, end - start));
        result += (found != names.end() ? found->second : key.substr(start, end - start)) + key.substr(end, 1);
        start = end + 1;
    }
    return result;
}

} // namespace

void add_bays(Floor& floor, const Floor& patterns, Point corner, const std::vector<Length>& spans_x,
              const std::vector<Length>& spans_y) {
    const std::vector<Length> xs = axes_from(corner.x, spans_x);
    std::vector<Length> ys = axes_from(corner.y, spans_y);
    std::ranges::reverse(ys);
    Column column = patterns.columns.front();
    Beam beam = patterns.beams.front();
    Slab slab = patterns.slabs.front();
    const auto add_beam = [&](Point from, Point to) {
        beam.from = from;
        beam.to = to;
        add(floor, beam);
    };
    for (std::size_t row = 0; row < ys.size(); ++row) {
        add_beam({xs.front(), ys[row]}, {xs.back(), ys[row]});
        for (std::size_t place = 0; place < xs.size(); ++place) {
            column.at = {xs[place], ys[row]};
            add(floor, column);
            if (row > 0 && place > 0) {
                slab.outline = rectangle({}, {xs[place - 1], xs[place]}, {ys[row], ys[row - 1]});
                add(floor, slab);
            }
        }
    }
    std::ranges::for_each(xs, [&](const Length& x) { add_beam({x, ys.back()}, {x, ys.front()}); });
}

std::optional<Floor> with_span(const Floor& floor, int axis, std::size_t span, Length length) {
    const FloorAxes axes = axes_of(floor);
    const std::vector<Length>& lines = axes.lines.at(axis);
    if (span + 1 >= lines.size() || length < unit::cm(10) || length > unit::m(100)) {
        return std::nullopt;
    }
    const Length old = lines[span + 1] - lines[span];
    // A column or a wall may stand a little off its axis.
    const Length beyond = lines[span + 1] - std::min(unit::cm(30), old / 2.0);
    const Point shift = (axis == 0 ? axes.frame.along : axes.frame.along.left()) * (length - old);
    Floor result = floor;
    for_each_element(result, [&](ElementIndex, auto& element) {
        for_each_point(element,
                       [&](Point& p) { p = coordinate(axes.frame.local(p), axis) > beyond ? tidy(p + shift) : p; });
    });
    return keeps_shape(floor, result) ? std::optional(std::move(result)) : std::nullopt;
}

void renumber(Floor& floor) {
    std::map<std::string, std::string> names;
    for_each_list(floor, [&](ElementKind kind, auto& list) {
        std::ranges::stable_sort(list, {}, [](const auto& element) { return reading_order_of(element); });
        for (int index = 0; index < std::ssize(list); ++index) {
            const std::string name = name_in_series(kind, index + 1);
            names[std::exchange(list[index].name, name)] = name;
        }
    });
    std::map<std::string, Point> labels;
    std::ranges::for_each(floor.labels,
                          [&](const auto& entry) { labels[renamed_key(entry.first, names)] = entry.second; });
    floor.labels = std::move(labels);
}

void join_ends(std::vector<Beam>& beams, std::size_t beam, Length beyond) {
    for (Point Beam::* end : {&Beam::from, &Beam::to}) {
        Beam& own = beams[beam];
        Beam* nearest = nullptr;
        Point meeting{};
        for (Beam& other : beams) {
            const Length reach = own.width + other.width + beyond;
            const auto at = distance(own.*end, other.axis()) <= 2.0 * reach
                                ? crossing(own.axis().frame(), other.axis().frame())
                                : std::nullopt;
            if (at && distance(*at, own.*end) <= std::min(reach, own.axis().length() / 2.0) &&
                distance(*at, other.axis()) <= reach &&
                (nearest == nullptr || distance(*at, own.*end) < distance(meeting, own.*end))) {
                nearest = &other;
                meeting = tidy(*at);
            }
        }
        if (nearest == nullptr) {
            continue;
        }
        own.*end = meeting;
        // The other beam is carried up to the meeting, and loses a stub that only reaches the far face.
        Point& theirs = distance(nearest->from, meeting) < distance(nearest->to, meeting) ? nearest->from : nearest->to;
        if (distance(meeting, nearest->axis()) > tolerance ||
            distance(theirs, meeting) <= own.width / 2.0 + tolerance) {
            theirs = meeting;
        }
    }
}

} // namespace lajedo
