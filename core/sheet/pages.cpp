#include "core/sheet/pages.hpp"

namespace lajedo {
namespace {

using unit::mm;

constexpr Point a4{mm(210), mm(297)};
constexpr Point text_corner{mm(20), mm(277)};

/// A heading that is listed in the contents: its own slice, and the slice of its entry there.
struct Entry {
    const Heading* heading;
    std::size_t slice = 0;
    std::optional<std::size_t> listed_at{};
};

Slice entry_slice(const Heading& heading, const Typesetter& setter) {
    Slice slice{.height = mm(3.7), .space_before = heading.level == 1 ? mm(0.6) : Length{}};
    const TextStyle style{mm(2.1), Ink::plain, heading.level == 1};
    setter.write_within(slice.drawing, heading.text, style, {mm(heading.level == 1 ? 0 : 5), mm(-2.7)},
                        text_area.x - mm(22));
    const Lettering& text = slice.drawing.texts.back();
    slice.drawing.line(
        DrawingLayer::frame,
        {text.baseline.at(setter.width_of(text.text, text.style) + mm(2)), {text_area.x - mm(9), mm(-2.7)}},
        {Ink::pale, mm(0.08)});
    return slice;
}

void add_margins(Page& page, const Report& report, const Typesetter& setter, int number, int count) {
    constexpr TextStyle small{mm(1.9), Ink::faint};
    const Length right = text_corner.x + text_area.x;
    setter.write_within(page.drawing, report.header, small, {text_corner.x, mm(284)}, mm(125));
    setter.write_within(page.drawing, report.title, small, {right, mm(284)}, mm(50), 1);
    setter.write_within(page.drawing, report.footer, small, {text_corner.x, mm(10)}, mm(145));
    setter.write(page.drawing, report.language(phrase("Page %1 of %2").with(number, count)), small, {right, mm(10)}, 1);
    page.drawing.strokes(DrawingLayer::frame,
                         {{text_corner.x, mm(282)}, {right, mm(282)}, {text_corner.x, mm(14)}, {right, mm(14)}},
                         {Ink::pale, mm(0.15)});
}

} // namespace

void Columns::add(Slice slice) {
    if (!waiting_.emplace_back(std::move(slice)).keep_with_next) {
        flush();
    }
}

void Columns::flush() {
    Length needed;
    std::ranges::for_each(waiting_, [&](const Slice& slice) { needed += slice.space_before + slice.height; });
    const std::vector<Slice> group = std::exchange(waiting_, {});
    if (used_ + needed > height_) {
        next_column();
    }
    for (const Slice& slice : group) {
        if (used_ + slice.height > height_) {
            next_column();
        }
        if (used_ == Length{} && slice.table_head) {
            place(*slice.table_head);
        }
        place(slice);
        places_.push_back(static_cast<int>(columns_.size()) - 1);
        tops_.push_back(slice.height - used_);
    }
}

void Columns::place(const Slice& slice) {
    used_ += used_ > Length{} ? slice.space_before : Length{};
    paste(columns_.back(), slice.drawing, {{}, -used_});
    used_ += slice.height;
}

void Columns::next_column() {
    if (!waiting_.empty()) {
        flush();
    }
    if (used_ > Length{}) {
        columns_.emplace_back();
        used_ = {};
    }
}

std::vector<Drawing> Columns::finish() {
    flush();
    if (used_ == Length{} && columns_.size() > 1) {
        columns_.pop_back();
    }
    return std::move(columns_);
}

std::vector<Page> paginate(const Report& report, const TextWidth& width_of, const Progress& progress) {
    const Typesetter setter(text_area.x, width_of);
    std::vector<Entry> entries;
    for (const Block& block : report.blocks) {
        if (const Heading* heading = listed_heading(block)) {
            entries.push_back({heading});
        }
    }
    Columns columns(text_area.y);
    auto next_entry = entries.begin();
    for (const Block& block : report.blocks) {
        if (progress) {
            progress(static_cast<double>(&block - report.blocks.data()) / static_cast<double>(report.blocks.size()));
        }
        if (std::holds_alternative<PageBreak>(block)) {
            columns.next_column();
        } else if (std::holds_alternative<Contents>(block)) {
            for (Entry& entry : entries) {
                entry.listed_at = columns.added();
                columns.add(entry_slice(*entry.heading, setter));
            }
        } else if (next_entry != entries.end() && next_entry->heading == std::get_if<Heading>(&block)) {
            (next_entry++)->slice = columns.added();
        }
        std::ranges::for_each(setter.set(block), [&](Slice& slice) { columns.add(std::move(slice)); });
    }
    std::vector<Drawing> filled = columns.finish();
    for (const Entry& entry : entries) {
        if (const auto listed = entry.listed_at) {
            setter.write(filled[columns.places()[*listed]], std::to_string(columns.places()[entry.slice] + 1),
                         {mm(2.1)}, {text_area.x, columns.tops()[*listed] - mm(2.7)}, 1);
        }
    }
    std::vector<Page> pages(filled.size(), Page{a4, {}});
    for (int index = 0; index < std::ssize(pages); ++index) {
        add_margins(pages[index], report, setter, index + 1, static_cast<int>(pages.size()));
        paste(pages[index].drawing, std::exchange(filled[index], {}), text_corner);
    }
    return pages;
}

} // namespace lajedo
