#include "core/trace/strays.hpp"

#include "core/geometry/disjoint_sets.hpp"
#include "core/trace/joints.hpp"

namespace lajedo::tracer {
namespace {

constexpr Length longest_mark = unit::cm(125);

template <class Element>
void keep_only(std::vector<Element>& elements, const std::vector<bool>& kept) {
    std::erase_if(elements, [&, first = elements.data()](const Element& element) { return !kept[&element - first]; });
}

/// Calls `visit(frame, stretch)` for the straight stretches that make up a member.
template <class Visitor>
void for_each_chord(const Member& member, Visitor visit) {
    const std::vector<Point> points = member.axis.points();
    for (std::size_t i = 1; i < points.size(); ++i) {
        const Segment chord{points[i - 1], points[i]};
        visit(chord.frame(), Interval{-unit::cm(5), chord.length() + unit::cm(5)});
    }
}

void drop_marks_among_members(std::vector<Member>& members, const std::vector<Post>& posts, Notes& notes) {
    const auto labelled = [](const Member& member) { return !member.labels.empty(); };
    const bool has_labels = std::ranges::count_if(members, labelled) >= 3;
    const Joints joints(members, posts);
    std::vector<bool> kept;
    for (int index = 0; index < std::ssize(members); ++index) {
        const Member& member = members[index];
        const int free_ends = (joints.free(index, 0) ? 1 : 0) + (joints.free(index, 1) ? 1 : 0);
        const bool continues = joints.sequel(index, 0, unit::cm(60)) || joints.sequel(index, 1, unit::cm(60));
        const bool on_column = joints.column_at(index, 0) || joints.column_at(index, 1);
        const bool mark = free_ends == 2
                              ? has_labels || member.axis.length() < 1.5 * longest_mark
                              : free_ends == 1 && !continues && !on_column && member.axis.length() < longest_mark;
        kept.push_back(labelled(member) || !mark || member.role == LayerRole::bearing_walls);
        if (!kept.back()) {
            notes.add(Notes::Kind::left_out,
                      phrase("Section marks, and other pieces with no label that end in the air"), member.place());
        }
    }
    keep_only(members, kept);
}

/// A section is drawn in the middle of a span, and has no column's label.
void drop_marks_among_columns(const std::vector<Member>& members, std::vector<Post>& posts, Notes& notes) {
    const Joints joints(members, posts);
    std::vector<int> passing(posts.size());
    std::vector<bool> at_an_end(posts.size());
    for (int index = 0; index < std::ssize(members); ++index) {
        std::set<int> met;
        for_each_chord(members[index], [&](const Frame& frame, Interval stretch) {
            std::ranges::for_each(joints.columns(index, frame, stretch),
                                  [&](const Joints::Contact& column) { met.insert(column.index); });
        });
        std::ranges::for_each(met, [&](int column) { ++passing[column]; });
        for (const int end : {0, 1}) {
            if (const std::optional<Joints::Contact> column = joints.column_at(index, end)) {
                at_an_end[column->index] = true;
            }
        }
    }
    const auto labelled = std::ranges::count_if(posts, [](const Post& post) { return post.label.has_value(); });
    const bool has_labels = labelled >= 3 || 2 * labelled > std::ssize(posts);
    std::vector<bool> kept;
    for (std::size_t index = 0; index < posts.size(); ++index) {
        const Post& post = posts[index];
        const bool in_a_span = passing[index] < 2 && !at_an_end[index];
        kept.push_back(post.label || post.existing || !in_a_span ||
                       (post.column.shaped() ? !has_labels && passing[index] == 0 : !has_labels || post.stops_faces));
        if (!kept.back()) {
            notes.add(Notes::Kind::left_out,
                      phrase("Section marks, and other outlines with no column's label where no beams meet"),
                      bounds(post.column.outline()));
        }
    }
    keep_only(posts, kept);
}

/// Members and columns that touch one another.
struct Group {
    Box place;
    int members = 0;
    int columns = 0;
    int labels = 0;
    bool turns = false; ///< it has members that cross, as a section has not
    std::set<std::string> names;

