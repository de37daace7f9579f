#include "core/axis_model/steps.hpp"
#include "core/geometry/disjoint_sets.hpp"

namespace lajedo {

namespace {

/// Axes that are farther apart than this are never made one, however wide their beams.
constexpr Length widest_jog = unit::cm(15.01);

/// Two pieces that follow one another, or a beam and the wall that it runs along.
struct Link {
    BeamEnd first;
    BeamEnd second;
    Length jog;
    int column = -1; ///< the one that both end in
    bool end_to_end = true;
};

class Straightener {
public:
    explicit Straightener(Draft& draft) : draft_(&draft), beams_(&draft.floor.beams), rows_(draft.floor.beams.size()) {}

    /// Returns the beams and bearing walls that were moved aside.
    std::vector<ElementIndex> straighten() {
        draft_->for_each_end([this](BeamEnd end) { columns_.push_back(draft_->column_at(end)); });
        draft_->for_each_end([this](BeamEnd end) { find_links(end); });
        if (std::ranges::any_of(links_, [](const Link& link) { return link.jog > tolerance; })) {
            form_rows();
            move_rows();
        }
        for (const Link& link : links_) {
            if (link.end_to_end &&
                (link.jog <= tolerance || rows_.find(link.first.beam) == rows_.find(link.second.beam))) {
                make_meet(link);
            }
        }
        if (changed_) {
            draft_->index_beams();
        }
        return moved_;
    }

private:
    [[nodiscard]] int column_at(BeamEnd end) const { return columns_[2 * end.beam + (end.last ? 1 : 0)]; }
    [[nodiscard]] PieceKind kind(int beam) const { return draft_->origins.pieces[beam].kind; }

