#include "core/trace/structure.hpp"

#include "core/edit/elements.hpp"
#include "core/text/input_error.hpp"
#include "core/trace/joining.hpp"
#include "core/trace/naming.hpp"
#include "core/trace/outlines.hpp"
#include "core/trace/pairs.hpp"
#include "core/trace/strays.hpp"

namespace lajedo::tracer {
namespace {

constexpr int most_traced_lines = 500'000;
constexpr int most_pieces = 20'000;
/// Lines are taken as faces if this share of their length is in pairs.
constexpr double share_of_faces = 0.3;

std::vector<Chain> bounded_chains(const Underlay& underlay, const std::vector<int>& layers) {
    std::vector<Chain> chains = chains_on(underlay, layers);
    std::size_t lines = 0;
    std::ranges::for_each(chains, [&](const Chain& chain) { lines += chain.size() - 1; });
    if (lines > most_traced_lines) {
        throw InputError(phrase("The layers of one role have more than %1 lines. Crop the underlay to the floor first.")
                             .with(most_traced_lines));
    }
    return chains;
}

void check_count(std::size_t pieces) {
    if (pieces > most_pieces) {
        throw InputError(phrase("The layers give more than %1 pieces of beams, walls or columns. Check the layers and "
                                "the scale, or crop the underlay to the floor.")
                             .with(most_pieces));
    }
}

void append(Strokes& all, const Strokes& more) {
    all.lines.insert(all.lines.end(), more.lines.begin(), more.lines.end());
    all.arcs.insert(all.arcs.end(), more.arcs.begin(), more.arcs.end());
}

void add_on_axes(const Strokes& axes, Length width, LayerRole role, std::vector<Member>& pieces) {
    for (const Segment& line : merged_lines(clear_of(axes.lines, pieces))) {
        pieces.push_back({{line.from, line.to}, width, role, line.length() < unit::cm(40)});
    }
    for (const Arc& arc : axes.arcs) {
        pieces.push_back({arc, width, role, arc.length() < unit::cm(40)});
    }
}

/// Among beams drawn by their faces, a lone line is one too if a label stands beside it and beside nothing else.
void add_labelled_lines(const Strokes& unpaired, std::vector<Label> labels, Length width, std::vector<Member>& pieces) {
    std::vector<Member> all = pieces;
    add_on_axes(unpaired, width, LayerRole::beam_axes, all);
    std::erase_if(labels, [](const Label& label) { return label.kind != Label::Kind::beam; });
    std::vector<Member> faced = pieces;
    std::vector<Label> others = labels;
    label_members(faced, others);
    std::set<std::string> placed;
    for (const Member& piece : faced) {
        for (const Label& label : piece.labels) {
            const Segment axis = piece.stretch_near(label.centre());
            if (std::abs(cross(axis.direction(), label.line.direction())) < 0.6 &&
                distance(label.centre(), axis) < piece.width / 2.0 + 3.0 * label.letter_height) {
                placed.insert(label.name);
            }
        }
    }
    std::erase_if(labels, [&](const Label& label) { return placed.contains(label.name); });
    label_members(all, labels);
    for (Member& line : all) {
        const auto beside = [&](const Label& label) {
            return runs_along(label.line.direction(), line.chord().direction());
        };
        if (line.role == LayerRole::beam_axes && std::ranges::any_of(std::exchange(line.labels, {}), beside)) {
            pieces.push_back(line);
        }
    }
}

/// The pieces on the layers of a role. A layer whose lines have no partners, on it or on the others, draws axes.
std::vector<Member> pieces_of(const Underlay& underlay, const TraceRequest& request, LayerRole role, Length usual_width,
                              const std::vector<Label>& labels, Notes& notes) {
    const std::vector<int> layers = request.roles.layers(role);
    Pairing found = pair_faces(strokes_of(bounded_chains(underlay, layers)), labels);
    Strokes faces;
    Strokes lone;
    std::vector<std::string> lone_layers;
    for (const int layer : layers) {
        const Strokes own = strokes_of(chains_on(underlay, {layer}));
        const bool paired = (layers.size() == 1 ? found.share : pair_faces(own, labels).share) >= share_of_faces;
        append(paired ? faces : lone, own);
        if (!paired && !(own.lines.empty() && own.arcs.empty())) {
            lone_layers.push_back(underlay.content->layers[layer].name);
        }
    }
    if (!lone_layers.empty()) {
        found = pair_faces(std::move(faces), labels);
        lone.lines = clear_of(lone.lines, found.pieces);
        Strokes pooled = found.unpaired;
        append(pooled, lone);
        if (Pairing across = pair_faces(std::move(pooled), labels); across.share >= share_of_faces) {
            std::ranges::move(across.pieces, std::back_inserter(found.pieces));
            found.unpaired = std::move(across.unpaired);
            lone = {};
        } else {
            notes.say(Notes::Kind::assumed,
                      phrase("Few lines are in pairs on %1, so each line there is an axis.").with(listed(lone_layers)));
        }
    }
    check_count(found.pieces.size() + lone.lines.size() + lone.arcs.size());
    std::ranges::for_each(found.pieces, [&](Member& piece) { piece.role = role; });
    if (role == LayerRole::beams && !labels.empty()) {
        add_labelled_lines(found.unpaired, labels, usual_width, found.pieces);
    }
    const bool beams = role == LayerRole::beams || role == LayerRole::walls_as_beams;
    add_on_axes(lone, usual_width, beams ? LayerRole::beam_axes : role, found.pieces);
    return std::move(found.pieces);
}

std::vector<Post> posts_of(const Floor& floor, const TraceRequest& request, Notes& notes) {
    const Underlay& underlay = floor.underlay.value();
    std::vector<Chain> chains;
    for (const int layer : request.roles.layers(LayerRole::columns)) {
        // Where columns share a layer with beams or walls, loose lines would close around those too.
        const bool shared = request.roles.has(layer, LayerRole::beams) || request.roles.has(layer, LayerRole::walls);
        std::ranges::copy_if(bounded_chains(underlay, {layer}), std::back_inserter(chains), [&](const Chain& chain) {
            const Box box = bounds(chain);
            return !shared || (distance(chain.front(), chain.back()) <= tolerance &&
                               std::max(box.width(), box.height()) <= unit::cm(120));
        });
    }
    const std::vector<Column> found =
        find_columns(chains, segments_of(bounded_chains(underlay, request.roles.layers(LayerRole::beams))), notes);
    check_count(found.size());
    std::vector<Post> posts;
    std::ranges::transform(floor.columns, std::back_inserter(posts),
                           [](const Column& column) { return Post{column, {}, true}; });
    for (const Column& column : found) {
        if (std::ranges::none_of(floor.columns, [&](const Column& other) { return coincide(column, other); })) {
            posts.push_back({column});
        }
    }
    return posts;
}

void note_bridges(const std::vector<Member>& members, Length widest_gap, Notes& notes) {
    for (const Member& member : members) {
        for (const Box& place : member.bridges) {
            notes.add(Notes::Kind::assumed,
                      phrase("Gaps of up to %1, bridged as doors or windows").with(brief(widest_gap, unit::m)), place);
        }
    }
}

} // namespace

Structure find_structure(const Floor& floor, const TraceRequest& request, std::vector<Label>& labels, Notes& notes) {
    const Underlay& underlay = floor.underlay.value();
    const bool formwork = std::ranges::find(labels, Label::Kind::beam, &Label::kind) != labels.end();
    Structure found{pieces_of(underlay, request, LayerRole::beams, request.beam.width, labels, notes),
                    posts_of(floor, request, notes)};
    auto& [members, posts] = found;
    std::ranges::move(pieces_of(underlay, request, LayerRole::walls_as_beams, request.beam.width, {}, notes),
                      std::back_inserter(members));
    std::ranges::move(pieces_of(underlay, request, LayerRole::bearing_walls, BearingWall{}.thickness, {}, notes),
                      std::back_inserter(members));
    add_on_axes(strokes_of(bounded_chains(underlay, request.roles.layers(LayerRole::beam_axes))), request.beam.width,
                LayerRole::beam_axes, members);
    check_count(members.size());

    join_pieces(members, posts);
    bridge_gaps(members, posts, request.widest_gap, formwork);
    label_columns(posts, labels);
    label_members(members, labels);
    drop_section_marks(members, posts, notes);
    bridge_to_corners(members, posts, request.widest_gap, formwork);
    settle_ends(members, posts);
    drop_other_drawings(members, posts, notes);
    note_bridges(members, request.widest_gap, notes);
    apply_labels(members, posts, notes);
    return found;
}

std::vector<Member> find_walls(const Floor& floor, const TraceRequest& request, Notes& notes) {
    std::vector<Member> walls =
        pieces_of(floor.underlay.value(), request, LayerRole::walls, drawn_thickness(request.wall), {}, notes);
    std::vector<Post> posts;
    std::ranges::transform(floor.columns, std::back_inserter(posts), [](const Column& column) { return Post{column}; });
    join_pieces(walls, posts);
    bridge_gaps(walls, posts, request.widest_gap, false);
    bridge_to_corners(walls, posts, request.widest_gap, false);
    settle_ends(walls, posts);
    note_bridges(walls, request.widest_gap, notes);
    return walls;
}

} // namespace lajedo::tracer
