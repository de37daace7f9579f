#include "core/axis_model/steps.hpp"

namespace lajedo {

namespace {

/// No piece is cut shorter than this.
constexpr Length least_piece = unit::cm(5);

/// A stretch of a beam, and the wall or the column under it.
struct Seat {
    Interval stretch;
    std::optional<ElementIndex> on;
};

class Seater {
public:
    explicit Seater(Draft& draft) : draft_(&draft) {}

    void seat() {
        for (int wall = 0; wall < draft_->count(); ++wall) {
            if (piece(wall).kind == PieceKind::wall) {
                std::ranges::for_each(draft_->beam_index.near(bounds(draft_->axis(wall)).grown(closable_gap)),
                                      [&](int beam) { lay_on(wall, beam); });
            }
        }
        if (taken_.empty()) {
            return;
        }
        std::ranges::for_each(seats_, [this](const auto& entry) { cut_beam(entry.first, entry.second); });
        // From the last, since a wall that is wholly under beams goes.
        std::for_each(taken_.rbegin(), taken_.rend(),
                      [this](const auto& entry) { cut_wall(entry.first, entry.second); });
        draft_->index_beams();
    }

private:
    [[nodiscard]] const Piece& piece(int beam) const { return draft_->origins.pieces[beam]; }

    /// How far past the end of a wall a beam has its support: as for an effective span, unless another support is
    /// there.
    [[nodiscard]] Length bearing_length(BeamEnd end, const Beam& beam) const {
        const Frame ahead = draft_->ahead(end);
        const Length length = std::min(0.3 * beam.height, draft_->axis(end.beam).length() / 3.0);
        const Segment inside{ahead.origin, ahead.at(-length - overshoot)};
        for (const int other : draft_->beam_index.near(bounds(inside))) {
            if (other != end.beam && piece(other).kind == PieceKind::wall) {
                if (const std::optional<Point> at = crossing(inside, draft_->axis(other))) {
                    return distance(*at, ahead.origin);
                }
                if (distance(ahead.origin, draft_->axis(other)) <= tolerance) {
                    return {};
                }
            }
        }
        return draft_->column_at(end) >= 0 ? Length{} : length;
    }

    void lay_on(int wall, int index) {
        const Frame frame = draft_->axis(wall).frame();
        const Length length = draft_->axis(wall).length();
        const Beam& beam = draft_->floor.beams[index];
        const Point from = frame.local(beam.from);
        const Point to = frame.local(beam.to);
        Interval along = between(from.x, to.x);
        const Interval over = common(along, {{}, length});
        const auto aside = [&](Length at) {
            return magnitude(from.y + (to.y - from.y) * ratio(at - from.x, to.x - from.x));
        };
        if (piece(index).kind != PieceKind::beam || !parallel(frame.along, beam.axis().direction()) ||
            over.length() < -tolerance || std::max(aside(over.from), aside(over.to)) > 1.5 * tolerance ||
            beam.level.value_or(Length{}) < -beam.height) {
            return;
        }
        // A beam that only overshoots the wall is wholly on it. One that goes on has a support near the wall's end.
        Interval seated = along;
        if (along.from < -overshoot) {
            seated.from = bearing_length({wall, false}, beam);
            along.to = std::max(along.to, seated.from);
        }
        if (along.to > length + overshoot) {
            seated.to = length - bearing_length({wall, true}, beam);
            along.from = std::min(along.from, seated.to);
        }
        const bool reversed = to.x < from.x;
        const Frame own = beam.axis().frame();
        draft_->point({index, reversed}) = own.at(own.local(frame.at(along.from)).x);
        draft_->point({index, !reversed}) = own.at(own.local(frame.at(along.to)).x);
        taken_[wall].push_back(along);
        if (seated.length() >= least_piece) {
            seats_[index].push_back({{frame.at(seated.from), frame.at(seated.to)}, piece(wall).element});
        }
    }

    void cut_beam(int index, const std::vector<std::pair<Segment, ElementIndex>>& walls) {
        const Beam whole = draft_->floor.beams[index];
        const Frame frame = whole.axis().frame();
        std::vector<Seat> seats;
        seats.reserve(walls.size() + 1);
        for (const auto& [place, wall] : walls) {
            seats.push_back({between(frame.local(place.from).x, frame.local(place.to).x), wall});
        }
        std::ranges::sort(seats, {}, [](const Seat& seat) { return raw(seat.stretch.from); });
        seats.push_back({{whole.axis().length(), whole.axis().length()}, std::nullopt});
        std::vector<Seat> parts;
        Length reached;
        for (const Seat& seat : seats) {
            for (const Seat& part : {Seat{{reached, seat.stretch.from}, std::nullopt}, seat}) {
                if (part.stretch.to - reached >= least_piece) {
                    parts.push_back({{reached, part.stretch.to}, part.on});
                    reached = part.stretch.to;
                }
            }
        }
        for (const Seat& part : parts) {
            Beam beam = whole;
            beam.from = frame.at(part.stretch.from);
            beam.to = &part == &parts.back() ? whole.to : frame.at(part.stretch.to);
            Piece origin = piece(index);
            origin.stands_on = part.on;
            if (&part == &parts.front()) {
                draft_->floor.beams[index] = beam;
                draft_->origins.pieces[index] = origin;
            } else {
                draft_->add(beam, origin);
            }
        }
    }

    void cut_wall(int index, const std::vector<Interval>& taken) {
        Beam wall = draft_->floor.beams[index];
        const Piece origin = piece(index);
        const Frame frame = wall.axis().frame();
        const Length length = wall.axis().length();
        draft_->floor.beams.erase(draft_->floor.beams.begin() + index);
        draft_->origins.pieces.erase(draft_->origins.pieces.begin() + index);
        for (const Interval& left : remainder({{}, length}, taken, closable_gap)) {
            wall.from = frame.at(left.from);
            wall.to = frame.at(left.to);
            draft_->add(wall, origin);
        }
    }

    Draft* draft_;
    std::map<int, std::vector<Interval>> taken_;                         ///< by wall: the stretches under beams
    std::map<int, std::vector<std::pair<Segment, ElementIndex>>> seats_; ///< by beam: the stretches on walls
};

} // namespace

void seat_on_walls(Draft& draft) {
    Seater(draft).seat();
}

} // namespace lajedo
