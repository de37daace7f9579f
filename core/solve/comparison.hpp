#pragma once

#include "core/solve/solution.hpp"

namespace lajedo {

/// What one method gives for a span, a joint or a beam.
template <class Q>
struct Figures {
    Q moment;
    std::optional<SteelArea> required{}; ///< for the moment alone
    std::optional<SteelArea> provided{};
    std::optional<Length> deflection{}; ///< in the long term
};

template <class Q>
struct ComparedRow {
    std::string name;
    int part = 0; ///< a span's axis; for a beam, 0 for sagging and 1 for hogging
    std::vector<std::optional<Figures<Q>>> by_method;
};

struct ComparedMethod {
    Method method = Method::tables;
    Mass steel;
    std::optional<Frequency> frequency;
    bool passes = true;
    bool beyond_guide = false; ///< a check that is only a guide is not met
};

enum class Compared : std::uint8_t { span, joint, beam };

/// A place where a hand method gives clearly less than plate elements do.
struct Shortfall {
    Compared kind = Compared::span;
    std::size_t row = 0;
    std::size_t method = 0;
    bool unsafe = true;     ///< false if the bars that the hand method chose would still do
    const char* cause = ""; ///< stable: scripts may match it
    Text why;
};

/// Every method that can analyse the whole of a floor, side by side. The last method is the reference for the others.
struct Comparison {
    std::vector<ComparedMethod> methods;
    std::vector<std::pair<Method, Text>> left_out; ///< with the reason
    std::vector<ComparedRow<SlabMoment>> spans;
    std::vector<ComparedRow<SlabMoment>> joints;
    std::vector<ComparedRow<Moment>> beams;
    std::vector<Shortfall> shortfalls; ///< the unsafe ones first
    Problems problems;                 ///< by the floor's own method, or else by the last one

    [[nodiscard]] Text title_of(Compared kind, std::size_t row) const;
    /// "L1, along x: Tables give 5.1 kNm/m, against 6.3 kNm/m…"
    [[nodiscard]] Text describe(const Shortfall& shortfall) const;
};

/// How much more the first is than the second, as a share of the second. Empty if that is zero.
template <class Q>
std::optional<double> difference(Q value, Q reference) {
    return magnitude(reference) > 1e-4 * magnitude(value) && reference != Q{}
               ? std::optional(ratio(value, reference) - 1)
               : std::nullopt;
}

/// `known` may be the floor's own solution, which then is not worked out again.
Comparison compare(const Floor& floor, const Progress& progress = {}, const Solution* known = nullptr);

} // namespace lajedo
