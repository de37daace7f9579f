#pragma once

#include "core/edit/grips.hpp"
#include "ui/tools/tool.hpp"

namespace lajedo {

/// What a drag with the select tool does, from the press to the release.
class Gesture {
public:
    Gesture() = default;
    Gesture(const Gesture&) = delete;
    Gesture(Gesture&&) = delete;
    Gesture& operator=(const Gesture&) = delete;
    Gesture& operator=(Gesture&&) = delete;
    virtual ~Gesture() = default;

    /// Returns where the pointer landed.
    virtual Snap move(const Pointer& pointer) = 0;
    /// Whether it holds a column, by a handle that a key can change.
    [[nodiscard]] virtual bool has_handles() const { return false; }
    virtual void change_handle(const QKeyEvent& /*event*/) {}
    virtual void finish(const Pointer& pointer) = 0;
    virtual void paint(QPainter& painter, const Surface& surface) const = 0;
};

/// A drag to the right selects what the box encloses. A drag to the left also selects what the box touches.
std::unique_ptr<Gesture> box_selection(Workbench& bench, Point from);

/// A single beam slides sideways; any other selection moves freely.
std::unique_ptr<Gesture> move_selection(Workbench& bench, Point from);

std::unique_ptr<Gesture> move_grip(Workbench& bench, const Grip& grip);

/// The label keeps its offset from what it labels.
std::unique_ptr<Gesture> move_label(Workbench& bench, const PlacedLabel& label, Point from);

} // namespace lajedo
