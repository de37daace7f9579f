#include "ui/paint/icons.hpp"

#include "ui/paint/theme.hpp"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace lajedo {
namespace {

/// The icons are drawn in black, blue and red, which stand for the text, accent and failure colours.
class TintedIcon : public QIconEngine {
public:
    explicit TintedIcon(QString name) : name_(std::move(name)) {}

    [[nodiscard]] QIconEngine* clone() const override { return new TintedIcon(name_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QPalette palette = QGuiApplication::palette();
        const QString key =
            QString("lajedo/%1/%2/%3/%4").arg(name_).arg(size.width()).arg(mode).arg(palette.cacheKey());
        QPixmap image;
        QFile file(":/icons/" + name_ + ".svg");
        if (QPixmapCache::find(key, &image) || !file.open(QIODevice::ReadOnly)) {
            return image;
        }
        const Theme theme = theme_for(palette);
        QByteArray svg = file.readAll();
        svg.replace("\"black\"", '"' + colour(Ink::plain, theme).name().toLatin1() + '"');
        svg.replace("\"blue\"", '"' + colour(Ink::sagging, theme).name().toLatin1() + '"');
        svg.replace("\"red\"", '"' + colour(Ink::failure, theme).name().toLatin1() + '"');
        image = QPixmap(size);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        painter.setOpacity(mode == QIcon::Disabled ? 0.3 : 1);
        QSvgRenderer(svg).render(&painter);
        painter.end();
        QPixmapCache::insert(key, image);
        return image;
    }

private:
    QString name_;
};

} // namespace

QIcon themed_icon(const QString& name) {
    return QFile::exists(":/icons/" + name + ".svg") ? QIcon(new TintedIcon(name)) : QIcon();
}

} // namespace lajedo
