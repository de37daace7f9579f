#pragma once

#include "core/model/elements.hpp"

namespace lajedo {

/// Adds a grid of bays with its lower left corner at a point: a beam on every axis, a column at every crossing and a
/// slab in every bay. `patterns` holds the one of each that they copy.
void add_bays(Floor& floor, const Floor& patterns, Point corner, const std::vector<Length>& spans_x,
              const std::vector<Length>& spans_y);

/// Gives a span of the dimension chain along an axis a new length. All that lies beyond it moves along.
/// Empty if that would turn something inside out.
std::optional<Floor> with_span(const Floor& floor, int axis, std::size_t span, Length length);

/// Sorts and names the elements as a plan is read, from the top down and from left to right. Beams that lie across
/// the page come before those that run up it. Moved labels follow their elements.
void renumber(Floor& floor);

/// Brings a beam's ends onto the axes that they nearly meet, and the near ends of those beams with them. It reaches
/// as far as their two widths, and `beyond` more.
void join_ends(std::vector<Beam>& beams, std::size_t beam, Length beyond = {});

} // namespace lajedo
