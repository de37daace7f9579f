#pragma once

#include "core/design/design.hpp"

namespace lajedo {

/// Checks each panel's thickness, shear and deflection, with the bars that it was given.
void check_panels(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code,
                  const Steps& steps, Design& design, Problems& problems);

} // namespace lajedo
