#pragma once

#include "core/edit/snap.hpp"
#include "ui/paint/drawing_painter.hpp"

// What tools paint over the plan.

namespace lajedo {

/// The marker of a snap's kind, and its guides.
void paint_snap(QPainter& painter, const Surface& surface, const Snap& snap);
/// An element that is about to be made.
void paint_ghost(QPainter& painter, const Surface& surface, const Polygon& outline);
/// A short text beside the pointer.
void paint_tag(QPainter& painter, const Surface& surface, Point near, const QString& text);

} // namespace lajedo
