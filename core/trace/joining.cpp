#include "core/trace/joining.hpp"

#include "core/geometry/disjoint_sets.hpp"
#include "core/trace/joints.hpp"

namespace lajedo::tracer {
namespace {

constexpr Length unnoticed_break = unit::cm(10);

bool is_wall(const Member& member, bool formwork) {
    return !formwork || (member.role != LayerRole::beams && member.role != LayerRole::beam_axes);
}

bool alike_and_in_line(const Member& a, const Member& b, const Joints::Sequel& sequel) {
    constexpr Length out_of_line = unit::cm(0.8);
    const auto& [longer, shorter] = a.axis.length() > b.axis.length() ? std::tie(a, b) : std::tie(b, a);
    const Frame frame = longer.chord().frame();
    return a.axis.straight() && b.axis.straight() && a.role == b.role && magnitude(a.width - b.width) <= tolerance &&
           magnitude(sequel.aside) <= out_of_line &&
           std::max(magnitude(frame.local(shorter.axis.from).y), magnitude(frame.local(shorter.axis.to).y)) <=
               2.0 * out_of_line;
}

/// Makes one member of each run of like ones whose gaps `closes(member, end, sequel)` accepts.
template <class Closes>
void join_runs(std::vector<Member>& members, const Joints& joints, Length reach, Closes closes) {
    DisjointSets runs(members.size());
    for (int member = 0; member < std::ssize(members); ++member) {
        for (const int end : {0, 1}) {
            const std::optional<Joints::Sequel> next = joints.sequel(member, end, reach);
            if (next && runs.find(member) != runs.find(next->index) &&
                alike_and_in_line(members[member], members[next->index], *next) && closes(member, end, *next)) {
                runs.join(member, next->index);
            }
        }
    }
    int count = 0;
    const std::vector<int> numbers = runs.numbered(count);
    std::vector<Member> joined;
    for (std::size_t index = 0; index < members.size(); ++index) {
        const Member& piece = members[index];
        if (numbers[index] == std::ssize(joined)) {
            joined.push_back(piece);
            continue;
        }
        Member& whole = joined[numbers[index]];
        const Direction along = whole.chord().direction();
        for (const Point& end : {piece.axis.from, piece.axis.to}) {
            whole.axis.from = dot(end - whole.axis.from, along) < Length{} ? end : whole.axis.from;
            whole.axis.to = dot(end - whole.axis.to, along) > Length{} ? end : whole.axis.to;
        }
        whole.scrap = whole.scrap && piece.scrap;
        whole.bridges.insert(whole.bridges.end(), piece.bridges.begin(), piece.bridges.end());
    }
    members = std::move(joined);
}

std::vector<Interval> concrete_along(const Joints& joints, int member, const Frame& frame, Interval within) {
    std::vector<Interval> stretches;
    for (const auto& contacts : {joints.columns(member, frame, within), joints.crossings(member, frame, within)}) {
        std::ranges::transform(contacts, std::back_inserter(stretches), &Joints::Contact::stretch);
    }
    return stretches;
}

/// Members that follow one another must not overlap, and must meet unless something else joins them.
void meet_in_line(std::vector<Member>& members, const std::vector<Post>& posts) {
    const Joints joints(members, posts);
    for (int member = 0; member < std::ssize(members); ++member) {
        for (const int end : {0, 1}) {
            const std::optional<Joints::Sequel> next = joints.sequel(member, end, unnoticed_break);
            if (!next || next->gap < -unit::m(1)) {
                continue;
            }
            // The one that is not on a support gives way.
            const auto settled = [&](int index, int at) {
                return magnitude(joints.landing(index, at).value_or(unit::m(1))) <= tolerance;
            };
            const bool own = settled(member, end);
            const bool other = settled(next->index, next->end);
            if (own == other && (!own || next->gap < Length{})) {
                members[member].advance(end, next->gap / 2.0);
            } else if (!own) {
                members[member].advance(end, next->gap);
            }
        }
    }
}

} // namespace

void join_pieces(std::vector<Member>& members, std::vector<Post>& posts) {
    // The outline of a column is often on the beams' layer too.
    const Joints drawn(members, posts);
    std::erase_if(members, [&, first = members.data()](const Member& piece) {
        const Interval whole{{}, piece.chord().length()};
        return piece.axis.straight() &&
               std::ranges::any_of(drawn.columns(static_cast<int>(&piece - first), piece.chord().frame(), whole),
                                   [&](const Joints::Contact& column) {
                                       return common(column.stretch, whole).length() > whole.length() - unit::cm(1.5);
                                   });
    });
    const Joints joints(members, posts);
    for (int member = 0; member < std::ssize(members); ++member) {
        for (const int end : {0, 1}) {
            if (const auto column = members[member].scrap ? std::nullopt : joints.column_at(member, end)) {
                posts[column->index].stops_faces = true;
            }
        }
    }
    join_runs(members, joints, unit::m(4), [&](int member, int end, const Joints::Sequel& next) {
        const Interval gap{{}, next.gap};
        return next.gap <= unnoticed_break ||
               remainder(gap, concrete_along(joints, member, members[member].tip(end), gap), unnoticed_break).empty();
    });
}

void bridge_gaps(std::vector<Member>& members, const std::vector<Post>& posts, Length widest_gap, bool formwork) {
    const Joints joints(members, posts);
    join_runs(members, joints, widest_gap + tolerance, [&](int member, int end, const Joints::Sequel& next) {
        Member& own = members[member];
        const Member& other = members[next.index];
        // The jamb of a door may be a scrap beside a corner.
        const bool first = own.scrap || joints.free(member, end);
        const bool second = other.scrap || joints.free(next.index, next.end);
        const bool bridged = is_wall(own, formwork) ? (first || second) && !(own.scrap && other.scrap)
                                                    : first && second && !own.scrap && !other.scrap;
        if (bridged) {
            own.bridges.push_back(bounds(part_along(own.tip(end), {{}, next.gap})));
        }
        return bridged;
    });
    std::erase_if(members, [](const Member& member) { return member.scrap; });
}

void bridge_to_corners(std::vector<Member>& members, const std::vector<Post>& posts, Length widest_gap, bool formwork) {
    const Joints joints(members, posts);
    for (int index = 0; index < std::ssize(members); ++index) {
        Member& member = members[index];
        // A short piece that touches nothing is more likely the leaf of a door.
        const bool adrift = member.axis.length() < unit::m(1) && joints.free(index, 0) && joints.free(index, 1);
        for (const int end : {0, 1}) {
            if (adrift || !is_wall(member, formwork) || !member.axis.straight() || !joints.free(index, end)) {
                continue;
            }
            const Frame frame = member.tip(end);
            std::vector<Interval> ahead = concrete_along(joints, index, frame, {{}, widest_gap});
            if (const std::optional<Joints::Sequel> next = joints.sequel(index, end, widest_gap)) {
                // Two free ends that face each other share the gap.
                const Length own_part = joints.free(next->index, next->end) ? next->gap / 2.0 : next->gap;
                ahead.push_back({own_part, own_part});
            }
            if (!ahead.empty()) {
                const Interval first = std::ranges::min(ahead, {}, [](Interval stretch) { return raw(stretch.from); });
                member.advance(end, std::min(first.middle(), first.from + unit::cm(20)));
                member.bridges.push_back(bounds(part_along(frame, {{}, first.from})));
            }
        }
    }
}

void settle_ends(std::vector<Member>& members, const std::vector<Post>& posts) {
    const Joints joints(members, posts);
    for (int member = 0; member < std::ssize(members); ++member) {
        for (const int end : {0, 1}) {
            members[member].advance(end, joints.landing(member, end).value_or(Length{}));
        }
    }
    meet_in_line(members, posts);
}

} // namespace lajedo::tracer
