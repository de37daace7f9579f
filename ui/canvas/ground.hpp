#pragma once

#include "core/model/floor.hpp"
#include "ui/canvas/underlay_picture.hpp"

#include <QPixmap>

namespace lajedo {

/// What lies under the plan. The grid and the underlay are painted again only when they or the view change.
class Ground {
public:
    void set_grid_visible(bool visible) { grid_visible_ = visible; }
    [[nodiscard]] const UnderlayPicture& underlay() const { return underlay_; }
    void paint(QPainter& painter, const Surface& surface, const Floor& floor);

private:
    struct Look {
        Viewport viewport;
        Theme theme;
        std::optional<Length> grid;
        std::optional<Underlay> underlay;
        int underlay_version;

        bool operator==(const Look&) const = default;
    };

    bool grid_visible_ = true;
    std::optional<Look> look_;
    QPixmap picture_;
    UnderlayPicture underlay_;
};

/// Makes a pixmap the size of a surface, at the density of a painter's device. Returns whether it had to.
bool fit_to_device(QPixmap& pixmap, const QPainter& painter, const Surface& surface);

} // namespace lajedo
