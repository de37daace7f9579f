#pragma once

#include "core/design/steel.hpp"

namespace lajedo {

// Rules that propose_run() and check_run() share.

/// The tolerance for comparing two sizes.
inline constexpr Length hair = unit::mm(0.001);

Length closest_spacing(SteelRole role);
/// The thickness of the thinner slab of a joint.
Term<Length> thinner(const SteelRequest& request);
/// The section and the steel that it needs, if its bars have a given diameter.
BarRun run_without_bars(const DesignCode& code, const SteelRequest& request, Term<Length> diameter, const Steps& steps);
Term<Length> widest_spacing(const DesignCode& code, const SteelRequest& request, Term<Length> diameter,
                            const Steps& steps);
/// Empty where the section does not crack.
std::optional<Term<Length>> crack_width(const DesignCode& code, const SteelRequest& request,
                                        const ReinforcedSection& bars, const Steps& steps);
/// The width of a rib that holds so many bars side by side.
Length rib_width_for(const DesignCode& code, Length diameter, double count);

/// The clear distance from extra bars to those that they go between.
Length gap_to_first_layer(const FirstLayer& first, Length diameter, Length spacing);

/// Whether practical bars may have a spacing.
bool is_listed(const CodeBasis& basis, Length spacing);

} // namespace lajedo
