#include "core/trace/naming.hpp"

#include "core/trace/joints.hpp"

namespace lajedo::tracer {
namespace {

/// A size that is drawn within this of its label is the label's.
constexpr Length size_slack = unit::cm(1.6);
constexpr Length farthest_label = unit::m(1.2);
/// How much farther a label counts if it does not fit.
constexpr Length misfit = unit::cm(50);

Length reach_of(const Label& label) {
    return std::max(farthest_label, std::min(4.0 * label.letter_height, 2.0 * farthest_label));
}

bool fits(const Column& column, const Label::Size& size) {
    const Interval drawn = between(column.size_x, column.size_y);
    const Interval said = between(size.width, size.height);
    return magnitude(drawn.from - said.from) <= size_slack && magnitude(drawn.to - said.to) <= size_slack;
}

/// Empty if the label cannot be that column's.
std::optional<Length> remoteness(const Label& label, const Column& column) {
    const Polygon outline = column.outline();
    const Length away = std::max(-std::max({depth_in(outline, label.line.from), depth_in(outline, label.centre()),
                                            depth_in(outline, label.line.to)}),
                                 Length{});
    // A shaped outline may be a section mark, which must not take the label of the column beside it.
    const bool unlikely = label.size ? !fits(column, *label.size) : column.shaped();
    return away <= reach_of(label) ? std::optional(away + (unlikely ? misfit : Length{})) : std::nullopt;
}

std::optional<Length> remoteness(const Label& label, const Member& member) {
    const Segment axis = member.stretch_near(label.centre());
    const Length away = std::max(distance(label.centre(), axis) - member.width / 2.0, Length{});
    const bool along = std::abs(cross(axis.direction(), label.line.direction())) < (member.axis.straight() ? 0.1 : 0.6);
    const bool other_size =
        label.size && member.role != LayerRole::beam_axes && magnitude(label.size->width - member.width) > size_slack;
    if (away > reach_of(label) || (label.name.empty() && (other_size || !along))) {
        return std::nullopt;
    }
    // A label is usually written above its beam.
    const bool under = label.line.frame().local(axis.nearest(label.centre())).y > member.width / 2.0;
    return away + misfit * ((along ? 0 : 1.5) + (other_size ? 1 : 0) + (under ? 0.2 : 0));
}

void take_label(Member& member, const Label& label, Notes& notes) {
    member.name = label.name.empty() ? member.name : label.name;
    if (!label.size) {
        return;
    }
    member.height = label.size->height;
    if (member.role == LayerRole::beam_axes || magnitude(label.size->width - member.width) <= size_slack) {
        member.width = label.size->width;
    } else {
        notes.add(Notes::Kind::doubt,
                  phrase("Beams that are not drawn as wide as their labels, and keep the drawn width"), member.place(),
                  label.text);
    }
}

/// The last column between two places on a straight member, or else the last crossing.
std::optional<Length> last_support(const Joints& joints, int member, const Frame& frame, Interval within) {
    const auto last_of = [&](std::vector<Joints::Contact> contacts, Interval range) {
        std::erase_if(contacts, [&](const Joints::Contact& one) { return !range.holds(one.stretch.middle()); });
        std::ranges::sort(contacts, {}, [](const Joints::Contact& one) { return raw(one.stretch.from); });
        return contacts.empty() ? std::nullopt : std::optional(contacts.back().stretch);
    };
    const std::optional<Interval> column = last_of(joints.columns(member, frame, within), within);
    const Interval range = column.value_or(within);
    const std::optional<Interval> crossed = last_of(joints.crossings(member, frame, range), range);
    return crossed || column ? std::optional(crossed.value_or(range).middle()) : std::nullopt;
}

void add_labelled_parts(Member member, int index, const Joints& joints, std::vector<Member>& parts, Notes& notes) {
    const Frame frame = member.chord().frame();
    const auto station = [&](const Label& label) { return frame.local(label.centre()).x; };
    std::vector<Label> labels = std::exchange(member.labels, {});
    std::ranges::sort(labels, {}, [&](const Label& label) { return raw(station(label)); });
    const Interval inside{unit::cm(30), member.chord().length() - unit::cm(30)};
    Length previous;
    for (const Label& label : labels) {
        const bool renamed = !label.name.empty() && !member.name.empty() && label.name != member.name;
        const bool resized = label.size && member.height &&
                             (label.size->height != *member.height ||
                              (member.role == LayerRole::beam_axes && label.size->width != member.width));
        if (renamed || resized) {
            const std::optional<Length> support =
                member.axis.straight() ? last_support(joints, index, frame, common(inside, {previous, station(label)}))
                                       : std::nullopt;
            if (!support) {
                notes.add(Notes::Kind::doubt,
                          phrase("Labels that disagree with another on the same span, and were not used"),
                          label.place(), label.text);
                continue;
            }
            parts.emplace_back(member).axis.to = frame.at(*support);
            member.axis.from = frame.at(*support);
            member.bridges.clear();
            member.height = renamed ? std::nullopt : member.height;
        }
        take_label(member, label, notes);
        previous = station(label);
    }
    parts.push_back(std::move(member));
}

/// A plan labels a beam once, at its start, however its width changes.
void pass_on_labels(std::vector<Member>& members, const std::vector<Post>& posts) {
    const Joints joints(members, posts);
    for (const int end : {1, 0}) {
        for (int first = 0; first < std::ssize(members); ++first) {
            for (int from = first; !members[from].name.empty();) {
                const std::optional<Joints::Sequel> next = joints.sequel(from, end, unit::cm(60));
                if (!next || !members[next->index].name.empty() || members[next->index].role != members[from].role ||
                    !members[next->index].axis.straight() || !members[from].axis.straight()) {
                    break;
                }
                Member& heir = members[next->index];
                heir.name = members[from].name;
                heir.inherits = !heir.height && members[from].height;
                heir.height = heir.height ? heir.height : members[from].height;
                from = next->index;
            }
        }
    }
}

} // namespace

void label_columns(std::vector<Post>& posts, std::vector<Label>& labels) {
    std::vector<Box> boxes;
    std::ranges::transform(posts, std::back_inserter(boxes),
                           [](const Post& post) { return bounds(post.column.outline()); });
    const SpatialIndex index(boxes);
    std::vector<std::tuple<double, int, int>> pairs;
    for (int label = 0; label < std::ssize(labels); ++label) {
        const Label& own = labels[label];
        if (own.kind != Label::Kind::column) {
            continue;
        }
        for (const int post : index.near(own.place().grown(reach_of(own)))) {
            if (const std::optional<Length> away = remoteness(own, posts[post].column)) {
                pairs.emplace_back(raw(*away), label, post);
            }
        }
    }
    std::ranges::sort(pairs);
    std::vector<bool> used(labels.size());
    for (const auto& [away, label, index_of_post] : pairs) {
        Post& post = posts[index_of_post];
        if (!used[label] && !post.label) {
            used[label] = true;
            post.label = labels[label];
        }
    }
    std::erase_if(labels, [&, first = labels.data()](const Label& label) { return used[&label - first]; });
}

void label_members(std::vector<Member>& members, std::vector<Label>& labels) {
    std::vector<Box> boxes;
    std::ranges::transform(members, std::back_inserter(boxes), [](const Member& member) {
        return member.scrap || member.role == LayerRole::bearing_walls ? Box{} : member.place();
    });
    const SpatialIndex index(boxes);
    std::erase_if(labels, [&](const Label& label) {
        if (label.kind != Label::Kind::beam && label.kind != Label::Kind::section) {
            return false;
        }
        std::optional<std::pair<double, int>> best;
        for (const int member : index.near(label.place().grown(reach_of(label)))) {
            if (const std::optional<Length> away = remoteness(label, members[member])) {
                best = std::min(best.value_or(std::pair{raw(*away), member}), std::pair{raw(*away), member});
            }
        }
        if (best) {
            members[best->second].labels.push_back(label);
        }
        return best.has_value();
    });
}

void apply_labels(std::vector<Member>& members, std::vector<Post>& posts, Notes& notes) {
    const Joints joints(members, posts);
    std::vector<Member> parts;
    for (int member = 0; member < std::ssize(members); ++member) {
        add_labelled_parts(members[member], member, joints, parts, notes);
    }
    members = std::move(parts);
    pass_on_labels(members, posts);
    for (Post& post : posts) {
        Column& column = post.column;
        column.name = post.label ? post.label->name : "";
        if (!post.label || !post.label->size || column.shaped() || post.existing) {
            continue;
        }
        const Interval said = between(post.label->size->width, post.label->size->height);
        if (!fits(column, *post.label->size)) {
            notes.add(Notes::Kind::doubt,
                      phrase("Columns that are not drawn as their labels say, and keep the drawn size"),
                      bounds(column.outline()), post.label->text);
        } else if (!column.round) {
            std::tie(column.size_x, column.size_y) =
                column.size_x < column.size_y ? std::pair{said.from, said.to} : std::pair{said.to, said.from};
        }
    }
}

} // namespace lajedo::tracer
