#include "ui/paint/lettering.hpp"

#include <QFontMetricsF>

namespace lajedo {

QFont lettering_font(double pixel_size, bool bold, bool italic) {
    QFont font;
    font.setFamilies({"Liberation Sans", "Arial", "Helvetica", "DejaVu Sans"});
    font.setPixelSize(std::max(1, static_cast<int>(std::lround(pixel_size))));
    font.setBold(bold);
    font.setItalic(italic);
    font.setKerning(false);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

double text_width(const std::string& text, bool bold) {
    constexpr double size = 200;
    thread_local std::unordered_map<std::uint32_t, double> advances;
    const auto advance = [&](char32_t letter) {
        const auto [entry, fresh] = advances.try_emplace(2 * letter + (bold ? 1 : 0));
        if (fresh) {
            entry->second = QFontMetricsF(lettering_font(size, bold)).horizontalAdvance(QString::fromUcs4(&letter, 1)) /
                            (size * cap_height);
        }
        return entry->second;
    };
    double width = 0;
    if (std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 0x80; })) {
        std::ranges::for_each(text, [&](char c) { width += advance(static_cast<unsigned char>(c)); });
    } else {
        std::ranges::for_each(QString::fromStdString(text).toStdU32String(),
                              [&](char32_t letter) { width += advance(letter); });
    }
    return width;
}

} // namespace lajedo
