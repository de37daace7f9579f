#include "core/axis_model/steps.hpp"
#include "core/geometry/faces.hpp"
#include "core/model/turning_stairs.hpp"

namespace lajedo {

namespace {

/// A straight stretch of a slab's outline, and the line that it has in the axis model.
struct Edge {
    Segment drawn;
    Frame line;     ///< heading as `drawn` does
    int number = 0; ///< of the drawn edge
    int beam = -1;  ///< the piece that it rests on
};

template <class Value>
std::map<int, Value> renumbered(const std::map<int, Value>& by_drawn_edge, const std::vector<int>& drawn_edges) {
    std::map<int, Value> result;
    for (int edge = 0; edge < std::ssize(drawn_edges); ++edge) {
        if (const auto found = by_drawn_edge.find(drawn_edges[edge]); found != by_drawn_edge.end()) {
            result.emplace(edge, found->second);
        }
    }
    return result;
}

/// Whether an outline is fit to be analysed, and still goes the way that the drawn one does. It may touch itself, where
/// a neck between two bays has closed.
bool is_sound(const Polygon& outline, const Polygon& drawn) {
    if (outline.size() < 3 || raw(signed_area(outline)) * raw(signed_area(drawn)) <= 0 ||
        area(outline) <= unit::cm2(25)) {
        return false;
    }
    if (!crosses_itself(outline)) {
        return true;
    }
    std::vector<Segment> edges;
    edges.reserve(outline.size());
    for (std::size_t edge = 0; edge < outline.size(); ++edge) {
        edges.push_back(edge_of(outline, edge));
    }
    Area enclosed;
    std::ranges::for_each(enclosed_faces(edges), [&](const Polygon& face) { enclosed += area(face); });
    return magnitude(enclosed - area(outline)) <= 0.002 * enclosed;
}

/// Within about two degrees, in either sense.
bool runs_along(const Segment& a, const Segment& b) {
    const Point p = a.to - a.from;
    const Point q = b.to - b.from;
    return magnitude(p.x * q.y - p.y * q.x) <= 0.03 * magnitude(p.x * q.x + p.y * q.y);
}

class OutlineFitter {
public:
    OutlineFitter(const Draft& draft, const Slab& slab)
        : draft_(&draft), slab_(&slab), boundary_(slab.boundary()),
          beams_(draft.beam_index.near(bounds(boundary_).grown(unit::cm(80)))) {
        std::erase_if(beams_,
                      [&](int beam) { return !is_a_stair(slab) && !reaches_a_slab(draft.floor.beams[beam], slab); });
    }

    /// Empty if the outline stays as it is.
    std::optional<MovedOutline> fit() {
        edges_.reserve(boundary_.size());
        for (int edge = 0; edge < std::ssize(slab_->outline); ++edge) {
            add_edge(edge);
        }
        const std::size_t all = edges_.size();
        leave_out_notches();
        if (!moved_ && edges_.size() == all && slab_->bows.empty()) {
            return std::nullopt;
        }
        if (MovedOutline fitted = join_edges(); is_sound(fitted.outline, boundary_)) {
            return fitted;
        }
        MovedOutline chords{boundary_, {}};
        for (int edge = 0; edge < std::ssize(slab_->outline); ++edge) {
            chords.drawn_edges.insert(chords.drawn_edges.end(), slab_->edge(edge).points().size() - 1, edge);
        }
        return chords;
    }

private:
    [[nodiscard]] Length half_width(int beam) const { return draft_->floor.beams[beam].width / 2.0 + closable_gap; }

    void add_on(int beam, const Segment& drawn, int number) {
        const Segment axis = draft_->axis(beam);
        const Direction along = dot(axis.direction(), drawn.direction()) > 0 ? axis.direction() : -axis.direction();
        edges_.push_back({drawn, {axis.from, along}, number, beam});
    }

    /// The chord that a point lies in, or -1.
    [[nodiscard]] int chord_at(Point p) const {
        int nearest = -1;
        for (const int beam : beams_) {
            if (draft_->origins.pieces[beam].kind == PieceKind::chord &&
                distance(p, draft_->axis(beam)) <=
                    (nearest < 0 ? half_width(beam) + closable_gap : distance(p, draft_->axis(nearest)))) {
                nearest = beam;
            }
        }
        return nearest;
    }

