#pragma once

#include "ui/tools/tool.hpp"

namespace lajedo {

/// A tool that takes points, clicked or typed. Typing starts with a digit, a sign or @, and ends with Enter.
class PointTool : public Tool {
    Q_OBJECT

public:
    using Tool::Tool;

    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    [[nodiscard]] bool wants(const QKeyEvent& event) const override;
    void key(const QKeyEvent& event) override;
    bool cancel() override;
    void paint(QPainter& painter, const Surface& surface) const final;

protected:
    /// The points given so far. The last is where lengths are measured from.
    std::vector<Point> points;

    virtual void take(Point p) = 0;
    /// Returns whether the text made sense. By default it is a point.
    virtual bool take_typed(const std::string& text);
    virtual void paint_preview(QPainter& painter, const Surface& surface) const = 0;
    /// Shown by the pointer while nothing is being typed: by default the distance and angle from the last point.
    [[nodiscard]] virtual QString readout() const;
    [[nodiscard]] bool typing() const { return !typed_.isEmpty(); }
    /// The keys for giving a point, as the status bar lists them.
    [[nodiscard]] QString point_keys() const;

private:
    [[nodiscard]] std::optional<Point> anchor() const {
        return points.empty() ? std::nullopt : std::optional(points.back());
    }

    [[nodiscard]] Point heading_aim() const;

    QString typed_;
    std::optional<Pointer> last_pointer_;
};

} // namespace lajedo
