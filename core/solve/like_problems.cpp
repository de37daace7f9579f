#include "core/solve/like_problems.hpp"

#include <span>

namespace lajedo {

namespace {

/// A text's arguments in words, in the order in which the text gives them.
std::vector<std::string> particulars_of(const Text& text, const Language& language) {
    const std::string pattern =
        language.translate && !text.empty() ? language.translate(text.pattern()) : text.pattern();
    std::vector<std::string> particulars;
    std::set<std::size_t> given;
    for (std::size_t at = pattern.find('%'); at != std::string::npos; at = pattern.find('%', at + 1)) {
        const auto index = static_cast<std::size_t>(pattern[at + 1] - '1');
        if (index < text.arguments().size() && given.insert(index).second) {
            particulars.push_back(language(Text("%1").with(text.arguments()[index])));
        }
    }
    return particulars;
}

/// The words of a text, and of the sentences that it is made of, without their names and numbers.
std::string wording_of(const Text& text) {
    std::string wording = text.pattern();
    for (const Text::Argument& argument : text.arguments()) {
        const auto* inner = std::get_if<Text>(&argument);
        const std::string part = inner != nullptr ? wording_of(*inner) : "";
        wording += part.find('.') != std::string::npos ? part : "";
    }
    return wording;
}

} // namespace

Problem LikeProblems::together() const {
    Problem all = first();
    for (const Problem* other : std::span(items).subspan(1)) {
        all.elements.insert(all.elements.end(), other->elements.begin(), other->elements.end());
        all.place.add(other->place);
    }
    return all;
}

std::string LikeProblems::line(const Language& language, std::size_t most) const {
    if (items.size() == 1) {
        return language(first().text);
    }
    std::vector<std::vector<std::string>> rows;
    std::ranges::transform(items, std::back_inserter(rows),
                           [&](const Problem* item) { return particulars_of(item->text, language); });
    std::vector<std::vector<std::string>> differing(rows.size());
    for (std::size_t i = 0; i < rows.front().size(); ++i) {
        const auto as_first = [&](const std::vector<std::string>& row) {
            return i < row.size() && row[i] == rows[0][i];
        };
        if (std::ranges::all_of(rows, as_first)) {
            continue;
        }
        for (std::size_t row = 0; row < rows.size(); ++row) {
            differing[row].push_back(i < rows[row].size() ? rows[row][i] : "");
        }
    }
    std::set<std::vector<std::string>> said{differing.front()};
    std::vector<std::string> others;
    for (const std::vector<std::string>& row : differing) {
        if (said.insert(row).second) {
            others.push_back(listed(row, row.size()));
        }
    }
    const std::string rest = listed(others, most, "; ");
    const Text text = others.empty() ? phrase("(%1 cases) %2") : phrase("(%1 cases) %2 Likewise: %3");
    return language(text.with(static_cast<int>(items.size()), first().text, rest + (others.size() > most ? "" : ".")));
}

std::vector<LikeProblems> like_problems(const Problems& problems, std::size_t most) {
    std::vector<LikeProblems> groups;
    std::map<std::string, std::size_t> latest;
    for (const Problem& problem : problems) {
        const auto [entry, fresh] = latest.try_emplace(
            std::to_string(static_cast<int>(problem.severity)) + problem.code + wording_of(problem.text), 0);
        if (fresh || groups[entry->second].items.size() >= most) {
            entry->second = groups.size();
            groups.push_back({entry->first, {}});
        }
        groups[entry->second].items.push_back(&problem);
    }
    return groups;
}

} // namespace lajedo
