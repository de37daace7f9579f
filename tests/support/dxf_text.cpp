#include "tests/support/dxf_text.hpp"

#include <sstream>

namespace lajedo::test {
namespace {

std::string place(int code, double x, double y) {
    std::ostringstream text;
    text << code << '\n' << x << '\n' << code + 10 << '\n' << y << '\n';
    return text.str();
}

} // namespace

std::string groups(const std::string& packed) {
    std::istringstream source(packed);
    std::string lines;
    for (std::string group; std::getline(source, group, '|');) {
        lines += group.replace(group.find(' '), 1, "\n") + '\n';
    }
    return lines;
}

std::string dxf_line(const std::string& layer, double x0, double y0, double x1, double y1) {
    return groups("0 LINE|8 " + layer) + place(10, x0, y0) + place(11, x1, y1);
}

std::string dxf_rectangle(const std::string& layer, double x0, double y0, double x1, double y1) {
    return groups("0 LWPOLYLINE|8 " + layer + "|90 4|70 1") + place(10, x0, y0) + place(10, x1, y0) +
           place(10, x1, y1) + place(10, x0, y1);
}

std::string dxf_block(const std::string& name, const std::string& entities) {
    return groups("0 BLOCK|2 " + name + "|70 0|10 0|20 0") + entities + groups("0 ENDBLK");
}

std::string dxf_section(const std::string& name, const std::string& content) {
    return groups("0 SECTION|2 " + name) + content + groups("0 ENDSEC");
}

std::string dxf_file(const std::string& entities, const std::string& before, const std::string& header) {
    return dxf_section("HEADER", groups("9 $INSUNITS|70 5") + header) + before + dxf_section("ENTITIES", entities) +
           groups("0 EOF");
}

std::string formwork_dxf() {
    std::string entities = dxf_rectangle("BEAMS", -10, -10, 910, 510) + dxf_rectangle("BEAMS", 10, 10, 390, 490) +
                           dxf_rectangle("BEAMS", 410, 10, 890, 490) + dxf_rectangle("AXES", 0, 0, 900, 500) +
                           dxf_line("AXES", 400, 0, 400, 500) + groups("0 XLINE|8 AXES|10 0|20 0|11 1|21 0");
    for (const double x : {0, 400, 900}) {
        for (const double y : {0, 500}) {
            entities += dxf_rectangle("COLUMNS", x - 10, y - 20, x + 10, y + 20);
        }
    }
    return dxf_file(entities);
}

} // namespace lajedo::test
