#pragma once

#include <string>

namespace lajedo {

/// Opens a part of an OpenDocument file, up to the end of its root element's start tag.
std::string odt_part(const char* root);

/// All of styles.xml. The header and the footer are XML already.
std::string odt_styles(const std::string& header, const std::string& footer);

/// The automatic styles of content.xml.
const char* odt_automatic_styles();

} // namespace lajedo
