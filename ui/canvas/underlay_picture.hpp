#pragma once

#include "core/model/underlay.hpp"
#include "ui/document/latest_job.hpp"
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
    [[nodiscard]] bool busy() const { return job_.busy(); }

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

    struct Drawn {
        Scene scene;
        QImage picture;
        QImage photo;
    };

    [[nodiscard]] LatestJob<Drawn>::Work prepare();
    void receive(Drawn drawn);

    std::optional<Scene> wanted_; ///< until its run starts
    std::optional<Scene> drawn_;
    QImage picture_;
    QImage photo_; ///< the drawn underlay's own image, decoded
    int version_ = 0;
    LatestJob<Drawn> job_{[this] { return prepare(); }, [this](Drawn drawn) { receive(std::move(drawn)); }};
};

} // namespace lajedo
