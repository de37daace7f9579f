#pragma once

#include "core/geometry/polygon.hpp"

namespace lajedo {

struct BeamOutlines {
    std::vector<Polygon> bodies; ///< each beam, with its ends cut to the faces of the beams that it meets
    std::vector<Point> strokes;  ///< the outline of all of them together, in pairs of points
};

BeamOutlines outline_beams(const std::vector<Segment>& axes, const std::vector<Length>& widths);

} // namespace lajedo
