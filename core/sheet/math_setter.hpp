#pragma once

#include "core/sheet/report.hpp"

namespace lajedo {

/// Sets formulas as texts and lines on paper, with built-up fractions, roots and scripts.
class MathSetter {
public:
    struct Extent {
        Length width;
        Length above; ///< height above the baseline
        Length below;
    };

    /// With `linked`, what came from an earlier step is coloured and keeps that step's number.
    MathSetter(const TextWidth& width_of, bool linked) : width_of_(&width_of), linked_(linked) {}

    [[nodiscard]] Extent measure(const Math& math, const TextStyle& style) const {
        return set(math, style, {}, nullptr);
    }
    /// `at` is the start of the baseline. It only measures if `onto` is null.
    Extent set(const Math& math, const TextStyle& style, Point at, Drawing* onto) const;

private:
    Extent put(const std::string& text, TextStyle style, int step, Point at, Drawing* onto) const;
    Extent set_script(const Extent& base, const Math& script, bool raised, const TextStyle& style, Point at,
                      Drawing* onto) const;
    Extent set_fraction(const Math& math, const TextStyle& style, Point at, Drawing* onto) const;
    Extent set_root(const Math& inner, const TextStyle& style, Point at, Drawing* onto) const;
    Extent set_brackets(const Math& inner, const TextStyle& style, Point at, Drawing* onto) const;

    const TextWidth* width_of_;
    bool linked_;
};

} // namespace lajedo
