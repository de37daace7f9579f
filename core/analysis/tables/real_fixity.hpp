#pragma once

#include "core/analysis/tables/joint_moments.hpp"

namespace lajedo {

/// Corrects what the isolated panels assumed of their edges, once the joints have their design moments.
///
/// Where a joint really has much less than the isolated moment, the panel's deflection and reactions follow what it
/// has. A cantilever turns with its root. A span that its neighbours bend upwards gets the hogging that they cause.
void apply_real_fixity(const Floor& floor, const Layout& layout, const Loading& loading, const DesignCode& code,
                       const Steps& steps, Forces& forces, Problems& problems);

/// Gives a panel the hogging that its joints cause away from its edges, and says how far their top bars must reach.
void find_span_hogging(const Layout& layout, int index, const JointMoments& joints, const Loading& loading,
                       const DesignCode& code, const Steps& steps, Forces& forces);

} // namespace lajedo
