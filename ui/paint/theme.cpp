#include "ui/paint/theme.hpp"

namespace lajedo {

Theme theme_for(const QPalette& palette) {
    return palette.color(QPalette::Base).lightness() < 128 ? Theme::dark : Theme::light;
}

QColor colour(Ink ink, Theme theme) {
    if (theme == Theme::print) {
        return {print_colour(ink)};
    }
    // Red is kept for what fails.
    const auto pick = [theme](QRgb light, QRgb dark) { return QColor(theme == Theme::dark ? dark : light); };
    switch (ink) {
    case Ink::plain: return pick(0x22272e, 0xe2e6eb);
    case Ink::faint: return pick(0x6f7883, 0x929ca8);
    case Ink::pale: return pick(0xb4bcc6, 0x59626e);
    case Ink::paper: return pick(0xffffff, 0x1b1e23);
    case Ink::slab: return pick(0xf3f5f8, 0x262b32);
    case Ink::beam: return pick(0xdfe3e9, 0x3a414b);
    case Ink::column: return pick(0x30363f, 0xc9cfd7);
    case Ink::wall: return pick(0x86622d, 0xd2ab6f);
    case Ink::load: return pick(0x7a5a12, 0xe0bd62);
    case Ink::sagging: return pick(0x175aa8, 0x7fb7ff);
    case Ink::hogging: return pick(0x0b7358, 0x5fd3ae);
    case Ink::failure: return pick(0xc81e1e, 0xff7b72);
    case Ink::sagging_tint: return pick(0xdbe9fa, 0x24364f);
    case Ink::hogging_tint: return pick(0xd9f1e8, 0x1f4038);
    case Ink::load_tint: return pick(0xf3e7c9, 0x4b4128);
    case Ink::failure_tint: return pick(0xfdeceb, 0x43272a);
    default: return pick(print_colour(ink), shade_colour(ink, {0x263a52, 0x3f86d6, 0x453826, 0xb9700f}));
    }
}

QColor accent(Theme theme) {
    return {theme == Theme::dark ? 0xffa94dU : 0xe8710aU};
}

} // namespace lajedo
