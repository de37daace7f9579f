#include "core/edit/snap.hpp"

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
        }
    }

    Snap find() {
        offer_points();
        if (best_.kind != SnapKind::none) {
            return locked(best_);
        }
        Snap loose = locked(aligned());
        if (lines_.empty()) {
            return loose;
        }
        const Segment& line = lines_.front();
        if (const auto at = lock_ ? crossing(*lock_, line.frame()) : std::nullopt;
            at && distance(*at, cursor_) <= 4.0 * query_->reach) {
            return {*at, SnapKind::on_line};
        }
        // Along a line, it keeps whichever of its snapped coordinates runs more nearly with the line.
        const Direction along = line.direction();
        const Frame across{loose.at, std::abs(along.x) >= std::abs(along.y) ? Direction{0, 1} : Direction{1, 0}};
        return lock_ ? loose
                     : Snap{line.nearest(crossing(across, line.frame()).value_or(loose.at)), SnapKind::on_line,
                            loose.guides};
    }

private:
    void add_line(const Segment& line) {
        if (distance(cursor_, line) <= query_->reach) {
            lines_.push_back(line);
        }
    }

    void gather(const Floor& floor) {
        for_each_element(floor, [&](ElementIndex id, const auto& element) {
            if (query_->ignored != nullptr && query_->ignored->contains(id)) {
                return;
            }
            for_each_point(element, [&](Point p) { points_.push_back(p); });
            if constexpr (requires { element.axis(); }) {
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

    void offer(Point at, SnapKind kind) {
        // A weaker kind has to be that much nearer to win.
        const Length away = distance(at, cursor_);
        const Length score = away + query_->reach * (0.1 * (static_cast<int>(SnapKind::end) - static_cast<int>(kind)));
        if (away <= query_->reach && (best_.kind == SnapKind::none || score < score_)) {
            best_ = {at, kind};
            score_ = score;
        }
    }

    void offer_points() {
        for (const Point& p : points_) {
            offer(p, SnapKind::end);
        }
        for (auto line = lines_.begin(); line != lines_.end(); ++line) {
            offer(line->from, SnapKind::end);
            offer(line->to, SnapKind::end);
            offer(line->middle(), SnapKind::midpoint);
            if (query_->anchor && distance(*query_->anchor, *line) > tolerance) {
                offer(line->nearest(*query_->anchor), SnapKind::perpendicular);
            }
            for (auto other = lines_.begin(); other != line; ++other) {
                if (const std::optional<Point> at = crossing(*line, *other)) {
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
    std::vector<Segment> lines_; ///< within reach, the nearest first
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
