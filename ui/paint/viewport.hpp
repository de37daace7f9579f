#pragma once

#include "core/geometry/geometry.hpp"

#include <QPolygonF>
#include <QRectF>

namespace lajedo {

/// Maps the plan onto a device, whose y runs down. It works from its centre, so survey coordinates lose no digits.
struct Viewport {
    QRectF device;
    Point centre{};
    double pixels_per_metre = 60;

    bool operator==(const Viewport&) const = default;
    [[nodiscard]] double pixels(Length length) const { return unit::m.of(length) * pixels_per_metre; }
    [[nodiscard]] Length length(double pixels) const { return unit::m(pixels / pixels_per_metre); }
    [[nodiscard]] QPointF map(const Point& p) const {
        return device.center() + QPointF(pixels(p.x - centre.x), -pixels(p.y - centre.y));
    }
    [[nodiscard]] Point unmap(QPointF p) const {
        return centre + Point{length(p.x() - device.center().x()), length(device.center().y() - p.y())};
    }
    [[nodiscard]] Box window() const { return {unmap(device.bottomLeft()), unmap(device.topRight())}; }

    [[nodiscard]] QPolygonF map(const std::vector<Point>& points) const {
        QPolygonF mapped;
        mapped.reserve(std::ssize(points));
        for (const Point& p : points) {
            mapped.append(map(p));
        }
        return mapped;
    }
};

} // namespace lajedo
