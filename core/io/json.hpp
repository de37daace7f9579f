#pragma once

#include <nlohmann/json.hpp>

namespace lajedo {

using Json = nlohmann::ordered_json;

/// Parses a file's bytes. Throws InputError for bad syntax, a repeated key or deep nesting.
Json parse_json(std::string_view bytes);

/// One line for each item of a list of objects, which is easy to read and to compare.
std::string format_json(const Json& document);

} // namespace lajedo