    /// Adds the chords of a curved beam that all of an edge runs along, and returns whether there is one.
    bool follow_a_curve(const Arc& arc, int number) {
        if (chord_at(arc.at(0.5)) < 0) {
            return false;
        }
        const int steps = std::clamp(static_cast<int>(ratio(arc.length(), unit::cm(4))), 4, 2000);
        std::vector<std::pair<int, Segment>> runs;
        for (int step = 0; step < steps; ++step) {
            const Segment part{arc.at(static_cast<double>(step) / steps), arc.at((step + 1.0) / steps)};
            const int chord = chord_at(part.middle());
            if (chord < 0 || std::abs(cross(part.direction(), draft_->axis(chord).direction())) > 0.5) {
                return false;
            }
            if (runs.empty() || runs.back().first != chord) {
                runs.emplace_back(chord, part);
            }
            runs.back().second.to = part.to;
        }
        std::ranges::for_each(runs, [&](const auto& run) { add_on(run.first, run.second, number); });
        moved_ = true;
        return true;
    }

    /// The piece that has the most of an edge on its axis, or else the most of it within its faces. -1 if there is
    /// none.
    [[nodiscard]] std::pair<int, bool> beam_under(const Segment& line) const {
        const Length least = std::min(overshoot, line.length() / 3.0);
        const Box place = bounds(line);
        std::tuple<bool, Length, int> best{false, least, -1};
        for (const int beam : beams_) {
            const Segment axis = draft_->axis(beam);
            if (!bounds(axis).grown(half_width(beam) + overshoot).meets(place) || !runs_along(line, axis)) {
                continue;
            }
            const std::optional<Interval> on_the_axis = shared_stretch(line, axis);
            const std::optional<Interval> shared =
                on_the_axis ? on_the_axis : shared_stretch(line, draft_->concrete(beam), half_width(beam));
            if (shared && shared->length() > least) {
                best = std::max(best, {on_the_axis.has_value(), shared->length(), beam});
            }
        }
        return {std::get<int>(best), std::get<bool>(best)};
    }

    void add_edge(int number) {
        const Arc arc = slab_->edge(number);
        const auto set = slab_->edges.find(number);
        // An edge that is set free may stop at a face, as across a movement joint.
        const bool released = set != slab_->edges.end() && set->second == Support::free;
        if (!released && follow_a_curve(arc, number)) {
            return;
        }
        const std::vector<Point> points = arc.points();
        for (std::size_t end = 1; end < points.size(); ++end) {
            const Segment line{points[end - 1], points[end]};
            const auto [beam, on_its_axis] = beam_under(line);
            if (beam >= 0 && !on_its_axis && !released) {
                add_on(beam, line, number);
                moved_ = true;
            } else {
                edges_.push_back({line, line.frame(), number, beam});
            }
        }
    }

    /// Whether an edge only goes round a column that carries beams, or steps from one beam's face to the next.
    [[nodiscard]] bool is_a_notch(const Edge& edge) const {
        const auto in_a_beam = [&](int beam) {
            return distance(edge.drawn.from, draft_->concrete(beam)) <= half_width(beam) &&
                   distance(edge.drawn.to, draft_->concrete(beam)) <= half_width(beam);
        };
        const auto round_a_column = [&](int column) {
            const Polygon& outline = draft_->columns[column];
            return std::min({depth_in(outline, edge.drawn.from), depth_in(outline, edge.drawn.middle()),
                             depth_in(outline, edge.drawn.to)}) >= -closable_gap &&
                   std::ranges::any_of(beams_, [&](int beam) { return draft_->reaches(beam, column); });
        };
        return edge.beam < 0 &&
               (std::ranges::any_of(beams_, in_a_beam) ||
                std::ranges::any_of(draft_->column_index.near(bounds(edge.drawn).grown(closable_gap)), round_a_column));
    }

    /// The edge that takes the place of a notch between two parallel lines: along the piece that joins them.
    [[nodiscard]] std::optional<Edge> step_between(const Edge& before, const Edge& after, int number) const {
        const Point middle = midpoint(before.drawn.to, after.drawn.from);
        std::optional<Edge> nearest;
        for (const int beam : beams_) {
            const Segment axis = draft_->axis(beam);
            const std::optional<Point> from = crossing(before.line, axis.frame());
            const std::optional<Point> to = crossing(after.line, axis.frame());
            if (from && to && std::max(distance(*from, axis), distance(*to, axis)) <= closable_gap &&
                distance(middle, axis) <= (nearest ? distance(middle, nearest->drawn)
                                                   : distance(before.drawn.to, after.drawn.from) + overshoot)) {
                nearest = Edge{{*from, *to}, Segment{*from, *to}.frame(), number, beam};
            }
        }
        return nearest;
    }

