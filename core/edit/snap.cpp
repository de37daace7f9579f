#include "core/edit/snap.hpp"

#include "core/edit/face_snaps.hpp"
#include "core/edit/move.hpp"

namespace lajedo {
namespace {

/// Crossings are tried among this many lines, the nearest, so that a dense drawing stays quick.
constexpr std::size_t most_candidates = 24;

class Snapper {
public:
    Snapper(const Floor& floor, const SnapQuery& query) : query_(&query), cursor_(query.cursor) {
        if (query.ortho && query.anchor) {
            const Point run = cursor_ - *query.anchor;
            lock_ = Frame{*query.anchor, magnitude(run.x) >= magnitude(run.y) ? Direction{1, 0} : Direction{0, 1}};
        }
        if (query.objects) {
            gather(floor);
            faces_ = face_snaps(floor, query, lines_);
        }
    }

    Snap find() {
        offer_points();
        if (best_.kind != SnapKind::none) {
            return locked(best_);
        }
        Snap loose = locked(aligned());
        const bool on_face = faces_.face && distance(cursor_, *faces_.face) + 0.3 * query_->reach < from_nearest_line();
        if (lines_.empty() && !on_face) {
            return loose;
        }
        const Segment& line = on_face ? *faces_.face : lines_.front();
        const SnapKind kind = on_face ? SnapKind::on_face : SnapKind::on_line;
        if (const auto at = lock_ ? crossing(*lock_, line.frame()) : std::nullopt;
            at && distance(*at, cursor_) <= 4.0 * query_->reach) {
            return {*at, kind};
        }
        // Along a line, it keeps whichever of its snapped coordinates runs more nearly with the line.
        const Direction along = line.direction();
        const Frame across{loose.at, std::abs(along.x) >= std::abs(along.y) ? Direction{0, 1} : Direction{1, 0}};
        return lock_ ? loose
                     : Snap{line.nearest(crossing(across, line.frame()).value_or(loose.at)), kind, loose.guides};
    }

private:
    void add_line(const Segment& line) {
        if (distance(cursor_, line) <= query_->reach) {
            lines_.push_back(line);
        }
    }

    /// Of a curve's chords, only the middle of the whole is a point to snap to.
    void add_curve(const Arc& arc) {
        if (arc.straight()) {
            add_line({arc.from, arc.to});
            return;
        }
        const std::vector<Point> points = arc.points();
        for (std::size_t i = 0; i + 1 < points.size(); ++i) {
            add_line({points[i], points[i + 1]});
        }
        chord_ends_.insert(chord_ends_.end(), points.begin() + 1, points.end() - 1);
        offer(arc.at(0.5), SnapKind::midpoint);
    }

    [[nodiscard]] bool is_chord(const Segment& line) const {
        return std::ranges::any_of(chord_ends_, [&](const Point& p) { return p == line.from || p == line.to; });
    }

    [[nodiscard]] Length from_nearest_line() const {
        return lines_.empty() ? 2.0 * query_->reach : distance(cursor_, lines_.front());
    }

    void gather(const Floor& floor) {
        for_each_element(floor, [&](ElementIndex id, const auto& element) {
            if (query_->ignored != nullptr && query_->ignored->contains(id)) {
                return;
            }
            for_each_point(element, [&](Point p) { points_.push_back(p); });
            if constexpr (requires { element.arc(); }) {
                add_curve(element.arc());
            } else if constexpr (requires { element.edge(0); }) {
                for (int edge = 0; edge < std::ssize(element.outline); ++edge) {
                    add_curve(element.edge(edge));
                }
            } else if constexpr (requires { element.axis(); }) {
                add_line(element.axis());
            } else if constexpr (requires { element.outline.size(); }) {
                for (std::size_t edge = 0; edge < element.outline.size(); ++edge) {
                    add_line(edge_of(element.outline, edge));
                }
            }
        });
        std::ranges::for_each(query_->extra, [this](const Segment& line) { add_line(line); });
        const auto kept = lines_.begin() + static_cast<std::ptrdiff_t>(std::min(lines_.size(), most_candidates));
        std::ranges::partial_sort(lines_, kept, {}, [&](const Segment& line) { return raw(distance(cursor_, line)); });
        lines_.erase(kept, lines_.end());
    }

