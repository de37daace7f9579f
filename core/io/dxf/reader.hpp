#pragma once

#include "core/model/underlay.hpp"
#include "core/text/progress.hpp"
#include "core/text/text.hpp"

#include <map>

namespace lajedo {

inline constexpr std::size_t largest_dxf_file = std::size_t{256} << 20;
inline constexpr int most_dxf_entities = 2'000'000;
inline constexpr int most_dxf_points = 6'000'000;
inline constexpr int most_dxf_layers = 10'000;
inline constexpr int deepest_dxf_blocks = 32;

/// Turns bytes in a code page such as "ANSI_1250" into UTF-8, or gives nothing if it does not know that page.
using CodePageDecoder = std::function<std::optional<std::string>(std::string_view bytes, const std::string& page)>;

namespace dxf {
/// Reasons to skip an entity, other than its type.
inline constexpr const char* paper_space = "(paper space)";
inline constexpr const char* damaged = "(damaged)";
} // namespace dxf

struct ImportedDxf {
    Underlay underlay;
    bool unit_declared = false; ///< and plausible; otherwise the scale is a guess from the drawing's size
    std::map<std::string, int> skipped;
    std::vector<std::string> references{}; ///< other files that the drawing shows, and that were not read
    std::vector<std::string> unclipped{};  ///< blocks that are shown whole, since their clip could not be followed
    bool has_strays = false;               ///< something lies far from the plan

    /// What was read, and what was skipped.
    [[nodiscard]] Text contents() const;
    /// The same, and how far its size can be trusted.
    [[nodiscard]] Text summary() const;
};

/// Reads model space, with its blocks placed. Throws InputError. Without a decoder, older files are Windows-1252.
ImportedDxf read_dxf(std::string_view bytes, const CodePageDecoder& decode = {}, const Progress& progress = {});

} // namespace lajedo
