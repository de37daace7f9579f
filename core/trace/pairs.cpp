#include "core/trace/pairs.hpp"

#include "core/geometry/spatial_index.hpp"
#include "core/text/input_error.hpp"

namespace lajedo::tracer {
namespace {

constexpr Interval usual_widths{unit::cm(7.5), unit::cm(60.5)};
constexpr Length widest_member = unit::cm(150);
constexpr Length shortest_piece = unit::cm(2);
constexpr std::size_t most_facing_lines = 2'000'000;

bool too_short_to_tell(Length length, Length width) {
    return length < std::max(width + unit::cm(1), unit::cm(25));
}

/// A line beside another and parallel to it, in the frame of that other.
struct Facing {
    int line;
    Length offset;
    Interval stretch;
};

/// What a line seems to be, from those beside it.
enum class Look : std::uint8_t { face, axis, detail, tread };
/// How likely two lines are to be the faces of a member, the likeliest first.
enum class Rank : std::uint8_t { beside_its_label, labelled_width, usual_width, scrap };

class FaceMatcher {
public:
    FaceMatcher(std::vector<Segment> lines, const std::vector<Label>& labels)
        : lines_(std::move(lines)), facing_(lines_.size()), used_(lines_.size()) {
        std::vector<Box> places;
        for (const Label& label : labels) {
            if (label.size && label.kind != Label::Kind::column && label.size->width <= widest_member) {
                labels_.push_back(&label);
                places.push_back(label.place());
                labelled_widths_.insert(raw(label.size->width));
            }
        }
        label_index_ = SpatialIndex(places);
        find_facing_lines();
    }

    [[nodiscard]] Length widest() const {
        return std::max(usual_widths.to, unit::m(labelled_widths_.empty() ? 0 : *labelled_widths_.rbegin() + 0.01));
    }

    std::vector<Member> match() {
        std::vector<Look> looks;
        looks.reserve(lines_.size());
        for (int line = 0; line < std::ssize(lines_); ++line) {
            looks.push_back(look_of(line));
        }
        std::vector<std::tuple<int, double, int, const Facing*>> pairs;
        for (int line = 0; line < std::ssize(lines_); ++line) {
            for (const Facing& other : facing_[line]) {
                const std::optional<Rank> rank = other.line > line ? rank_of(line, other) : std::nullopt;
                const Look look = std::max(looks[line], looks[other.line]);
                if (rank && (look != Look::tread || rank == Rank::beside_its_label)) {
                    const bool unlikely = look != Look::face &&
                                          rank > (look == Look::axis ? Rank::labelled_width : Rank::beside_its_label);
                    pairs.emplace_back(static_cast<int>(*rank) + (unlikely ? 4 : 0),
                                       raw(nominal(magnitude(other.offset))), line, &other);
                }
            }
        }
        std::ranges::sort(pairs);
        std::vector<Member> pieces;
        for (const auto& [rank, width, line, other] : pairs) {
            take(line, *other, pieces);
        }
        return pieces;
    }

    [[nodiscard]] std::vector<Segment> unpaired() const {
        std::vector<Segment> left;
        for (int line = 0; line < std::ssize(lines_); ++line) {
            const Frame frame = lines_[line].frame();
            for (const Interval& stretch : remainder({{}, lines_[line].length()}, used_along(frame, line))) {
                left.push_back(part_along(frame, stretch));
            }
        }
        return left;
    }

private:
    void find_facing_lines() {
        const SpatialIndex index(lines_, {});
        const Length reach = widest();
        std::size_t count = 0;
        for (int line = 0; line < std::ssize(lines_); ++line) {
            const Frame frame = lines_[line].frame();
            const Interval whole{{}, lines_[line].length()};
            for (const int other : index.near(bounds(rectangle(frame, whole, {-reach, reach})))) {
                const Interval stretch = common(whole, shadow_on(frame, lines_[other]));
                if (other == line || stretch.length() < shortest_piece ||
                    !runs_along(frame.along, lines_[other].direction())) {
                    continue;
                }
                const auto offset_at = [&](Length at) { return frame.local(lines_[other].nearest(frame.at(at))).y; };
                if (const Length offset = offset_at(stretch.middle());
                    magnitude(offset) <= reach && magnitude(offset_at(stretch.to) - offset) <= unit::cm(1.5)) {
                    facing_[line].push_back({other, offset, stretch});
                }
            }
            if (count += facing_[line].size(); count > most_facing_lines) {
                throw InputError(phrase("Too many lines lie on one another. Check the layers and the scale."));
            }
        }
    }