    [[nodiscard]] std::tuple<bool, int, int> weight() const { return {turns, columns + labels, members}; }
};

std::vector<Group> groups_of(const std::vector<Member>& members, const std::vector<Post>& posts,
                             std::vector<int>& numbers) {
    const Joints joints(members, posts);
    const auto first_post = static_cast<int>(members.size());
    DisjointSets sets(members.size() + posts.size());
    std::vector<bool> crossed(members.size());
    for (int index = 0; index < first_post; ++index) {
        for_each_chord(members[index], [&](const Frame& frame, Interval stretch) {
            for (const Joints::Contact& column : joints.columns(index, frame, stretch)) {
                sets.join(index, first_post + column.index);
            }
            for (const Joints::Contact& other : joints.crossings(index, frame, stretch)) {
                sets.join(index, other.index);
                crossed[index] = true;
            }
        });
        for (const int end : {0, 1}) {
            sets.join(index, joints.sequel(index, end, unit::cm(10)).value_or(Joints::Sequel{index}).index);
        }
    }
    int count = 0;
    numbers = sets.numbered(count);
    std::vector<Group> groups(count);
    for (int index = 0; index < first_post; ++index) {
        Group& group = groups[numbers[index]];
        group.place.add(members[index].place());
        ++group.members;
        group.labels += static_cast<int>(members[index].labels.size());
        group.turns = group.turns || crossed[index];
    }
    for (int index = 0; index < std::ssize(posts); ++index) {
        Group& group = groups[numbers[first_post + index]];
        group.place.add(bounds(posts[index].column.outline()));
        ++group.columns;
        if (posts[index].label) {
            ++group.labels;
            group.names.insert(posts[index].label->name);
        }
    }
    return groups;
}

bool belongs_with(const Group& main, const Group& group) {
    const auto repeated =
        std::ranges::count_if(group.names, [&](const std::string& name) { return main.names.contains(name); });
    if (repeated > 0 && 2 * repeated >= std::ssize(group.names)) {
        return false;
    }
    const Box around = main.place.grown(unit::m(1));
    const bool within = around.holds(group.place.low) && around.holds(group.place.high);
    if (group.members == 0) {
        // A column of a flat slab.
        return within || !main.turns || group.labels > 0;
    }
    if (main.labels > 0) {
        return group.labels > 0 && (within || (group.turns && group.columns >= 2));
    }
    const bool frames_it = group.place.holds(main.place.low) && group.place.holds(main.place.high);
    return within || (!frames_it && (main.columns > 0 ? group.columns >= 2 && (group.turns || !main.turns)
                                                      : group.members >= std::min(main.members, 4)));
}

} // namespace

void drop_section_marks(std::vector<Member>& members, std::vector<Post>& posts, Notes& notes) {
    drop_marks_among_members(members, posts, notes);
    drop_marks_among_columns(members, posts, notes);
}

void drop_other_drawings(std::vector<Member>& members, std::vector<Post>& posts, Notes& notes) {
    std::vector<int> numbers;
    const std::vector<Group> groups = groups_of(members, posts, numbers);
    if (groups.empty()) {
        return;
    }
    // A sheet's frame turns too, but stands on nothing.
    const bool any_columns = !posts.empty();
    const Group& main = *std::ranges::max_element(groups, {}, [&](const Group& group) {
        return std::pair{!any_columns || group.columns + group.labels > 0, group.weight()};
    });
    std::vector<bool> kept_groups;
    for (const Group& group : groups) {
        kept_groups.push_back(&group == &main || belongs_with(main, group));
        if (!kept_groups.back()) {
            notes.add(Notes::Kind::left_out,
                      phrase("Drawings apart from the floor, such as a frame, a section or another floor"),
                      group.place);
        }
    }
    std::vector<bool> kept;
    std::ranges::transform(numbers, std::back_inserter(kept), [&](int group) -> bool { return kept_groups[group]; });
    keep_only(posts, {kept.begin() + std::ssize(members), kept.end()});
    keep_only(members, kept);
}

} // namespace lajedo::tracer
