#include "core/trace/trace.hpp"

#include "core/edit/curves.hpp"
#include "core/edit/first_thickness.hpp"
#include "core/edit/stretch.hpp"
#include "core/systems/systems.hpp"
#include "core/text/input_error.hpp"
#include "core/trace/additions.hpp"
#include "core/trace/slabs.hpp"
#include "core/trace/structure.hpp"
#include "core/trace/wall_loads.hpp"

namespace lajedo {
namespace tracer {
namespace {

using NoteKind = TraceNote::Kind;

void add_columns(Floor& floor, const std::vector<Post>& posts, Notes& notes) {
    std::vector<Column> columns;
    for (const Post& post : posts) {
        if (!post.existing) {
            columns.push_back(post.column);
        }
    }
    std::ranges::stable_sort(columns, {}, [](const Column& column) { return reading_rank(bounds(column.at)); });
    if (!add_named(floor, &Floor::columns, ElementKind::column, std::move(columns)).empty()) {
        notes.say(NoteKind::assumed,
                  phrase("Every column holds this floor up. Make a point load of any that only starts on it."));
    }
}

/// Those that lie across the page come first, from the top down, and then the others from the left.
void sort_as_read(std::vector<Member>& members) {
    std::ranges::stable_sort(members, {}, [](const Member& member) {
        const Box box = bounds(member.chord());
        const auto metres = [](Length at) { return std::round(2 * unit::m.of(at)); };
        return box.height() > box.width() ? std::tuple{true, metres(box.low.x), raw(box.low.y)}
                                          : std::tuple{false, -metres(box.high.y), raw(box.low.x)};
    });
}

void add_beams(Floor& floor, std::vector<Member> members, const Beam& pattern, Notes& notes) {
    // A name stays with the beam that bears its label.
    std::ranges::stable_partition(members, [](const Member& member) { return !member.inherits; });
    std::vector<Beam> beams;
    std::vector<const Member*> sources;
    for (const Member& member : members) {
        const auto same_curve = [&](const Beam& other) {
            return distance(other.arc().at(0.5), member.axis.at(0.5)) < member.width;
        };
        std::vector<Segment> stretches;
        if (member.role != LayerRole::bearing_walls && member.axis.straight()) {
            stretches = free_stretches(member.chord(), floor.beams);
        } else if (member.role != LayerRole::bearing_walls && std::ranges::none_of(floor.beams, same_curve)) {
            stretches = {member.chord()};
        }
        for (const Segment& stretch : stretches) {
            Beam& beam = beams.emplace_back(pattern);
            beam.name = member.name;
            beam.from = stretch.from;
            beam.to = stretch.to;
            beam.bow = member.axis.straight() ? Length{} : tidy({member.axis.bow, {}}).x;
            beam.width = member.width;
            beam.height = member.height.value_or(pattern.height);
            sources.push_back(&member);
        }
    }
    const std::vector<int> places = add_named(floor, &Floor::beams, ElementKind::beam, std::move(beams));
    for (std::size_t index = 0; index < places.size(); ++index) {
        const Member& member = *sources[index];
        const std::string& name = floor.beams[places[index]].name;
        if (member.inherits) {
            notes.add(NoteKind::assumed, phrase("The height of the beam that they continue, for beams with no label"),
                      member.place(), name);
        } else if (!member.height && member.role == LayerRole::beam_axes) {
            notes.add(NoteKind::assumed,
                      phrase("A section of %1 by %2, for beams on single lines with no size in a label")
                          .with(brief(pattern.width, unit::cm), brief(pattern.height, unit::cm)),
                      member.place(), name);
        } else if (!member.height) {
            notes.add(NoteKind::assumed,
                      phrase("A height of %1, for beams with no size in a label").with(brief(pattern.height, unit::cm)),
                      member.place(), name);
        }
    }
}

void add_bearing_walls(Floor& floor, const std::vector<Member>& members, Notes& notes) {
    std::vector<BearingWall> walls;
    for (const Member& member : members) {
        for (const Segment& chord :
             member.role == LayerRole::bearing_walls ? segments_of({member.axis.points()}) : std::vector<Segment>{}) {
            for (const Segment& stretch : free_stretches(chord, floor.bearing_walls)) {
                walls.push_back({"", stretch.from, stretch.to, std::max(member.width, unit::cm(8))});
            }
        }
    }
    if (!add_named(floor, &Floor::bearing_walls, ElementKind::bearing_wall, std::move(walls)).empty()) {
        notes.say(NoteKind::assumed, phrase("The bearing walls are of masonry, and as thick as they are drawn."));
    }
}

void note_slab(const Bay& bay, const Slab& slab, const TraceRequest& request, Notes& notes) {
    const Box place = bounds(bay.outline);
    if (!bay.thickness) {
        notes.add(NoteKind::assumed,
                  request.first_thickness ? phrase("A thickness from their spans, for slabs with none in a label")
                                          : phrase("A thickness of %1, for slabs with none in a label")
                                                .with(brief(request.slab.thickness, unit::cm)),
                  place, slab.name);
    }
    if (bay.balcony) {
        notes.add(NoteKind::doubt, phrase("Slabs with a free edge, which have no railing and no balcony's load yet"),
                  place, slab.name);
    }
    if (bay.stair) {
        notes.add(NoteKind::doubt, phrase("Bays that the plan calls stairs, which got level slabs"), place, slab.name);
    }
}

void add_slabs(Floor& floor, const std::vector<Bay>& bays, const TraceRequest& request, Notes& notes) {
    std::vector<Slab> slabs;
    std::vector<Opening> openings;
    for (const Bay& bay : bays) {
        Slab& slab = slabs.emplace_back(request.slab);
        slab.name = bay.name;
        slab.outline = bay.outline;
        follow_curved_beams(floor, slab);
        for (const Polygon& hole : bay.holes) {
            openings.push_back({"", hole});
        }
    }

    const std::vector<int> places = add_named(floor, &Floor::slabs, ElementKind::slab, std::move(slabs));
    for (const int index : add_named(floor, &Floor::openings, ElementKind::opening, std::move(openings))) {
        notes.add(NoteKind::doubt, phrase("Openings, where a rectangle is crossed out in a slab"),
                  bounds(floor.openings[index].outline), floor.openings[index].name);
    }
    std::vector<int> automatic;
    for (std::size_t index = 0; index < bays.size(); ++index) {
        Slab& slab = floor.slabs[places[index]];
        set_thickness(slab, bays[index].thickness.value_or(slab.thickness));
        note_slab(bays[index], slab, request, notes);
        if (request.first_thickness && !bays[index].thickness) {
            automatic.push_back(places[index]);
        }
    }
    if (!automatic.empty()) {
        give_first_thickness(floor, automatic);
    }
    if (!bays.empty()) {
        notes.say(NoteKind::assumed,
                  phrase("Every slab has a dead load of %1 besides its own weight and any layers, and a live load of "
                         "%2. Levels, ribs and loads are not read from the plan.")
                      .with(brief(request.slab.dead, unit::kN_m2), brief(request.slab.live, unit::kN_m2)));
    }
}

void add_walls(Floor& floor, const TraceRequest& request, Notes& notes) {
    std::vector<Member> drawn = find_walls(floor, request, notes);
    sort_as_read(drawn);
    std::vector<Wall> walls;
    for (Wall wall : carried_walls(floor, drawn, request.wall, notes)) {
        wall.name.clear();
        for (const Segment& stretch : free_stretches(wall.axis(), floor.walls)) {
            wall.from = stretch.from;
            wall.to = stretch.to;
            walls.push_back(wall);
        }
    }
    const std::optional<Masonry>& masonry = request.wall.masonry;
    if (!add_named(floor, &Floor::walls, ElementKind::wall, std::move(walls)).empty()) {
        notes.say(NoteKind::assumed,
                  masonry ? phrase("The walls are %1 high, of masonry that weighs %2, with %3 of render on each face.")
                                .with(brief(masonry->height, unit::m), brief(masonry->unit_weight, unit::kN_m3),
                                      brief(masonry->render, unit::cm))
                          : phrase("Each wall weighs %1.").with(brief(request.wall.weight, unit::kN_m)));
    } else if (floor.walls.empty()) {
        notes.say(NoteKind::assumed, phrase("No walls stand on the floor."));
    }
}

void note_unused_labels(const Floor& floor, const LayerRoles& roles, const std::vector<Label>& unused, Notes& notes) {
    const Box around = bounds(floor).grown(unit::m(2));
    for (const Label& label : unused) {
        if (!label.name.empty() || label.thickness) {
            const bool on_floor = around.holds(label.centre());
            notes.add(on_floor ? NoteKind::doubt : NoteKind::left_out,
                      on_floor ? phrase("Labels on the floor for which no element was found")
                               : phrase("Labels away from the floor"),
                      label.place(), label.text);
        }
    }
    const Underlay& underlay = floor.underlay.value();
    for (const int layer : shown_layers(underlay)) {
        const std::vector<Label> labels = roles.of(layer) ? std::vector<Label>{} : labels_on(underlay, {layer});
        if (std::ranges::count_if(labels, [](const Label& label) { return !label.name.empty(); }) >= 3) {
            notes.add(NoteKind::left_out, phrase("Layers that hold labels, but have no role"), labels.front().place(),
                      underlay.content->layers[layer].name);
        }
    }
}

/// What the plan gave must be a floor that could have been drawn by hand.
void insist_on_valid(const Floor& floor, const Floor& before) {
    const auto refusal_of = [](const Floor& of) {
        const Problems problems = validate(of, system_inputs()).problems;
        const auto found = std::ranges::find(problems, Severity::refusal, &Problem::severity);
        return found != problems.end() ? found->text : Text();
    };
    if (const Text refusal = refusal_of(floor); !refusal.empty()) {
        const Text earlier = refusal_of(before);
        throw InputError(
            earlier.empty()
                ? phrase("The plan gives an element that cannot be. Check the layers and the scale. %1").with(refusal)
                : phrase("The floor has an error to mend before tracing. %1").with(earlier));
    }
}

Text summary_of(const Floor& floor, const Floor& before, const ScaleCheck& scale) {
    const auto added = [&](auto list) { return static_cast<int>((floor.*list).size() - (before.*list).size()); };
    const int walls = added(&Floor::walls) + added(&Floor::bearing_walls);
    if (added(&Floor::beams) + added(&Floor::columns) + added(&Floor::slabs) + walls == 0) {
        throw InputError(
            phrase("These layers give no beam, column, slab or wall that the floor does not have. Beams and walls are "
                   "lines from 8 to 60 cm apart, and a wall needs a slab or a beam under it. %1")
                .with(scale.verdict()));
    }
    return phrase("Beams: %1. Columns: %2. Slabs: %3. Walls: %4.")
        .with(added(&Floor::beams), added(&Floor::columns), added(&Floor::slabs), walls);
}

} // namespace
} // namespace tracer

TracedFloor trace_plan(const Floor& floor, const TraceRequest& request, const Progress& progress) {
    using namespace tracer;
    const Progress step = part_of(progress, 0, 1);
    if (!floor.underlay || request.roles.layers().empty()) {
        throw InputError(phrase("Give a role to the layers of the beams, the columns or the walls."));
    }
    const ScaleCheck scale = check_scale(*floor.underlay, request.roles);
    if (scale.forbids_tracing()) {
        throw InputError(scale.verdict());
    }
    Notes notes;
    if (!scale.found || scale.differs()) {
        notes.say(NoteKind::doubt, scale.verdict());
    }
    std::vector<Label> labels = labels_on(*floor.underlay, request.roles.layers());
    step(0.1);
    Structure structure = find_structure(floor, request, labels, notes);
    step(0.5);
    Floor traced = floor;
    sort_as_read(structure.members);
    add_columns(traced, structure.posts, notes);
    add_beams(traced, structure.members, request.beam, notes);
    add_bearing_walls(traced, structure.members, notes);
    insist_on_valid(traced, floor);
    add_slabs(traced, find_slabs(traced, floor, request.roles, labels, notes), request, notes);
    step(0.8);
    add_walls(traced, request, notes);
    insist_on_valid(traced, floor);
    const Text summary = summary_of(traced, floor, scale);
    if (traced.columns.empty() && traced.bearing_walls.empty()) {
        notes.say(NoteKind::doubt, phrase("Nothing holds the floor up yet: it has no columns and no bearing walls."));
    }
    note_unused_labels(traced, request.roles, labels, notes);
    return {std::move(traced), notes.all(), summary};
}

} // namespace lajedo
