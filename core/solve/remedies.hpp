#pragma once

#include "core/axis_model/axis_model.hpp"

namespace lajedo {

/// Gives the refusals of a drawing the changes that mend them. The problems must name drawn elements.
void offer_remedies(const Floor& drawn, Problems& problems);

} // namespace lajedo
