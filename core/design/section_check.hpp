#pragma once

#include "core/design/steel.hpp"

namespace lajedo {

/// A question about one strip of slab, apart from any floor.
struct SectionQuery {
    Project project;
    Length thickness;
    Length depth;
    std::optional<SlabMoment> moment; ///< design value
    std::optional<SteelArea> area;
    std::optional<Length> diameter;
    std::optional<Length> spacing;
    std::optional<SlabMoment> service_moment;
};

/// A value is empty when the query does not lead to it.
struct SectionAnswer {
    std::optional<Length> neutral_axis;
    std::optional<int> domain;
    std::optional<SteelArea> required;
    std::optional<SteelArea> minimum;
    std::optional<SteelArea> provided;
    std::optional<SlabMoment> moment_resisting;
    std::optional<SlabShear> shear_resisting;
    std::optional<Length> crack_width;
    Problems problems;
};

SectionAnswer check_section(const SectionQuery& query, const Steps& steps = {});

} // namespace lajedo
