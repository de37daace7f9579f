#include "ui/tools/workbench.hpp"

#include "core/codes/code_switch.hpp"
#include "core/edit/first_thickness.hpp"
#include "ui/tools/tool.hpp"

namespace lajedo {

Workbench::Workbench(Document& document, Calculator& calculator, Canvas& canvas)
    : document(document), calculator(calculator), canvas(canvas) {
    const Point corner = point_m(4, 4);
    Floor floor;
    floor.columns = {{.name = "P"}};
    floor.beams = {{.name = "V", .to = corner}};
    floor.slabs = {{.name = "L",
                    .outline = rectangle({}, {{}, corner.x}, {{}, corner.y}),
                    .dead = unit::kN_m2(1),
                    .live = unit::kN_m2(1.5)}};
    floor.walls = {{.name = "W", .to = corner, .masonry = Masonry{}}};
    floor.bearing_walls = {{.name = "PAR", .to = corner}};
    floor.point_loads = {{.name = "F", .dead = unit::kN(5)}};
    floor.patch_loads = {{.name = "Q", .outline = floor.slabs[0].outline, .dead = unit::kN_m2(2)}};
    patterns.reset(floor);
    connect(&patterns, &Document::floor_changed, this, [this, last = floor.slabs[0].thickness]() mutable {
        const Length now = patterns.floor().slabs[0].thickness;
        first_thickness = std::exchange(last, now) == now && first_thickness;
    });
    // New slabs take the rooms of the project's code, and the live load of its dwellings.
    const auto follow_code = [this] {
        const CodeOptions& code = options_for(this->document.floor());
        if (const RoomCode before = options_for(patterns.floor()).rooms; code.rooms != before) {
            patterns.edit({}, [&](Floor& changed) {
                const auto usual = [](RoomCode rooms) { return unit::kN_m2(rooms == RoomCode::nbr6120 ? 1.5 : 2); };
                Slab& slab = changed.slabs[0];
                slab.live = slab.room.empty() && slab.live == usual(before) ? usual(code.rooms) : slab.live;
                switch_code(changed, code);
            });
        }
    };
    connect(&document, &Document::floor_changed, this, follow_code);
    follow_code();

    const auto index_underlay = [this] {
        const std::optional<Underlay>& underlay = this->document.floor().underlay;
        if (!underlay || !tracing_ || !tracing_->covers(*underlay)) {
            tracing_ = underlay ? std::optional(TracingIndex(underlay->content)) : std::nullopt;
        }
    };
    connect(&document, &Document::floor_changed, this, index_underlay);
    index_underlay();
}

void Workbench::size_new_slabs(Floor& floor) const {
    if (first_thickness) {
        give_first_thickness(floor, document.floor().slabs.size());
    }
}

Snap Workbench::snap(const Pointer& pointer, std::optional<Point> anchor, const Selection* ignored) const {
    const bool free = pointer.modifiers.testFlag(Qt::AltModifier);
    const Length grid = std::max(document.floor().settings.grid, unit::cm(1));
    const std::optional<Underlay>& underlay = document.floor().underlay;
    return lajedo::snap(document.floor(),
                        {.cursor = pointer.at,
                         .reach = reach(),
                         .anchor = anchor,
                         .grid = snap_to_grid && !free ? std::optional(grid) : std::nullopt,
                         .objects = snap_to_objects && !free,
                         .ortho = ortho != pointer.modifiers.testFlag(Qt::ShiftModifier),
                         .extra = underlay && tracing_ ? tracing_->near(*underlay, bounds(pointer.at).grown(reach()))
                                                       : std::vector<Segment>{},
                         .ignored = ignored});
}

} // namespace lajedo