    /// A weaker kind has to be that much nearer to win.
    [[nodiscard]] Length handicap(SnapKind kind) const {
        return query_->reach * (0.1 * (static_cast<int>(SnapKind::end) - static_cast<int>(kind)));
    }

    void offer(Point at, SnapKind kind) { offer(at, kind, handicap(kind)); }

    void offer(Point at, SnapKind kind, Length handicap) {
        const Length away = distance(at, cursor_);
        const Length score = away + handicap;
        if (away <= query_->reach && (best_.kind == SnapKind::none || score < score_)) {
            best_ = {at, kind};
            score_ = score;
        }
    }

    void offer_points_of(const Segment& line) {
        offer(line.from, SnapKind::end);
        offer(line.to, SnapKind::end);
        offer(line.middle(), SnapKind::midpoint);
        if (query_->anchor && distance(*query_->anchor, line) > tolerance) {
            offer(line.nearest(*query_->anchor), SnapKind::perpendicular);
        }
    }

    void offer_points() {
        for (const Point& p : points_) {
            offer(p, SnapKind::end);
        }
        // Axes come first: a point of a face wins only where the pointer is clearly meant for it.
        for (const Snap& point : faces_.points) {
            if (distance(point.at, cursor_) <= from_nearest_line() + handicap(SnapKind::corner)) {
                offer(point.at, point.kind, handicap(SnapKind::corner) * (point.kind == SnapKind::corner ? 1 : 1.1));
            }
        }
        for (auto line = lines_.begin(); line != lines_.end(); ++line) {
            const bool chord = is_chord(*line);
            if (!chord) {
                offer_points_of(*line);
            }
            for (auto other = lines_.begin(); other != line; ++other) {
                if (const std::optional<Point> at =
                        chord && is_chord(*other) ? std::nullopt : crossing(*line, *other)) {
                    offer(*at, SnapKind::crossing);
                }
            }
        }
    }

    /// Each coordinate in line with an existing point if one is near, and otherwise on the grid.
    [[nodiscard]] Snap aligned() const {
        Snap result{cursor_, query_->grid ? SnapKind::grid : SnapKind::none};
        for (Length Point::* axis : {&Point::x, &Point::y}) {
            const Point* guide = nullptr;
            const auto rank = [&](const Point& p) {
                return std::pair{std::llround(unit::mm.of(magnitude(p.*axis - cursor_.*axis))),
                                 raw(distance(p, cursor_))};
            };
            const auto consider = [&](const Point& p) {
                if (magnitude(p.*axis - cursor_.*axis) <= 0.6 * query_->reach &&
                    (guide == nullptr || rank(p) < rank(*guide))) {
                    guide = &p;
                }
            };
            std::ranges::for_each(points_, consider);
            if (query_->anchor && query_->objects) {
                consider(*query_->anchor);
            }
            if (guide != nullptr) {
                result.at.*axis = guide->*axis;
                result.kind = SnapKind::alignment;
                result.guides.push_back(*guide);
            } else if (query_->grid) {
                result.at.*axis = *query_->grid * std::round(ratio(cursor_.*axis, *query_->grid));
            }
        }
        return result;
    }

    [[nodiscard]] Snap locked(Snap found) const {
        if (lock_ && magnitude(lock_->local(found.at).y) > unit::mm(0.001)) {
            if (found.kind > SnapKind::alignment) {
                found = {found.at, SnapKind::alignment, {found.at}};
            }
            found.at = lock_->at(lock_->local(found.at).x);
        }
        return found;
    }

    const SnapQuery* query_;
    Point cursor_;
    std::optional<Frame> lock_;
    std::vector<Point> points_;
    std::vector<Segment> lines_;    ///< within reach, the nearest first
    std::vector<Point> chord_ends_; ///< within curves
    FaceSnaps faces_;
    Snap best_;
    Length score_;
};

} // namespace

Snap snap(const Floor& floor, const SnapQuery& query) {
    Snap found = Snapper(floor, query).find();
    // A free point is rounded to the centimetre: nobody means 3.4172 m.
    if (found.kind == SnapKind::none && !(query.ortho && query.anchor)) {
        found.at = {round_down(found.at.x, unit::cm(1), unit::mm(5)), round_down(found.at.y, unit::cm(1), unit::mm(5))};
    }
    found.at = tidy(found.at);
    return found;
}

} // namespace lajedo
