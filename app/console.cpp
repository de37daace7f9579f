#include "app/commands.hpp"
#include "ui/language/words.hpp"

#include <iostream>

namespace lajedo {
namespace {

/// A heading's unit goes on a second line.
void print_table(const Table& table) {
    std::vector<QStringList> lines(table.headings.empty() ? 0 : 2);
    for (const std::string& heading : table.headings) {
        lines[0] << qstring(heading).section('\n', 0, 0);
        lines[1] << qstring(heading).section('\n', 1);
    }
    for (const std::vector<Cell>& row : table.rows) {
        std::ranges::transform(row, std::back_inserter(lines.emplace_back()),
                               [](const Cell& cell) { return qstring(cell.text); });
    }
    for (qsizetype column = 0; !lines.empty() && column < lines[0].size(); ++column) {
        const qsizetype width =
            std::ranges::max(lines, {}, [&](const QStringList& line) { return line[column].size(); })[column].size();
        for (QStringList& line : lines) {
            line[column] = column == 0 ? line[column].leftJustified(width) : line[column].rightJustified(width);
        }
    }
    for (const QStringList& line : lines) {
        std::cout << "  " << line.join("  ").toStdString() << '\n';
    }
}

} // namespace

void print_blocks(const std::vector<Block>& blocks) {
    for (const Block& block : blocks) {
        if (const auto* heading = std::get_if<Heading>(&block)) {
            std::cout << '\n' << heading->text << '\n';
        } else if (const auto* step = std::get_if<Equation>(&block)) {
            std::vector<std::string> sides;
            std::ranges::transform(step->sides, std::back_inserter(sides), linear_text);
            std::cout << "  " << step->title << (sides.empty() ? "" : ": ") << listed(sides, sides.size(), " = ")
                      << (step->verdict.empty() ? "" : "  ") << step->verdict
                      << (step->clause.empty() ? "" : "  [" + step->clause + ']') << '\n';
        } else if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
            std::cout << paragraph->text << '\n';
        } else if (const auto* table = std::get_if<Table>(&block)) {
            print_table(*table);
        }
    }
}

void print_answer(const Record* record, const std::vector<Text>& lines, const Problems& problems) {
    Composer composer(ui_language(), {});
    for (std::size_t index = 0; record != nullptr && index < record->passages().size(); ++index) {
        composer.heading(3, record->passages()[index].heading);
        composer.steps(*record, record->passages()[index]);
    }
    print_blocks(composer.blocks);
    std::cout << (record != nullptr ? "\n" : "");
    std::ranges::for_each(lines, [](const Text& line) { std::cout << ui_language()(line) << '\n'; });
    print_findings(problems);
}

} // namespace lajedo
