#pragma once

#include <initializer_list>
#include <string>

namespace lajedo::test {

/// Groups written as "code value|code value", as the lines of a DXF file.
std::string groups(const std::string& packed);
std::string dxf_line(const std::string& layer, double x0, double y0, double x1, double y1);
std::string dxf_rectangle(const std::string& layer, double x0, double y0, double x1, double y1);
std::string dxf_block(const std::string& name, const std::string& entities);
std::string dxf_section(const std::string& name, const std::string& content);
/// A whole file in centimetres. `before` holds any sections between the header and the entities.
std::string dxf_file(const std::string& entities, const std::string& before = {}, const std::string& header = {});

/// A formwork plan in centimetres, with axes at x = 0, 4 and 9 m and at y = 0 and 5 m. Layer BEAMS has the faces of
/// beams 20 cm wide, AXES their axes, and COLUMNS six outlines of 20 x 40.
std::string formwork_dxf();

} // namespace lajedo::test
