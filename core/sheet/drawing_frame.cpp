#include "core/sheet/drawing_frame.hpp"

#include "core/sheet/calculation_sheet.hpp"
#include "core/sheet/typesetter.hpp"

namespace lajedo {
namespace {

using unit::mm;

constexpr Point block_size{mm(178), mm(28)};

/// NBR 10068: 25 mm at the left for binding, and 7 mm elsewhere, or 10 mm from A1.
Box frame_of(Point paper) {
    const Length margin = paper.x > mm(600) ? mm(10) : mm(7);
    return {{mm(25), margin}, {paper.x - margin, paper.y - margin}};
}

Polygon outline_of(const Box& box) {
    return rectangle({}, {box.low.x, box.high.x}, {box.low.y, box.high.y});
}

void draw_notes(Drawing& drawing, const Box& room, const Text& caption, const Solution& solution,
                const Language& language, const Typesetter& setter) {
    std::vector<std::pair<Text, TextStyle>> notes;
    const Verdict verdict = verdict_on(solution);
    notes.emplace_back(verdict.bad() ? verdict.outcome : verdict.line(),
                       verdict.bad() ? TextStyle{mm(2.4), Ink::failure, true} : TextStyle{mm(1.8)});
    if (solution.analysed()) {
        const CodeBasis& basis = solution.code->basis();
        notes.emplace_back(phrase("%1. Concrete %2, steel %3. Cover %4 below and %5 above.")
                               .with(basis.title, solution.floor.concrete, solution.floor.steel,
                                     brief(basis.cover.value, unit::cm), brief(basis.top_cover.value, unit::cm)),
                           TextStyle{mm(1.8)});
    }
    notes.emplace_back(caption, TextStyle{mm(1.8)});
    const auto height = [&] {
        Length total;
        for (const auto& [text, style] : notes) {
            total += 1.6 * style.height * static_cast<double>(setter.wrap(language(text), style, room.width()).size());
        }
        return total;
    };
    // A long verdict on a small sheet takes smaller type.
    for (int step = 0; step < 6 && height() > room.height() - mm(0.8); ++step) {
        std::ranges::for_each(notes, [](auto& note) { note.second.height *= 0.93; });
    }
    Length y = room.high.y;
    for (const auto& [text, style] : notes) {
        for (const std::string& line : setter.wrap(language(text), style, room.width())) {
            y -= 1.6 * style.height;
            setter.write(drawing, line, style, {room.low.x, y});
        }
    }
}

} // namespace

Box drawing_area(Point paper) {
    Box area = frame_of(paper);
    area.low.y += block_size.y;
    return area.grown(mm(-3));
}

void draw_frame(Page& page, const DrawingTitle& title, const Solution& solution, const Language& language,
                const TextWidth& width_of) {
    const Typesetter setter(block_size.x, width_of);
    const Box frame = frame_of(page.size);
    const Point corner{frame.high.x - block_size.x, frame.low.y};
    Drawing& drawing = page.drawing;
    const auto field = [&](double x, double y, double width, double height, const Text& name, const std::string& value,
                           double size = 2.3) {
        const Point low = corner + Point{mm(x), mm(y)};
        drawing.polygon(DrawingLayer::frame, outline_of({low, low + Point{mm(width), mm(height)}}), Pen{});
        setter.write_within(drawing, language(name), {mm(1.4), Ink::faint}, low + Point{mm(1.2), mm(height - 2.4)},
                            mm(width - 2.4));
        setter.write_within(drawing, value, {mm(size), Ink::plain, size > 2.5}, low + Point{mm(1.2), mm(1.7)},
                            mm(width - 2.4));
    };
    const TitleBlock& block = solution.floor.title_block;
    field(0, 19, 108, 9, phrase("Job"), block.job, 2.6);
    field(108, 19, 70, 9, phrase("Client"), block.client);
    field(0, 9, 108, 10, phrase("Drawing"), language(title.title), 3.2);
    field(108, 9, 35, 10, phrase("Scale"),
          title.to_scale ? "1:" + language.number(brief(page.scale, unit::none)) : "–");
    field(143, 9, 35, 10, phrase("Sheet"), std::to_string(title.number) + " / " + std::to_string(title.count), 3.2);
    field(0, 0, 68, 9, phrase("Engineer"), block.engineer);
    field(68, 0, 40, 9, phrase("Registration"), block.registration);
    field(108, 0, 35, 9, phrase("Date"), block.date);
    field(143, 0, 35, 9, phrase("Revision"), block.revision);
    drawing.polygon(DrawingLayer::frame, outline_of({corner, corner + block_size}), Pen{Ink::plain, mm(0.5)});
    drawing.polygon(DrawingLayer::frame, outline_of(frame), Pen{Ink::plain, mm(0.5)});
    const Length left = std::max(frame.low.x + mm(3), corner.x - mm(170));
    draw_notes(drawing, {{left, corner.y}, corner + Point{mm(-4), block_size.y - mm(1)}}, title.caption, solution,
               language, setter);
}

} // namespace lajedo
