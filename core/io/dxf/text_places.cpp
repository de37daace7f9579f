#include "core/io/dxf/text_places.hpp"

#include "core/io/dxf/texts.hpp"

namespace lajedo::dxf {

namespace {

Length likely_width(const std::string& words, Length height) {
    const auto letters =
        std::ranges::count_if(words, [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) != 0x80; });
    return height * (0.8 * static_cast<double>(letters));
}

Angle bearing_of(Point run) {
    return from_raw<Angle>(std::atan2(raw(run.y), raw(run.x)));
}

} // namespace

TracedText read_text(const FileRecord& record) {
    enum Horizontal : std::uint8_t { left, centre, right, aligned, middle, fitted };
    TracedText text{plain_text(record.text(1)), record.point(10), unit::m(record.number(40)),
                    unit::degree(record.number(50))};
    const int horizontal = record.whole(72);
    const int vertical = std::clamp(record.whole(record.type == "ATTRIB" ? 74 : 73), 0, 3);
    const Point anchor = record.has(11) ? record.point(11) : text.at;
    if (horizontal == aligned || horizontal == fitted) {
        text.angle = anchor != text.at ? bearing_of(anchor - text.at) : text.angle;
    } else if (horizontal != left || vertical != 0) {
        const Length width = likely_width(text.text, text.height) * record.number(41, 1);
        const double behind = horizontal == right ? 1 : 0.5 * static_cast<double>(horizontal != left);
        const double above = horizontal == middle ? 0.5 : std::array{0.0, -0.3, 0.5, 1.0}.at(vertical);
        const Point start = Frame{anchor, direction_at(text.angle)}.at(-width * behind, -text.height * above);
        // CAD programs work out the true start. Scripts repeat the anchor there, or leave it at the origin.
        if (anchor == text.at || distance(start, text.at) > (width * behind + text.height) / 2.0) {
            text.at = start;
        }
    }
    return text;
}

std::vector<TracedText> read_paragraph(const FileRecord& record) {
    std::string words;
    for (const Group& group : record.groups) {
        words += group.code == 3 || group.code == 1 ? group.value : "";
    }
    const std::vector<std::string> lines = plain_lines(words);
    const double pitch = 5.0 / 3 * std::clamp(record.number(44, 1), 0.25, 4.0);
    const int corner = std::clamp(record.whole(71), 1, 9) - 1;
    const int from_top = corner / 3;
    const Length height = unit::m(record.number(40));
    const Angle angle = record.point(11) != Point{} ? bearing_of(record.point(11)) : unit::degree(record.number(50));
    const Frame frame{record.point(10), direction_at(angle)};
    Length y = height * (from_top * (1 + pitch * (static_cast<double>(lines.size()) - 1)) / 2 - 1);
    std::vector<TracedText> texts;
    for (const std::string& line : lines) {
        if (!line.empty()) {
            texts.push_back({line, frame.at(likely_width(line, height) * (-0.5 * (corner % 3)), y), height, angle});
        }
        y -= pitch * height;
    }
    return texts;
}

TracedText placed_text(const TracedText& text, const Placement& placement) {
    const Frame own{text.at, direction_at(text.angle)};
    const bool mirrored = placement.determinant() < 0;
    return {text.text, placement(mirrored ? own.at(likely_width(text.text, text.height)) : text.at),
            text.height * raw(norm(placement.turn(own.along.left() * unit::m(1)))),
            bearing_of(placement.turn(own.along * unit::m(mirrored ? -1 : 1)))};
}

} // namespace lajedo::dxf
