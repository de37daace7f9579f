#include "core/sheet/math_setter.hpp"

namespace lajedo {
namespace {

using Extent = MathSetter::Extent;
using Kind = Math::Kind;

Extent followed(const Extent& first, const Extent& second) {
    return {first.width + second.width, std::max(first.above, second.above), std::max(first.below, second.below)};
}

TextStyle smaller(TextStyle style, double factor) {
    style.height *= factor;
    return style;
}

Point right_of(Point at, Length by) {
    return {at.x + by, at.y};
}

void rule(Drawing* onto, std::vector<Point> points, const TextStyle& style) {
    if (onto != nullptr) {
        onto->line(DrawingLayer::notes, std::move(points), {style.ink, 0.075 * style.height});
    }
}

} // namespace

/// A text that follows straight on from the last is added to it, which keeps a page light and its text in one piece.
Extent MathSetter::put(const std::string& text, TextStyle style, int step, Point at, Drawing* onto) const {
    step = linked_ ? step : -1;
    style.ink = step >= 0 ? Ink::sagging : style.ink;
    if (onto != nullptr) {
        Lettering* last = onto->texts.empty() ? nullptr : &onto->texts.back();
        if (last != nullptr && last->style == style && last->step == step && last->baseline.origin.y == at.y &&
            magnitude(last->baseline.origin.x + (*width_of_)(last->text, style.bold) * style.height - at.x) <
                unit::mm(0.001)) {
            last->text += text;
        } else {
            onto->texts.push_back({DrawingLayer::notes, text, {at, {}}, style, step});
        }
    }
    return {(*width_of_)(text, style.bold) * style.height, 1.05 * style.height, 0.3 * style.height};
}

Extent MathSetter::set_script(const Extent& base, const Math& script, bool raised, const TextStyle& style, Point at,
                              Drawing* onto) const {
    const Length shift = raised ? base.above - 0.5 * style.height : -0.28 * style.height;
    const Extent own = set(script, smaller(style, 0.72), {at.x + base.width + 0.05 * style.height, at.y + shift}, onto);
    return followed(base, {own.width + 0.1 * style.height, own.above + shift, own.below - shift});
}

Extent MathSetter::set_fraction(const Math& math, const TextStyle& style, Point at, Drawing* onto) const {
    const Extent top = measure(math.parts[0], style);
    const Extent bottom = measure(math.parts[1], style);
    const Length width = std::max(top.width, bottom.width) + 0.6 * style.height;
    const Length bar = 0.4 * style.height;
    const Length gap = 0.16 * style.height;
    if (onto != nullptr) {
        set(math.parts[0], style, {at.x + (width - top.width) / 2.0, at.y + bar + gap + top.below}, onto);
        set(math.parts[1], style, {at.x + (width - bottom.width) / 2.0, at.y + bar - 1.5 * gap - bottom.above}, onto);
        rule(onto, {{at.x + gap, at.y + bar}, {at.x + width - gap, at.y + bar}}, style);
    }
    return {width, bar + gap + top.below + top.above, 1.5 * gap + bottom.above + bottom.below - bar};
}

Extent MathSetter::set_root(const Math& inner, const TextStyle& style, Point at, Drawing* onto) const {
    const Length h = style.height;
    const Extent own = set(inner, style, right_of(at, 0.9 * h), onto);
    const Length top = at.y + own.above + 0.25 * h;
    const Length foot = at.y - own.below;
    rule(onto,
         {{at.x + 0.05 * h, foot + 0.6 * h},
          {at.x + 0.22 * h, foot + 0.72 * h},
          {at.x + 0.45 * h, foot},
          {at.x + 0.78 * h, top},
          {at.x + own.width + h, top}},
         style);
    return {own.width + 1.1 * h, own.above + 0.35 * h, own.below};
}

Extent MathSetter::set_brackets(const Math& inner, const TextStyle& style, Point at, Drawing* onto) const {
    const Extent own = measure(inner, style);
    const bool tall = own.above + own.below > 2.1 * style.height;
    const Length side = tall ? 0.6 * style.height : put("(", style, -1, at, nullptr).width;
    const auto bracket = [&](const char* glyph, Length x, double bulge) {
        std::vector<Point> arc;
        for (int i = 0; i <= 10 && tall; ++i) {
            const double t = i / 5.0 - 1;
            arc.push_back({x + side * (0.5 + bulge * (0.25 - 0.55 * t * t)),
                           at.y - own.below + (own.above + own.below) * (i / 10.0)});
        }
        if (tall) {
            rule(onto, std::move(arc), style);
        } else {
            put(glyph, style, -1, {x, at.y}, onto);
        }
    };
    if (onto != nullptr) {
        bracket("(", at.x, -1);
        set(inner, style, right_of(at, side), onto);
        bracket(")", at.x + side + own.width, 1);
    }
    return {own.width + 2.0 * side, own.above, own.below};
}

Extent MathSetter::set(const Math& math, const TextStyle& style, Point at, Drawing* onto) const {
    switch (math.kind) {
    case Kind::symbol: {
        TextStyle slanted = style;
        slanted.italic = true;
        const Extent base = put(math.text, slanted, math.step, at, onto);
        return math.parts.empty() ? base : set_script(base, math.parts[0], false, style, at, onto);
    }
    case Kind::number:
    case Kind::word: return put(math.text, style, math.step, at, onto);
    case Kind::unit: return put(' ' + math.text, style, -1, at, onto);
    case Kind::sign: return put(math.text == "/" ? math.text : linear_text(math), style, -1, at, onto);
    case Kind::power: return set_script(set(math.parts[0], style, at, onto), math.parts[1], true, style, at, onto);
    case Kind::fraction: return set_fraction(math, style, at, onto);
    case Kind::root: return set_root(math.parts[0], style, at, onto);
    case Kind::brackets: return set_brackets(math.parts[0], style, at, onto);
    case Kind::row: break;
    }
    Extent row{};
    for (const Math& part : math.parts) {
        row = followed(row, set(part, style, right_of(at, row.width), onto));
    }
    return row;
}

} // namespace lajedo
