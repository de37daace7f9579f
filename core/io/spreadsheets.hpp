#pragma once

#include "core/sheet/schedule.hpp"

namespace lajedo {

/// The tables one under another, after a byte-order mark. A decimal comma brings semicolons, as Excel then needs.
/// A text that a spreadsheet would take for a formula gets an apostrophe in front.
std::string write_csv(const std::vector<TitledTable>& tables, const Language& language);

/// A worksheet for each table. The library writes only to files, so `path` should be a scratch one. Throws InputError.
void write_xlsx(const std::vector<TitledTable>& tables, const std::string& path);

} // namespace lajedo
