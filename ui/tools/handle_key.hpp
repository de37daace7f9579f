#pragma once

#include <QKeyEvent>

namespace lajedo {

/// X steps through the points by which a column is held, and Shift+X steps back.
inline bool is_handle_key(const QKeyEvent& event) {
    return event.key() == Qt::Key_X && (event.modifiers() == Qt::NoModifier || event.modifiers() == Qt::ShiftModifier);
}

inline std::size_t next_handle(std::size_t handle, const QKeyEvent& event, std::size_t count) {
    return ((handle < count ? handle : 0) + (event.modifiers() == Qt::NoModifier ? 1 : count - 1)) % count;
}

} // namespace lajedo
