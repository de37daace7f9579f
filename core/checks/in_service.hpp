#pragma once

#include "core/checks/check.hpp"

namespace lajedo {

/// A panel's characteristic moments over its quasi-permanent ones.
Term<double> peak_over_lasting(const PanelCheck& on, const Steps& steps);

/// The limit on a panel's total deflection: `usual`, or less where its floor must stay flat, and more by its camber.
Term<Length> limit_with_camber(const PanelCheck& on, Term<Length> usual, Term<Length> span, const Steps& steps);

} // namespace lajedo
