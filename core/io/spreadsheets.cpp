#include "core/io/spreadsheets.hpp"

#include "core/text/input_error.hpp"

#include <xlsxwriter.h>

namespace lajedo {
namespace {

/// "Mass (kg)" for a heading whose unit is on a line of its own.
std::string on_one_line(const std::string& heading) {
    const std::size_t split = heading.find('\n');
    return split == std::string::npos ? heading : heading.substr(0, split) + " (" + heading.substr(split + 1) + ')';
}

std::string csv_field(const Cell& cell, char separator) {
    const std::size_t first = cell.text.find_first_not_of(" \t\r\n");
    const bool formula_like = !cell.number && first != std::string::npos &&
                              std::string_view("=+-@").find(cell.text[first]) != std::string_view::npos;
    std::string text = (formula_like ? "'" : "") + cell.text;
    if (text.find_first_of(std::string("\"\r\n") + separator) == std::string::npos) {
        return text;
    }
    std::string quoted = "\"";
    std::ranges::for_each(text, [&](char c) { quoted.append(c == '"' ? 2 : 1, c); });
    return quoted + '"';
}

void fill_sheet(lxw_workbook* book, lxw_worksheet* sheet, const Table& table) {
    std::map<std::pair<int, bool>, lxw_format*> formats;
    const auto format = [&](int decimals, bool bold) {
        const auto [entry, fresh] = formats.try_emplace({decimals, bold});
        if (fresh) {
            entry->second = workbook_add_format(book);
            format_set_num_format(entry->second, decimals < 0 ? "General" : fixed(0, decimals).c_str());
            if (bold) {
                format_set_bold(entry->second);
            }
        }
        return entry->second;
    };
    for (lxw_col_t column = 0; column < static_cast<lxw_col_t>(table.headings.size()); ++column) {
        const std::string heading = on_one_line(table.headings[column]);
        std::size_t widest = heading.size();
        worksheet_write_string(sheet, 0, column, heading.c_str(), format(-1, true));
        for (lxw_row_t row = 0; row < table.rows.size(); ++row) {
            const Cell& cell = table.rows[row][column];
            const bool bold = table.totalled && row + 1 == table.rows.size();
            widest = std::max(widest, cell.text.size());
            if (const auto& number = cell.number) {
                worksheet_write_number(sheet, row + 1, column,
                                       std::round(1e6 * number->value / number->unit.size) / 1e6,
                                       format(number->trimmed ? -1 : number->decimals, bold));
            } else if (!cell.text.empty()) {
                worksheet_write_string(sheet, row + 1, column, cell.text.c_str(), format(-1, bold));
            }
        }
        worksheet_set_column(sheet, column, column, static_cast<double>(std::min<std::size_t>(widest, 80)) + 2,
                             nullptr);
    }
    worksheet_freeze_panes(sheet, 1, 0);
}

} // namespace

std::string write_csv(const std::vector<TitledTable>& tables, const Language& language) {
    const char separator = language.decimal_mark == ',' ? ';' : ',';
    std::string csv = "\xEF\xBB\xBF";
    const auto add_row = [&](const std::vector<Cell>& cells) {
        for (const Cell& cell : cells) {
            csv +=
                csv_field(cell, separator) + (&cell == &cells.back() ? std::string("\r\n") : std::string(1, separator));
        }
    };
    for (const auto& [title, table] : tables) {
        // The first table starts on the first line, so that a program finds its headings there.
        if (&table != &tables.front().table) {
            csv += "\r\n";
            add_row({{title}});
        }
        std::vector<Cell> headings;
        std::ranges::transform(table.headings, std::back_inserter(headings),
                               [](const std::string& text) { return Cell{on_one_line(text)}; });
        add_row(headings);
        std::ranges::for_each(table.rows, add_row);
    }
    return csv;
}

void write_xlsx(const std::vector<TitledTable>& tables, const std::string& path) {
    lxw_workbook* book = workbook_new(path.c_str());
    lxw_error error = LXW_ERROR_MEMORY_MALLOC_FAILED;
    if (book != nullptr) {
        for (const auto& [title, table] : tables) {
            const bool valid = workbook_validate_sheet_name(book, title.c_str()) == LXW_NO_ERROR;
            fill_sheet(book, workbook_add_worksheet(book, valid ? title.c_str() : nullptr), table);
        }
        error = workbook_close(book);
    }
    if (error != LXW_NO_ERROR) {
        throw InputError(phrase("The workbook could not be made: %1").with(lxw_strerror(error)));
    }
}

} // namespace lajedo
