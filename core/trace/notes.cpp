#include "core/trace/notes.hpp"

namespace lajedo {

Text TraceNote::line() const {
    const std::array patterns{phrase("To check: %1"), phrase("Left out: %1"), phrase("Assumed: %1")};
    return patterns.at(static_cast<std::size_t>(kind)).with(text);
}

namespace tracer {

void Notes::say(Kind kind, Text sentence) {
    entries_.push_back({{kind, std::move(sentence)}, {}});
}

void Notes::add(Kind kind, const Text& what, const Box& place, const std::string& name) {
    auto entry = std::ranges::find_if(
        entries_, [&](const Entry& known) { return std::string_view(known.note.text.pattern()) == what.pattern(); });
    if (entry == entries_.end()) {
        entry = entries_.insert(entry, Entry{{kind, what}, {}});
    }
    entry->note.places.push_back(place);
    if (!name.empty()) {
        entry->names.push_back(name);
    }
}

std::vector<TraceNote> Notes::all() const {
    constexpr std::size_t most_names = 30;
    std::vector<TraceNote> notes;
    for (const auto& [note, names] : entries_) {
        Text& text = notes.emplace_back(note).text;
        const auto count = static_cast<int>(note.places.size());
        if (!names.empty()) {
            text = names.size() > most_names
                       ? phrase("%1: %2 (%3 in all).").with(text, listed(names, most_names), count)
                       : Text("%1: %2.").with(text, listed(names, most_names));
        } else if (count > 0) {
            const Point at = note.places.front().centre();
            text = (count > 1 ? phrase("%1: %2 in all, the first at x = %3, y = %4.")
                              : phrase("%1: one, at x = %3, y = %4."))
                       .with(text, count, measure(at.x, unit::m), measure(at.y, unit::m));
        }
    }
    std::ranges::stable_sort(notes, {}, &TraceNote::kind);
    return notes;
}

} // namespace tracer
} // namespace lajedo
