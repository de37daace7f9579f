#pragma once

#include "core/sheet/report.hpp"
#include "core/solve/solution.hpp"

namespace lajedo {

/// What the title block says of one drawing sheet.
struct DrawingTitle {
    Text title;
    Text caption;
    bool to_scale = true;
    int number = 1;
    int count = 1;
};

/// The part of a drawing sheet that its frame and title block leave for drawing.
Box drawing_area(Point paper);

void draw_frame(Page& page, const DrawingTitle& title, const Solution& solution, const Language& language,
                const TextWidth& width_of);

} // namespace lajedo
