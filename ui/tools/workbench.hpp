#pragma once

#include "core/edit/snap.hpp"
#include "core/edit/tracing.hpp"
#include "ui/canvas/canvas.hpp"

namespace lajedo {

/// What all the tools share.
class Workbench : public QObject {
    Q_OBJECT

public:
    Workbench(Document& document, Calculator& calculator, Canvas& canvas);

    Document& document;
    Calculator& calculator;
    Canvas& canvas;
    /// A floor with one element of each kind, which new elements copy.
    Document patterns;
    bool snap_to_grid = true;
    bool snap_to_objects = true;
    bool ortho = false;
    /// Whether new slabs take their thickness from their spans, and not from the pattern. Typing one there ends it.
    bool first_thickness = true;

    /// How near the pointer has to be, on the plan.
    [[nodiscard]] Length reach() const { return canvas.viewport().length(9); }
    /// Alt turns snapping off for the moment, and Shift turns the ortho lock over.
    [[nodiscard]] Snap snap(const Pointer& pointer, std::optional<Point> anchor = {},
                            const Selection* ignored = nullptr) const;

    /// Finishes the slabs that a floor has beyond the document's.
    void size_new_slabs(Floor& floor) const;

Q_SIGNALS:
    /// Why nothing happened, or what did.
    void message(const QString& text);
    /// The tool has nothing more to do, and selecting should take over.
    void finished();
    /// The user clicked a number on the plan, or something else if the key is empty.
    void label_clicked(const std::string& key);
    void context_menu_wanted(QPoint screen_place, Point place);

private:
    std::optional<TracingIndex> tracing_;
};

} // namespace lajedo
