#include "core/backwards/plastic_bounds.hpp"

namespace lajedo {
namespace {

using unit::kN_m2;

/// For each side, the distance from it at which the slab has deflected by one unit: the inverse of the side's rotation.
using Arms = std::array<Length, 4>;

class Mechanism {
public:
    Mechanism(const PlasticPanel& panel, const Arms& arms) : panel_(&panel), arms_(arms) {
        for (int side = 0; side < 4; ++side) {
            Polygon& part = parts_.at(side) =
                held(side) ? rectangle({}, {{}, panel.span[0].value}, {{}, panel.span[1].value}) : Polygon{};
            for (int other = 0; other < 4; ++other) {
                if (other != side && held(other)) {
                    part = clipped(part, [&](Point p) {
                        return from(side, p) - from(other, p) * ratio(arms_.at(side), arms_.at(other));
                    });
                }
            }
        }
    }

    [[nodiscard]] const std::array<Polygon, 4>& parts() const { return parts_; }

    /// The work of the moments over that of a unit load.
    [[nodiscard]] Term<Pressure> load(const Steps& steps) const {
        Sum<Force> work;
        Sum<Area> volume;
        for (int side = 0; side < 4; ++side) {
            const Polygon& part = parts_.at(side);
            if (part.size() < 3 || area(part) <= Area{}) {
                continue;
            }
            if (steps.recording()) {
                steps.remark(phrase("The part that turns about the %1:").with(side_name(side)));
            }
            const auto arm = steps.known("a", unit::m, arms_.at(side));
            const auto length = called("l", panel_->span.at(axis_along(side)));
            auto moment = called("m", panel_->sagging.at(axis_across(side))) *
                          steps.known("b", unit::m, length.value - on_a_free_side(side));
            if (panel_->sides.at(side) == Support::fixed) {
                moment = moment + called("m_e", panel_->hogging.at(side)) * length;
            }
            work.add(steps.let(phrase("Work of its moments"), std::array{"W_1", "W_2", "W_3", "W_4"}.at(side), unit::kN,
                               moment / arm));
            volume.add(steps.let(
                phrase("Volume that it sweeps"), std::array{"V_1", "V_2", "V_3", "V_4"}.at(side), unit::m2,
                steps.known("A", unit::m2, area(part)) * steps.known("c", unit::m, from(side, centroid(part))) / arm));
        }
        return steps.let(phrase("Upper bound, by yield lines"), "p_u", kN_m2, work.total() / volume.total());
    }

    /// The same mechanism, going down by one at its deepest point.
    [[nodiscard]] Mechanism normalised() const {
        double deepest = 0;
        for (int side = 0; side < 4; ++side) {
            std::ranges::for_each(parts_.at(side),
                                  [&](Point p) { deepest = std::max(deepest, ratio(from(side, p), arms_.at(side))); });
        }
        Arms arms = arms_;
        std::ranges::for_each(arms, [&](Length& arm) { arm *= deepest; });
        return {*panel_, arms};
    }

private:
    [[nodiscard]] bool held(int side) const { return panel_->sides.at(side) != Support::free; }

    [[nodiscard]] Length from(int side, Point p) const {
        const int axis = axis_across(side);
        return at_far_end(side) ? panel_->span.at(axis).value - coordinate(p, axis) : coordinate(p, axis);
    }

    /// How much of a part's far boundary is the free edge opposite, where no bars yield.
    [[nodiscard]] Length on_a_free_side(int side) const {
        const Polygon& part = parts_.at(side);
        Length length;
        for (std::size_t index = 0; index < part.size() && !held(opposite(side)); ++index) {
            const Segment edge = edge_of(part, index);
            length += std::max(from(opposite(side), edge.from), from(opposite(side), edge.to)) < unit::mm(1e-6)
                          ? edge.length()
                          : Length{};
        }
        return length;
    }

