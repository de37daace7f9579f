#include "ui/paint/theme.hpp"

#include <array>

namespace lajedo {

Theme theme_for(const QPalette& palette) {
    return palette.color(QPalette::Base).lightness() < 128 ? Theme::dark : Theme::light;
}

QColor colour(Ink ink, Theme theme) {
    // Light, dark and print. Red is kept for what fails.
    const auto pick = [theme](QRgb light, QRgb dark, QRgb print) {
        return QColor(std::array{light, dark, print}.at(static_cast<std::size_t>(theme)));
    };
    switch (ink) {
    case Ink::plain: return pick(0x22272e, 0xe2e6eb, 0x000000);
    case Ink::faint: return pick(0x6f7883, 0x929ca8, 0x555555);
    case Ink::paper: return pick(0xffffff, 0x1b1e23, 0xffffff);
    case Ink::slab: return pick(0xf3f5f8, 0x262b32, 0xffffff);
    case Ink::beam: return pick(0xdfe3e9, 0x3a414b, 0xf0f0f0);
    case Ink::column: return pick(0x30363f, 0xc9cfd7, 0x303030);
    case Ink::wall: return pick(0x86622d, 0xd2ab6f, 0x4a3a20);
    case Ink::load: return pick(0x7a5a12, 0xe0bd62, 0x4a3a10);
    case Ink::sagging: return pick(0x175aa8, 0x7fb7ff, 0x0b2f66);
    case Ink::hogging: return pick(0x0b7358, 0x5fd3ae, 0x07402f);
    case Ink::failure: return pick(0xc81e1e, 0xff7b72, 0xc00000);
    case Ink::sagging_tint: return pick(0xdbe9fa, 0x24364f, 0xe4ecf7);
    case Ink::hogging_tint: return pick(0xd9f1e8, 0x1f4038, 0xe2f1ec);
    case Ink::load_tint: return pick(0xf3e7c9, 0x4b4128, 0xf3ecda);
    case Ink::failure_tint: return pick(0xfdeceb, 0x43272a, 0xfdf0ef);
    }
    return {};
}

QColor accent(Theme theme) {
    return {theme == Theme::dark ? 0xffa94dU : 0xe8710aU};
}

} // namespace lajedo
