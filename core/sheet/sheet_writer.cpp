#include "core/sheet/chapters.hpp"

namespace lajedo {

SheetWriter::SheetWriter(const Solution& solution, const Language& language, const TextWidth& width_of,
                         Progress progress)
    : Composer(language, width_of), solution(solution), progress_(std::move(progress)) {
    for (const Passage& passage : solution.record->passages()) {
        if (!passage.steps.empty()) {
            by_owner_[passage.owner].push_back(&passage);
        }
    }
    for (auto& [owner, passages] : by_owner_) {
        std::ranges::stable_sort(passages, {}, &Passage::chapter);
    }
}

void SheetWriter::chapter(const Text& title) {
    heading(1, Text("%1. %2").with(++chapters_, title));
}

void SheetWriter::results(ResultKind kind) {
    if (const ResultTable table(solution, kind, language); table.row_count() > 0) {
        blocks.emplace_back(table.whole());
    }
}

std::vector<std::string> SheetWriter::numbers_of(const Passage& passage) const {
    std::vector<std::string> numbers;
    for (const int index : passage.steps) {
        if (const Step& step = solution.record->steps()[index]; step.kind != Step::Kind::remark) {
            numbers.push_back(linear_text(value_of(*step.result, language)) + (step.passes ? "" : "!"));
        }
    }
    return numbers;
}

void SheetWriter::passages(Owner owner, Chapter first, Chapter last) {
    constexpr std::size_t worth_referring_to = 4;
    for (const Passage* passage : by_owner_[owner]) {
        if (passage->chapter < first || passage->chapter > last) {
            continue;
        }
        if (progress_) {
            progress_(static_cast<double>(passages_done_++) / static_cast<double>(solution.record->passages().size()));
        }
        if (!passage->heading.empty()) {
            heading(3, passage->heading);
        }
        std::vector<std::string> content = numbers_of(*passage);
        content.push_back(language(passage->heading));
        const auto [earlier, fresh] = printed_.emplace(std::move(content), owner);
        if (!fresh && passage->chapter >= Chapter::steel && passage->steps.size() >= worth_referring_to) {
            paragraph(phrase("The same as under this heading in “%1”.").with(owner_title(solution, earlier->second)),
                      Ink::faint);
        } else {
            steps(*solution.record, *passage);
        }
    }
}

// A mirrored slab has the same numbers in another order, so the order does not count.
std::vector<std::vector<int>> SheetWriter::alike(Owner::Kind kind, const std::vector<int>& indices) const {
    std::vector<std::vector<int>> groups;
    std::map<std::vector<std::string>, std::size_t> known;
    for (const int index : indices) {
        std::vector<std::string> numbers;
        const auto own = by_owner_.find({kind, index});
        for (const Passage* passage : own != by_owner_.end() ? own->second : std::vector<const Passage*>{}) {
            for (const std::string& number : numbers_of(*passage)) {
                numbers.push_back(passage->heading.pattern() + number);
            }
        }
        std::ranges::sort(numbers);
        const auto [group, fresh] = known.emplace(std::move(numbers), groups.size());
        (fresh ? groups.emplace_back() : groups[group->second]).push_back(index);
    }
    return groups;
}

} // namespace lajedo
