#include "core/codes/section.hpp"

namespace lajedo {
namespace {

/// The share of the width that is void under the topping.
Term<double> void_share(const RibSection& ribs) {
    return 1 - ribs.width / ribs.spacing;
}

} // namespace

Term<Length> concrete_area(const Section& section) {
    return section.ribs == nullptr
               ? section.thickness
               : section.ribs->topping + section.of_the_web(section.thickness - section.ribs->topping);
}

GrossSection gross_section(const Steps& steps, const Section& section) {
    const auto h = section.thickness;
    if (section.ribs == nullptr) {
        return {power<3>(h) / 12, power<2>(h) / 6, h / 2};
    }
    const auto topping = section.ribs->topping;
    const auto wings = void_share(*section.ribs);
    const auto centroid =
        steps.let(phrase("Depth of the centroid"), "y_g", unit::cm,
                  (section.of_the_web(power<2>(h)) + wings * power<2>(topping)) / (2 * concrete_area(section)));
    const auto inertia = steps.let(phrase("Inertia of the ribs, per metre"), "I_c", unit::cm4_m,
                                   (section.of_the_web(power<3>(h)) + wings * power<3>(topping)) / 3 -
                                       concrete_area(section) * power<2>(centroid));
    return {inertia, inertia / (section.hogging ? centroid : h - centroid), section.hogging ? h - centroid : centroid};
}

Term<Length> cracked_axis(const Steps& steps, const ReinforcedSection& section, Term<double> modular_ratio) {
    auto transformed = modular_ratio * section.steel;
    if (section.ribs != nullptr && section.hogging) {
        transformed = transformed * section.ribs->spacing / section.ribs->width;
    }
    auto axis = transformed * (root(1 + 2 * section.depth / transformed) - 1);
    if (section.in_ribs() && axis.value > section.ribs->topping.value) {
        const auto wings = void_share(*section.ribs) * section.ribs->topping;
        const auto a = steps.let(phrase("Flange and steel, over the web's share"), "a_1", unit::cm,
                                 (wings + transformed) * section.ribs->spacing / section.ribs->width);
        const auto b =
            steps.let(phrase("Depth of their centroid"), "a_2", unit::cm,
                      (wings * section.ribs->topping / 2 + transformed * section.depth) / (wings + transformed));
        axis = a * (root(1 + 2 * b / a) - 1);
    }
    return steps.let(phrase("Neutral axis, cracked"), "x_II", unit::cm, axis);
}

Term<SlabInertia> cracked_inertia(const Steps& steps, const ReinforcedSection& section, Term<double> modular_ratio,
                                  Term<Length> axis) {
    auto concrete = power<3>(axis) / 3;
    if (section.hogging) {
        concrete = section.of_the_web(concrete);
    } else if (section.in_ribs() && axis.value > section.ribs->topping.value) {
        concrete = concrete - void_share(*section.ribs) * power<3>(axis - section.ribs->topping) / 3;
    }
    return steps.let(phrase("Inertia, cracked"), "I_II", unit::cm4_m,
                     concrete + modular_ratio * section.steel * power<2>(section.depth - axis));
}

} // namespace lajedo
