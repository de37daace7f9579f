#pragma once

#include "core/model/floor.hpp"
#include "ui/paint/drawing_painter.hpp"

#include <QPixmap>

namespace lajedo {

/// What lies under the plan. It is painted again only when the view or the grid changes.
class Ground {
public:
    void set_grid_visible(bool visible) { grid_visible_ = visible; }
    void paint(QPainter& painter, const Surface& surface, const Floor& floor);

private:
    struct Look {
        Viewport viewport;
        Theme theme;
        std::optional<Length> grid;

        bool operator==(const Look&) const = default;
    };

    bool grid_visible_ = true;
    std::optional<Look> look_;
    QPixmap picture_;
};

/// Makes a pixmap the size of a surface, at the density of a painter's device. Returns whether it had to.
bool fit_to_device(QPixmap& pixmap, const QPainter& painter, const Surface& surface);

} // namespace lajedo
