#include "core/sheet/section_summary.hpp"

namespace lajedo {

std::vector<Text> section_summary(const SectionAnswer& answer) {
    std::vector<Text> lines;
    const auto add = [&]<class Q>(const Text& title, const std::optional<Q>& value, Unit<Q> in) {
        if (value) {
            lines.push_back(Text("%1: %2").with(title, measure(*value, in)));
        }
    };
    add(phrase("Neutral axis"), answer.neutral_axis, unit::cm);
    if (answer.domain) {
        lines.push_back(phrase("Strain domain: %1").with(*answer.domain));
    }
    add(phrase("Steel for the moment"), answer.required, unit::cm2_m);
    add(phrase("Least steel"), answer.minimum, unit::cm2_m);
    add(phrase("Steel provided"), answer.provided, unit::cm2_m);
    add(phrase("Resisting moment"), answer.moment_resisting, unit::kNm_m);
    add(phrase("Shear resistance without links"), answer.shear_resisting, unit::kN_m);
    add(phrase("Crack width"), answer.crack_width, unit::mm);
    return lines;
}

} // namespace lajedo
