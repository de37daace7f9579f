#pragma once

#include "ui/tools/workbench.hpp"

#include <QKeyEvent>

namespace lajedo {

struct Pointer {
    Point at;
    QPointF pixel;
    Qt::KeyboardModifiers modifiers;
    bool held = false; ///< the main button is down
};

/// How a tool is offered.
struct ToolCard {
    enum Home : std::uint8_t { toolbar, draw_menu, edit_menu, underlay_menu };

    const char* name; ///< of its icon and its action
    QString title;
    QKeySequence shortcut;
    std::optional<ElementKind> makes{}; ///< the kind of element that it makes, whose pattern the properties panel shows
    Home home = toolbar;
};

/// One way of working on the plan with the mouse.
class Tool : public QObject {
    Q_OBJECT

public:
    explicit Tool(Workbench& bench) : bench_(&bench) {}

    [[nodiscard]] virtual ToolCard card() const = 0;
    /// What to do next, and the keys that work now.
    [[nodiscard]] virtual QString hint() const = 0;
    [[nodiscard]] virtual Qt::CursorShape cursor() const { return Qt::CrossCursor; }
    /// Where a click would land.
    [[nodiscard]] Point aim() const { return aim_.at; }

    /// Called just before this becomes the current tool. Returns false if the tool cannot work now.
    virtual bool activate() { return true; }
    virtual void press(const Pointer& pointer) = 0;
    virtual void move(const Pointer& pointer) = 0;
    virtual void release(const Pointer& /*pointer*/) {}
    /// Returns false to have the double click taken as a press.
    virtual bool double_click(const Pointer& /*pointer*/) { return false; }
    virtual void secondary_click(const Pointer& /*pointer*/) { escape(); }
    /// Whether it takes a key, ahead of the window's shortcuts.
    [[nodiscard]] virtual bool wants(const QKeyEvent& event) const { return event.key() == Qt::Key_Escape; }
    virtual void key(const QKeyEvent& /*event*/) { escape(); }
    /// Drops any half-done work. Returns whether there was any.
    virtual bool cancel() { return false; }
    virtual void floor_changed() {}
    virtual void paint(QPainter& painter, const Surface& surface) const = 0;

protected:
    [[nodiscard]] Workbench& bench() const { return *bench_; }
    [[nodiscard]] Document& document() const { return bench_->document; }
    [[nodiscard]] const Snap& snapped() const { return aim_; }
    void aim_at(Snap snap) { aim_ = std::move(snap); }
    void tell(const QString& text) const { Q_EMIT bench_->message(text); }
    void escape() {
        if (!cancel()) {
            Q_EMIT bench_->finished();
        }
    }
    /// Whether the pointer has gone far enough from a press to be a drag.
    static bool dragged(QPointF from, const Pointer& pointer) { return (pointer.pixel - from).manhattanLength() > 6; }

private:
    Workbench* bench_;
    Snap aim_;
};

} // namespace lajedo
