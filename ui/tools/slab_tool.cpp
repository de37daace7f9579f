#include "ui/tools/slab_tool.hpp"

#include "core/edit/curves.hpp"
#include "core/edit/elements.hpp"
#include "ui/language/words.hpp"
#include "ui/tools/marks.hpp"

namespace lajedo {

QString SlabTool::hint() const {
    return tr("Click in a bay, or drag a rectangle for a balcony.  A: fill every bay · Esc: select");
}

const std::vector<Polygon>& SlabTool::bays() {
    return bays_ ? *bays_ : bays_.emplace(bays_of(document().floor()));
}

const Slab* SlabTool::slab_over(const Polygon& outline) const {
    const auto& slabs = document().floor().slabs;
    const Slab fresh{.outline = grown(outline, -1.5 * closable_gap)}; // chords stray a little from a curve
    const auto found = std::ranges::find_if(slabs, [&](const Slab& slab) { return coincide(slab, fresh); });
    return found == slabs.end() ? nullptr : &*found;
}

Slab SlabTool::slab_of(const Polygon& outline) const {
    Slab slab = bench().patterns.floor().slabs.front();
    slab.outline = outline;
    follow_curved_beams(document().floor(), slab);
    return slab;
}

void SlabTool::press(const Pointer& pointer) {
    move(pointer);
    Frame corner{aim(), {}};
    for (const Beam& beam : document().floor().beams) {
        if (distance(aim(), beam.axis()) <= tolerance) {
            corner.along = nearest_to_x(beam.axis().direction());
            break;
        }
    }
    drag_ = {pointer.pixel, corner};
}

void SlabTool::move(const Pointer& pointer) {
    aim_at(bench().snap(pointer));
    if (drag_ && (drag_->started || dragged(drag_->pixel, pointer))) {
        drag_->started = true;
        const Point far = drag_->corner.local(aim());
        outline_ = rectangle(drag_->corner, between({}, far.x), between({}, far.y));
    } else {
        const Polygon* bay = bay_at(bays(), pointer.at);
        outline_ = bay != nullptr ? *bay : Polygon{};
    }
}

void SlabTool::release(const Pointer& pointer) {
    if (!drag_) {
        return;
    }
    move(pointer);
    const bool rectangular = drag_.value_or(Drag{}).started;
    const Polygon outline = outline_;
    cancel();
    if (outline.empty()) {
        tell(tr("No beams enclose this point. Close the bay, or drag a rectangle."));
    } else if (rectangular && std::min(edge_of(outline, 0).length(), edge_of(outline, 1).length()) < unit::cm(10)) {
        tell(tr("Drag from one corner to the opposite one."));
    } else if (const Slab* there = slab_over(outline)) {
        tell(tr("%1 is already there.").arg(qstring(there->name)));
    } else {
        document().edit(tr("Draw slab"), [&](Floor& floor) {
            add(floor, slab_of(outline));
            bench().size_new_slabs(floor);
        });
    }
}

bool SlabTool::wants(const QKeyEvent& event) const {
    return (event.modifiers() == Qt::NoModifier && event.key() == Qt::Key_A) || Tool::wants(event);
}

void SlabTool::key(const QKeyEvent& event) {
    if (event.key() == Qt::Key_A) {
        fill_bays();
    } else {
        Tool::key(event);
    }
}

void SlabTool::fill_bays() {
    std::vector<Polygon> all = bays_of(document().floor());
    std::vector<Polygon> empty;
    // A bay with others inside it is left, so that no two slabs overlap.
    std::ranges::copy_if(all, std::back_inserter(empty), [&](const Polygon& bay) {
        return slab_over(bay) == nullptr && std::ranges::none_of(all, [&](const Polygon& other) {
                   return bounds(bay).holds(other[0]) && depth_in(bay, other[0]) > tolerance;
               });
    });
    std::ranges::sort(empty, {}, [](const Polygon& bay) { return reading_rank(bounds(bay)); });
    document().edit(tr("Fill bays"), [&](Floor& floor) {
        std::ranges::for_each(empty, [&](const Polygon& bay) { add(floor, slab_of(bay)); });
        bench().size_new_slabs(floor);
    });
    tell(tr("Slabs placed: %1").arg(empty.size()));
}

bool SlabTool::cancel() {
    floor_changed();
    return std::exchange(drag_, std::nullopt).has_value();
}

void SlabTool::floor_changed() {
    bays_.reset();
    outline_.clear();
}

void SlabTool::paint(QPainter& painter, const Surface& surface) const {
    const bool rectangular = drag_ && drag_->started;
    if (!outline_.empty() && (rectangular || slab_over(outline_) == nullptr)) {
        paint_ghost(painter, surface, outline_);
    }
    if (rectangular && !outline_.empty()) {
        paint_tag(painter, surface, aim(),
                  words(measure(edge_of(outline_, 0).length(), unit::m)) + " × " +
                      words(measure(edge_of(outline_, 1).length(), unit::m)));
    }
    paint_snap(painter, surface, snapped());
}

} // namespace lajedo
