#pragma once

#include "core/drawing/drawing.hpp"
#include "core/drawing/occupancy.hpp"

namespace lajedo {

/// From one line to the next, in heights of a capital.
inline constexpr double line_pitch = 1.55;

struct PlacedLabel {
    const Label* label;
    const std::vector<std::string>* lines; ///< the label's lines, or their short form
    Patch patch;                           ///< the area that it covers; its frame reads the right way up
    std::optional<Segment> leader;         ///< back to what it labels, when it had to go some way off
};

struct Placing {
    double scale = 50;     ///< plan length over paper length
    Box window{};          ///< labels outside it are skipped; empty for all
    bool complete = false; ///< on paper every label is kept; on a screen they thin out
};

/// Gives each label the first of its spots that is free, so that no two overlap.
std::vector<PlacedLabel> place_labels(const Drawing& drawing, const Placing& placing, const TextWidth& width_of);

/// Adds placed labels to a drawing as texts and leaders.
void letter(Drawing& drawing, const std::vector<PlacedLabel>& labels, double scale, const TextWidth& width_of);

/// A drawing with all its labels placed and lettered, and the area that it then covers.
struct Settled {
    Drawing drawing;
    Box extent;
};

Settled settle(Drawing drawing, const Placing& placing, const TextWidth& width_of);

} // namespace lajedo