    /// Whether it lies between longer lines that are close together, as the glass of a window does.
    [[nodiscard]] bool is_detail(int line) const {
        const Length length = lines_[line].length();
        std::array<Length, 2> nearest{unit::m(1), unit::m(1)};
        for (const Facing& other : facing_[line]) {
            if (other.stretch.length() > length - tolerance && lines_[other.line].length() > length + unit::cm(20)) {
                Length& side = nearest.at(other.offset > Length{} ? 1 : 0);
                side = std::min(side, magnitude(other.offset));
            }
        }
        return nearest[0] + nearest[1] <= unit::cm(30.5);
    }

    /// The nearest lines along most of it, if it is halfway between them.
    [[nodiscard]] std::vector<Facing> even_neighbours(int line) const {
        std::array<std::optional<Facing>, 2> sides;
        for (const Facing& other : facing_[line]) {
            std::optional<Facing>& side = sides.at(other.offset > Length{} ? 1 : 0);
            const Length shorter = std::min(lines_[line].length(), lines_[other.line].length());
            if (other.stretch.length() > std::max(shorter / 2.0, unit::cm(50)) &&
                (!side || magnitude(other.offset) < magnitude(side->offset))) {
                side = other;
            }
        }
        const bool even = sides[0] && sides[1] && magnitude(sides[0]->offset + sides[1]->offset) <= tolerance &&
                          common(sides[0]->stretch, sides[1]->stretch).length() > Length{};
        return even ? std::vector{*sides[0], *sides[1]} : std::vector<Facing>{};
    }

    [[nodiscard]] Look look_of(int line) const {
        const std::vector<Facing> around = even_neighbours(line);
        if (std::ranges::any_of(around, [&](const Facing& other) { return !even_neighbours(other.line).empty(); })) {
            if (Interval{unit::cm(22), unit::cm(36)}.holds(around[1].offset)) {
                return Look::tread;
            }
        } else if (!around.empty() && usual_widths.holds(2.0 * around[1].offset)) {
            return Look::axis;
        }
        return is_detail(line) ? Look::detail : Look::face;
    }

    /// Empty if they cannot be the faces of a member.
    [[nodiscard]] std::optional<Rank> rank_of(int line, const Facing& other) const {
        constexpr Length slack = unit::cm(0.7);
        const Length width = magnitude(other.offset);
        const auto first = labelled_widths_.lower_bound(raw(width - slack));
        const bool labelled = first != labelled_widths_.end() && *first <= raw(width + slack);
        if (!labelled && !usual_widths.holds(width)) {
            return std::nullopt;
        }
        if (too_short_to_tell(other.stretch.length(), width)) {
            return Rank::scrap;
        }
        const Segment axis = axis_between(line, other, other.stretch);
        const auto beside = [&](int index) {
            const Label& label = *labels_[index];
            return magnitude(label.size->width - width) <= slack &&
                   runs_along(label.line.direction(), axis.direction()) &&
                   distance(label.centre(), axis) <= width / 2.0 + 2.0 * label.letter_height;
        };
        if (!labelled) {
            return Rank::usual_width;
        }
        return std::ranges::any_of(label_index_.near(bounds(axis).grown(width + unit::cm(50))), beside)
                   ? Rank::beside_its_label
                   : Rank::labelled_width;
    }

