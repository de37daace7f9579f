#pragma once

#include "core/drawing/drawing.hpp"
#include "core/drawing/occupancy.hpp"

namespace lajedo {

/// The width of a text in heights of a capital. The ui supplies it from its font.
using TextWidth = std::function<double(const std::string& text, bool bold)>;

/// From one line to the next, in heights of a capital.
inline constexpr double line_pitch = 1.55;

struct PlacedLabel {
    const Label* label;
    Patch patch;                   ///< the ground that it takes; its frame reads the right way up
    std::optional<Segment> leader; ///< back to what it labels, when it had to go some way off

    /// The middle of a line's baseline. `scale` is as given to place_labels().
    [[nodiscard]] Point baseline(std::size_t line, double scale) const;
};

struct Placing {
    double scale = 50;     ///< plan length over paper length
    Box window{};          ///< labels outside it are skipped; empty for all
    bool complete = false; ///< on paper every label is kept; on a screen they thin out
};

/// Gives each label the first of its spots that is free, so that no two overlap.
std::vector<PlacedLabel> place_labels(const Drawing& drawing, const Placing& placing, const TextWidth& width_of);

} // namespace lajedo
