#include "core/io/odt_styles.hpp"

namespace lajedo {
namespace {

std::string paragraph_style(const std::string& name, const std::string& paragraph, const std::string& text) {
    return "<style:style style:name=\"" + name + R"(" style:family="paragraph"><style:paragraph-properties )" +
           paragraph + "/><style:text-properties " + text + "/></style:style>";
}

} // namespace

std::string odt_part(const char* root) {
    std::string start = std::string("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<office:") + root;
    for (const char* name : {"office", "style", "text", "table"}) {
        start.append(" xmlns:")
            .append(name)
            .append("=\"urn:oasis:names:tc:opendocument:xmlns:")
            .append(name)
            .append(":1.0\"");
    }
    return start + R"( xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0")"
                   R"( xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0")"
                   R"( xmlns:svg="urn:oasis:names:tc:opendocument:xmlns:svg-compatible:1.0")"
                   R"( xmlns:xlink="http://www.w3.org/1999/xlink" office:version="1.2">)";
}

std::string odt_styles(const std::string& header, const std::string& footer) {
    std::string styles =
        R"(<style:default-style style:family="paragraph"><style:text-properties fo:font-family="'Liberation Sans'" fo:font-size="9pt"/></style:default-style>)";
    int level = 0;
    for (const char* size : {"20pt", "14pt", "11.5pt", "9.5pt"}) {
        styles += paragraph_style("Heading" + std::to_string(level++),
                                  R"(fo:margin-top="4mm" fo:margin-bottom="1.5mm" fo:keep-with-next="always")",
                                  std::string(R"(fo:font-weight="bold" fo:font-size=")") + size + '"');
    }
    styles += paragraph_style("Body", R"(fo:margin-top="1mm" fo:margin-bottom="1mm")", "") +
              paragraph_style("Small", "", R"(fo:font-size="7.5pt" fo:color="#555555")") +
              paragraph_style("Aside", R"(fo:text-align="end")", R"(fo:font-size="7.5pt" fo:color="#555555")") +
              paragraph_style("Left", "", R"(fo:font-size="7.5pt")") +
              paragraph_style("Centred", R"(fo:text-align="center")", R"(fo:font-size="7.5pt")") +
              paragraph_style("Formula", "", "") + paragraph_style("Break", R"(fo:break-after="page")", "");
    return odt_part("document-styles") + "<office:styles>" + styles +
           "</office:styles>"
           R"(<office:automatic-styles><style:page-layout style:name="A4"><style:page-layout-properties fo:page-width="210mm" fo:page-height="297mm")"
           R"( fo:margin-left="20mm" fo:margin-right="12mm" fo:margin-top="10mm" fo:margin-bottom="10mm"/>)"
           R"(<style:header-style><style:header-footer-properties fo:margin-bottom="4mm"/></style:header-style>)"
           R"(<style:footer-style><style:header-footer-properties fo:margin-top="3mm"/></style:footer-style></style:page-layout></office:automatic-styles>)"
           R"(<office:master-styles><style:master-page style:name="Standard" style:page-layout-name="A4"><style:header><text:p text:style-name="Small">)" +
           header + R"(</text:p></style:header><style:footer><text:p text:style-name="Aside">)" + footer +
           "</text:p></style:footer></style:master-page></office:master-styles></office:document-styles>";
}

const char* odt_automatic_styles() {
    return R"(<style:style style:name="Table" style:family="table"><style:table-properties style:width="178mm" table:align="left"/></style:style>)"
           R"(<style:style style:name="Row" style:family="table-row"><style:table-row-properties fo:keep-together="always"/></style:style>)"
           R"(<style:style style:name="Ruled" style:family="table-cell"><style:table-cell-properties style:vertical-align="middle" fo:padding="0.5mm" fo:border-bottom="0.3pt solid #999999"/></style:style>)"
           R"(<style:style style:name="Head" style:family="table-cell"><style:table-cell-properties style:vertical-align="middle" fo:padding="0.5mm" fo:background-color="#f0f0f0"/></style:style>)"
           R"(<style:style style:name="Open" style:family="table-cell"><style:table-cell-properties style:vertical-align="middle" fo:padding="0.5mm"/></style:style>)"
           R"(<style:style style:name="Inline" style:family="graphic"><style:graphic-properties style:vertical-pos="middle" style:vertical-rel="text" draw:stroke="none" fo:border="none"/></style:style>)"
           R"(<style:style style:name="Bold" style:family="text"><style:text-properties fo:font-weight="bold"/></style:style>)"
           R"(<style:style style:name="Italic" style:family="text"><style:text-properties fo:font-style="italic"/></style:style>)"
           R"(<style:style style:name="Sub" style:family="text"><style:text-properties style:text-position="sub 70%"/></style:style>)"
           R"(<style:style style:name="Failing" style:family="text"><style:text-properties fo:color="#c00000" fo:font-weight="bold"/></style:style>)";
}

} // namespace lajedo