    const PlasticPanel* panel_;
    Arms arms_;
    std::array<Polygon, 4> parts_;
};

/// Makes each arm longer or shorter, or leaves it, by the digits of `move` in base 3. Only the arms' ratios count, so
/// one arm never changes.
Arms moved(Arms arms, int move, double factor) {
    for (int side = 1; side < 4; ++side, move /= 3) {
        arms.at(side) *= std::array{1.0, factor, 1 / factor}.at(move % 3);
    }
    return arms;
}

} // namespace

StripBound strip_bound(const PlasticPanel& panel, const Steps& steps) {
    Sum<Pressure> usual;
    Sum<Pressure> strict;
    for (int axis = 0; axis < 2; ++axis) {
        const auto [start, end] = ends_of(axis);
        const auto hogging = [&](int side, const char* symbol) {
            return panel.sides.at(side) == Support::fixed ? called(symbol, panel.hogging.at(side))
                                                          : steps.known(symbol, unit::kNm_m, {});
        };
        const auto m = called("m", panel.sagging.at(axis));
        const auto span = called("l", panel.span.at(axis));
        const auto first = hogging(start, "m_1");
        const auto second = hogging(end, "m_2");
        const Text title = axis == 0 ? phrase("Carried by strips along x") : phrase("Carried by strips along y");
        const char* symbol = axis == 0 ? "p_x" : "p_y";
        if (panel.sides.at(start) != Support::free && panel.sides.at(end) != Support::free && m.value > SlabMoment{}) {
            const auto load = steps.let(title, symbol, kN_m2, 8 * (m + (first + second) / 2) / power<2>(span));
            usual.add(load);
            strict.add(first.value == second.value
                           ? load
                           : steps.let(phrase("The same, with the span moment at its true peak"),
                                       axis == 0 ? "p_x,0" : "p_y,0", kN_m2,
                                       2 * m * power<2>(root(1 + first / m) + root(1 + second / m)) / power<2>(span)));
        } else if (std::ranges::count(panel.sides, Support::free) == 3 && first.value + second.value > SlabMoment{}) {
            const auto load =
                steps.let(title, symbol, kN_m2, 2 * (first.value > second.value ? first : second) / power<2>(span));
            usual.add(load);
            strict.add(load);
        }
    }
    const auto load = steps.let(phrase("Lower bound, by strips"), "p_l", kN_m2, usual.total());
    return {load, strict.total().value == load.value
                      ? load
                      : steps.let(phrase("The same, strictly"), "p_l,0", kN_m2, strict.total())};
}

YieldLines yield_line_bound(const PlasticPanel& panel, const Steps& steps) {
    PlasticPanel plain = panel;
    const auto forget = [](auto& terms) { std::ranges::for_each(terms, [](auto& term) { term.node = nullptr; }); };
    forget(plain.span);
    forget(plain.sagging);
    forget(plain.hogging);
    Arms arms{unit::m(1), unit::m(1), unit::m(1), unit::m(1)};
    Pressure least = Mechanism(plain, arms).load({}).value;
    double factor = 2;
    // Where a side's bars resist nothing, its rigid part keeps shrinking, so the number of rounds is limited.
    for (int round = 0; round < 200 && factor > 1.0005; ++round) {
        const Pressure before = least;
        const Arms start = arms;
        for (int move = 1; move < 27; ++move) {
            if (const Pressure load = Mechanism(plain, moved(start, move, factor)).load({}).value;
                load < least * (1 - 1e-9)) {
                least = load;
                arms = moved(start, move, factor);
            }
        }
        factor = least < before ? factor : std::sqrt(factor);
    }
    steps.remark(phrase("The deepest point goes down by 1, so a part turns by 1/a. Its yield lines have the length b "
                        "along its edge, its area is A, and its centroid lies c from the edge."));
    const Mechanism best = Mechanism(panel, arms).normalised();
    return {best.load(steps), best.parts()};
}

} // namespace lajedo