    /// A notch is left out only between two edges that rest on beams, and that meet near it.
    void leave_out_notches() {
        if (std::ranges::all_of(edges_, [](const Edge& edge) { return edge.beam >= 0; })) {
            return;
        }
        const auto count = std::ssize(edges_);
        std::vector<bool> notch;
        std::ranges::transform(edges_, std::back_inserter(notch),
                               [this](const Edge& edge) { return is_a_notch(edge); });
        std::vector<bool> kept(edges_.size(), true);
        for (std::ptrdiff_t first = 0; first < count; ++first) {
            const Edge& before = edges_[(first + count - 1) % count];
            if (!notch[first] || before.beam < 0 || !kept[(first + count - 1) % count]) {
                continue;
            }
            std::ptrdiff_t last = first;
            while (last + 1 < first + count && notch[(last + 1) % count]) {
                ++last;
            }
            const Edge& after = edges_[(last + 1) % count];
            const std::optional<Point> corner = crossing(before.line, after.line);
            const bool in_line = !corner && magnitude(before.line.local(after.line.origin).y) <= 2.0 * tolerance;
            const std::optional<Edge> step =
                corner || in_line ? std::nullopt : step_between(before, after, edges_[first].number);
            const Length reach = distance(before.drawn.to, after.drawn.from) + 2.0 * overshoot;
            if (after.beam >= 0 && (in_line || step || (corner && distance(*corner, before.drawn.to) <= reach))) {
                for (std::ptrdiff_t edge = first; edge <= last; ++edge) {
                    kept[edge % count] = false;
                }
                kept[first] = step.has_value();
                edges_[first] = step.value_or(edges_[first]);
                moved_ = true;
            }
            first = last;
        }
        std::erase_if(edges_, [&](const Edge& edge) { return !kept[&edge - edges_.data()]; });
    }

    /// The corners that an edge starts with: two where its line is parallel to the last one, and not the same.
    static Polygon corners_between(const Edge& before, const Edge& after) {
        const Point drawn = midpoint(before.drawn.to, after.drawn.from);
        const Length reach = distance(before.drawn.to, after.drawn.from) + unit::m(1.2);
        if (const std::optional<Point> at = crossing(before.line, after.line); at && distance(*at, drawn) <= reach) {
            return {*at};
        }
        const Point end = before.line.at(before.line.local(drawn).x);
        const Point start = after.line.at(after.line.local(drawn).x);
        return distance(end, start) <= 2.0 * tolerance ? Polygon{start} : Polygon{end, start};
    }

    /// An edge that its neighbours' moves leave with no length goes.
    MovedOutline join_edges() {
        MovedOutline fitted;
        for (std::size_t edge = 0; edge < edges_.size() && edges_.size() > 2;) {
            const auto around = [&](std::size_t index) { return edges_[(index + edges_.size()) % edges_.size()]; };
            const Polygon start = corners_between(around(edge - 1), edges_[edge]);
            const Point end = corners_between(edges_[edge], around(edge + 1)).front();
            if (dot(end - start.back(), edges_[edge].line.along) <= 2.0 * tolerance) {
                edges_.erase(edges_.begin() + static_cast<std::ptrdiff_t>(edge));
                fitted = {};
                edge = 0;
                continue;
            }
            fitted.outline.insert(fitted.outline.end(), start.begin(), start.end());
            fitted.drawn_edges.insert(fitted.drawn_edges.end(), start.size(), edges_[edge++].number);
        }
        return fitted;
    }

    const Draft* draft_;
    const Slab* slab_;
    Polygon boundary_;
    std::vector<int> beams_;
    std::vector<Edge> edges_;
    bool moved_ = false;
};

} // namespace

bool reaches_a_slab(const Beam& beam, const Slab& slab, Length rise) {
    return !beam.level || (*beam.level >= slab.level - slab.thickness - tolerance &&
                           *beam.level - beam.height < slab.level + rise - tolerance);
}

void fit_slabs(Draft& draft, const Validation& validation) {
    for (int index = 0; index < std::ssize(draft.floor.slabs); ++index) {
        Slab& slab = draft.floor.slabs[index];
        std::optional<MovedOutline> moved =
            validation.outline_ok[index] ? OutlineFitter(draft, slab).fit() : std::nullopt;
        if (moved) {
            slab.outline = moved->outline;
            slab.bows.clear();
            slab.edges = renumbered(slab.edges, moved->drawn_edges);
            slab.railings = renumbered(slab.railings, moved->drawn_edges);
            slab.top_bars = renumbered(slab.top_bars, moved->drawn_edges);
            draft.origins.moved_slabs.emplace(index, std::move(*moved));
        }
    }
}

} // namespace lajedo
