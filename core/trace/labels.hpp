#pragma once

#include "core/model/underlay.hpp"

namespace lajedo::tracer {

/// What a text of the plan says of an element.
struct Label {
    /// `section` is a size with no name, which may be a beam's or a column's. `hole` and `stair` are words in a bay.
    enum class Kind : std::uint8_t { beam, column, slab, section, hole, stair };
    struct Size {
        Length width;
        Length height;
        bool operator==(const Size&) const = default;
    };

    Kind kind = Kind::section;
    std::string name{};
    std::optional<Size> size{};
    std::optional<Length> thickness{};
    std::string text{}; ///< as it is written
    Segment line{};     ///< through the middle of its letters
    Length letter_height{};

    [[nodiscard]] Point centre() const { return line.middle(); }
    [[nodiscard]] Box place() const { return bounds(line).grown(letter_height / 2.0); }
};

/// Reads such texts as "V3 14/40", "P1 (0.25x0.40)", "L2 h=12" and "d=12". The label has no place yet.
std::optional<Label> parse_label(std::string_view text);

/// The labels of some layers, on the plan. A name and a size that are written side by side become one.
std::vector<Label> labels_on(const Underlay& underlay, const std::vector<int>& layers);

} // namespace lajedo::tracer