    /// Where the axis of another piece crosses a stretch ahead of an end, if that piece is as wide as the stretch.
    [[nodiscard]] std::optional<Length> crossed_at(const Frame& ahead, Interval stretch, bool all_of_it) const {
        for (const int other : draft_->beam_index.near(
                 bounds(Segment{ahead.at(stretch.from), ahead.at(stretch.to)}).grown(unit::cm(80)))) {
            const Segment axis = draft_->axis(other);
            const std::optional<Point> at = crossing(ahead, axis.frame());
            if (!at || distance(*at, axis) > overshoot) {
                continue;
            }
            Length place = ahead.local(*at).x;
            const Length half =
                (*beams_)[other].width / (2 * std::max(std::abs(cross(ahead.along, axis.direction())), 0.25));
            if (all_of_it ? std::max(place - stretch.from, stretch.to - place) <= half + closable_gap
                          : Interval{stretch.from - tolerance, stretch.to + tolerance}.holds(place)) {
                return place;
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] std::optional<Link> link_between(BeamEnd end, const Frame& ahead, int other) const {
        const Segment axis = draft_->axis(other);
        if (other == end.beam || kind(other) == PieceKind::chord || !parallel(ahead.along, axis.direction()) ||
            !meet_in_height((*beams_)[end.beam], (*beams_)[other])) {
            return std::nullopt;
        }
        const BeamEnd facing{other, dot(ahead.along, axis.direction()) < 0};
        const Point near = ahead.local(facing.last ? axis.to : axis.from);
        const Length far = ahead.local(facing.last ? axis.from : axis.to).x;
        if (magnitude(near.y) > widest_jog || far < -tolerance) {
            return std::nullopt;
        }
        Link link{end, facing, magnitude(near.y), column_at(end) == column_at(facing) ? column_at(end) : -1};
        const bool follows = far > closable_gap && near.x > -draft_->axis(end.beam).length() + closable_gap;
        if (follows && (link.column >= 0 || magnitude(near.x) <= closable_gap ||
                        (magnitude(near.x) <= unit::m(1.5) && crossed_at(ahead, between({}, near.x), true)))) {
            return other > end.beam ? std::optional(link) : std::nullopt;
        }
        link.end_to_end = false;
        const bool along_a_wall = (kind(other) == PieceKind::wall) != (kind(end.beam) == PieceKind::wall);
        return along_a_wall && near.x < Length{} ? std::optional(link) : std::nullopt;
    }

    void find_links(BeamEnd end) {
        if (kind(end.beam) == PieceKind::chord) {
            return;
        }
        const Frame ahead = draft_->ahead(end);
        Box around = bounds(Segment{ahead.origin, ahead.at(unit::m(1.5))});
        around.add(column_at(end) >= 0 ? bounds(draft_->columns[column_at(end)]) : Box{});
        for (const int other : draft_->beam_index.near(around.grown(widest_jog))) {
            if (const std::optional<Link> link = link_between(end, ahead, other)) {
                links_.push_back(*link);
            }
        }
    }

    /// The axis for a row of pieces: along the longest, in the middle of the concrete that they all share. There is
    /// none if that is under half the width of the narrowest.
    [[nodiscard]] std::optional<Frame> common_axis(const std::vector<int>& row) const {
        const Frame frame =
            draft_->axis(std::ranges::max(row, {}, [this](int beam) { return raw(draft_->axis(beam).length()); }))
                .frame();
        Interval shared{unit::m(-1e3), unit::m(1e3)};
        Interval offsets{};
        Length narrowest = unit::m(1e3);
        for (const int index : row) {
            const Beam& beam = (*beams_)[index];
            for (const Length& offset : {frame.local(beam.from).y, frame.local(beam.to).y}) {
                shared = common(shared, {offset - beam.width / 2.0, offset + beam.width / 2.0});
                offsets = {std::min(offsets.from, offset), std::max(offsets.to, offset)};
            }
            narrowest = std::min(narrowest, beam.width);
        }
        return shared.length() >= narrowest / 2.0 - unit::mm(0.1) && offsets.length() <= widest_jog
                   ? std::optional(Frame{frame.at({}, shared.middle()), frame.along})
                   : std::nullopt;
    }

    /// The smallest jogs come first, so that a row which drifts too far breaks at its widest.
    void form_rows() {
        std::ranges::stable_sort(links_, {}, [](const Link& link) { return std::lround(unit::mm.of(link.jog)); });
        for (int beam = 0; beam < draft_->count(); ++beam) {
            members_.push_back({beam});
        }
        for (const Link& link : links_) {
            const int first = rows_.find(link.first.beam);
            const int second = rows_.find(link.second.beam);
            std::vector<int> both = members_[first];
            both.insert(both.end(), members_[second].begin(), members_[second].end());
            if (first != second && common_axis(both)) {
                rows_.join(first, second);
                members_[rows_.find(first)] = std::move(both);
            }
        }
    }

    void move_rows() {
        std::map<int, Frame> axes;
        for (const Link& link : links_) {
            const int row = rows_.find(link.first.beam);
            if (link.jog > tolerance && row == rows_.find(link.second.beam) && !axes.contains(row)) {
                axes.emplace(row, common_axis(members_[row]).value());
            }
        }
        // An end that lay on a piece goes with it.
        std::vector<std::pair<BeamEnd, int>> carried;
        draft_->for_each_end([&](BeamEnd end) {
            for (const int other : draft_->beam_index.near(bounds(draft_->point(end)))) {
                if (axes.contains(rows_.find(other)) &&
                    distance(draft_->point(end), draft_->axis(other)) <= tolerance) {
                    carried.emplace_back(end, other);
                }
            }
        });
        for (const auto& [row, frame] : axes) {
            std::ranges::for_each(members_[row], [&, &frame = frame](int beam) { move_onto(beam, frame); });
        }
        for (const auto& [end, other] : carried) {
            const Frame ahead = draft_->ahead(end);
            const std::optional<Point> at = crossing(ahead, draft_->axis(other).frame());
            if (at &&
                distance(*at, ahead.origin) <= std::min(2.0 * widest_jog, draft_->axis(end.beam).length() / 3.0)) {
                draft_->point(end) = *at;
            }
        }
        draft_->index_beams();
    }

    void move_onto(int index, const Frame& frame) {
        Beam& beam = (*beams_)[index];
        const Point middle = beam.axis().middle();
        beam.from = frame.at(frame.local(beam.from).x);
        beam.to = frame.at(frame.local(beam.to).x);
        const Length shift = beam.axis().frame().local(middle).y;
        if (magnitude(shift) > unit::mm(0.01)) {
            draft_->origins.pieces[index].shift = shift;
            if (draft_->origins.pieces[index].element.kind != ElementKind::column) {
                moved_.push_back({ElementKind::beam, index});
            }
        }
    }

    /// On the axis of a beam that crosses between the two ends, or else as near as can be to their column's centre.
    void make_meet(const Link& link) {
        const Frame ahead = draft_->ahead(link.first);
        const Interval gap = between({}, ahead.local(draft_->point(link.second)).x);
        if (draft_->settled.contains(link.first) || draft_->settled.contains(link.second)) {
            return;
        }
        if (gap.length() > unnoticed_gap) {
            std::optional<Length> at = crossed_at(ahead, gap, false);
            if (!at && link.column >= 0) {
                at = std::clamp(ahead.local(draft_->floor.columns[link.column].at).x, gap.from, gap.to);
            }
            if (!at && dot(draft_->point(link.second) - ahead.origin, ahead.along) > Length{}) {
                return; // a slip of the pen, which close_gaps() notes
            }
            const Point meeting = ahead.at(at.value_or(gap.middle()));
            const Frame other = draft_->ahead(link.second);
            draft_->point(link.first) = meeting;
            draft_->point(link.second) = other.at(other.local(meeting).x);
            changed_ = true;
        }
        draft_->settled.insert({link.first, link.second});
    }

    Draft* draft_;
    std::vector<Beam>* beams_;
    std::vector<int> columns_; ///< by end
    std::vector<Link> links_;
    DisjointSets rows_;
    std::vector<std::vector<int>> members_; ///< by row
    std::vector<ElementIndex> moved_;
    bool changed_ = false;
};

} // namespace

void straighten_jogs(Draft& draft, Problems& problems) {
    const std::vector<ElementIndex> moved = Straightener(draft).straighten();
    Length most;
    std::ranges::for_each(
        moved, [&](ElementIndex beam) { most = std::max(most, magnitude(draft.origins.pieces[beam.index].shift)); });
    if (!moved.empty()) {
        Problem note = problem_about(draft.floor, moved, Severity::note, "jog", Text("%1"));
        note.text = phrase("To keep beams in line, the analysis moves the axis of %1 by up to %2. The drawings, the "
                           "bars and the columns' moments follow the real faces.")
                        .with(note.text, brief(most, unit::cm, 1));
        problems.push_back(std::move(note));
    }
}

} // namespace lajedo
