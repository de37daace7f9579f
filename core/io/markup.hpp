#pragma once

#include "core/sheet/report.hpp"

// What the XML formats share.

namespace lajedo {

/// A user's text as XML content or an attribute's value. Characters that XML forbids become spaces.
std::string escaped(std::string_view text);
/// "#rrggbb", as printed.
std::string hex_colour(Ink ink);
/// A whole `math` element, with the sides joined by equals signs.
std::string mathml(const std::vector<Math>& sides);

/// An `svg` element at true size.
std::string svg_of(const Figure& figure);
/// One file, with the sheets one under another.
std::string write_svg(const std::vector<Page>& pages);

/// One self-contained file. It is also well-formed XML.
std::string write_html(const Report& report);
/// Formulas with a fraction, a root or a power are formula objects, and the others plain text.
std::string write_odt(const Report& report, const TextWidth& width_of, const Progress& progress = {});

} // namespace lajedo
