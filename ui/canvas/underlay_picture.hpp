#pragma once

#include "core/model/underlay.hpp"
#include "ui/document/worker.hpp"
#include "ui/paint/drawing_painter.hpp"

#include <QImage>
#include <QObject>

namespace lajedo {

/// Paints an underlay in the same short time however much it holds.
///
/// It draws the underlay on another thread, and meanwhile shows the last picture, shifted and stretched to the view.
class UnderlayPicture : public QObject {
    Q_OBJECT

public:
    void paint(QPainter& painter, const Surface& surface, const Underlay& underlay);
    /// Counts the pictures finished.
    [[nodiscard]] int version() const { return version_; }
    [[nodiscard]] bool busy() const { return busy_; }

Q_SIGNALS:
    void ready();

private:
    struct Scene {
        Underlay underlay;
        Viewport viewport;
        Theme theme;
        double density;

        bool operator==(const Scene&) const = default;
    };

    void draw(const Scene& scene);

    std::optional<Scene> drawn_;
    QImage picture_;
    QImage photo_; ///< the drawn underlay's own image, decoded
    int version_ = 0;
    bool busy_ = false;
    Worker worker_;
};

} // namespace lajedo