    [[nodiscard]] Segment axis_between(int line, const Facing& other, Interval stretch) const {
        const Segment face = part_along(lines_[line].frame(), stretch);
        const Segment& opposite = lines_[other.line];
        return {midpoint(face.from, opposite.nearest(face.from)), midpoint(face.to, opposite.nearest(face.to))};
    }

    [[nodiscard]] std::vector<Interval> used_along(const Frame& frame, int line) const {
        std::vector<Interval> stretches;
        std::ranges::transform(used_[line], std::back_inserter(stretches),
                               [&](const Segment& axis) { return shadow_on(frame, axis); });
        return stretches;
    }

    /// Takes what is free of a pair. It is not free where it would enclose a face of another.
    void take(int line, const Facing& other, std::vector<Member>& pieces) {
        const Frame frame = lines_[line].frame();
        std::vector<Interval> taken = used_along(frame, line);
        if (remainder(other.stretch, taken, shortest_piece).empty()) {
            return;
        }
        for (const Facing& within : facing_[line]) {
            if (between({}, other.offset).holds(within.offset)) {
                std::ranges::copy(used_along(frame, within.line), std::back_inserter(taken));
            }
        }
        const Length width = nominal(magnitude(other.offset));
        for (const Interval& stretch : remainder(other.stretch, std::move(taken), shortest_piece)) {
            const Segment axis = axis_between(line, other, stretch);
            pieces.push_back(
                {.axis = {axis.from, axis.to}, .width = width, .scrap = too_short_to_tell(stretch.length(), width)});
            used_[line].push_back(axis);
            used_[other.line].push_back(axis);
        }
    }

    std::vector<Segment> lines_;
    std::vector<std::vector<Facing>> facing_;
    std::vector<std::vector<Segment>> used_; ///< for each line, the axes of the pieces that it is a face of
    std::vector<const Label*> labels_;
    SpatialIndex label_index_;
    std::set<double> labelled_widths_;
};

} // namespace

Pairing pair_faces(Strokes strokes, const std::vector<Label>& labels) {
    Pairing result;
    result.pieces = pair_arcs(strokes.arcs, usual_widths);
    // A short piece of a curved face is a single chord.
    std::vector<Segment> lines = merged_lines(std::move(strokes.lines));
    FaceMatcher matcher(result.pieces.empty() ? std::move(lines) : clear_of(lines, result.pieces), labels);
    std::ranges::move(matcher.match(), std::back_inserter(result.pieces));
    result.unpaired = {matcher.unpaired(), std::move(strokes.arcs)};
    Length paired;
    Length others = length_of(result.unpaired.lines);
    for (const Member& piece : result.pieces) {
        (piece.scrap ? others : paired) += 2.0 * piece.axis.length();
    }
    result.share = paired > Length{} ? ratio(paired, paired + others) : 0;
    return result;
}

std::vector<Segment> clear_of(const std::vector<Segment>& lines, const std::vector<Member>& members) {
    constexpr Length margin = unit::cm(1.5);
    std::vector<Box> boxes;
    std::ranges::transform(members, std::back_inserter(boxes), &Member::place);
    const SpatialIndex index(boxes);
    std::vector<Segment> clear;
    for (const Segment& line : lines) {
        std::vector<Interval> taken;
        for (const int near : index.near(bounds(line).grown(margin))) {
            const Member& member = members[near];
            const Length reach = member.width / 2.0 + margin;
            const auto within = [&](Point p) { return distance(p, member.stretch_near(p)) <= reach; };
            if (member.axis.straight()) {
                taken.push_back(shared_stretch(line, lengthened(member.chord(), reach), reach).value_or(Interval{}));
            } else if (within(line.from) && within(line.to) && line.length() < member.axis.length() / 2.0) {
                taken.push_back({{}, line.length()});
            }
        }
        for (const Interval& stretch : remainder({{}, line.length()}, std::move(taken))) {
            clear.push_back(part_along(line.frame(), stretch));
        }
    }
    return clear;
}

} // namespace lajedo::tracer
