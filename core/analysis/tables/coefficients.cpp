#include "core/analysis/tables/coefficients.hpp"

#include "core/analysis/tables/czerny.hpp"

namespace lajedo {
namespace {

int fixed_ends(const std::array<Support, 4>& sides, int axis) {
    return static_cast<int>(
        std::ranges::count_if(ends_of(axis), [&](int side) { return sides[side] == Support::fixed; }));
}

Divisors from_czerny(const Panel& panel, const std::array<Support, 4>& sides, bool one_way, const Steps& steps) {
    const int number = table_case(panel, sides);
    const auto slenderness = steps.let(phrase("Ratio of the spans"), "λ", unit::none, panel.ly / panel.lx);
    const CzernyRows rows = czerny_rows(number, slenderness.value, is_long(panel));
    std::optional<Term<double>> position;
    if (steps.recording()) {
        const int long_edges = fixed_ends(sides, panel.short_axis);
        steps.remark(phrase("Czerny's case %1: %2 of the long edges and %3 of the short edges fixed.")
                         .with(number, long_edges, fixed_ends(sides, 1 - panel.short_axis)));
        if (is_long(panel)) {
            steps.remark(phrase("The ratio is above 2, so the table's last row applies."));
        }
    }
    if (rows.upper) {
        const auto lower = steps.known("λ_1", unit::none, rows.lower.ratio);
        position = steps.let(phrase("Position between two rows"), "t", unit::none,
                             (slenderness - lower) / (steps.known("λ_2", unit::none, rows.upper->ratio) - lower));
    }
    const auto read = [&](const Text& title, const char* symbol, double CzernyRow::* column) {
        if (!position || !rows.upper || rows.lower.*column == (*rows.upper).*column) {
            return steps.given(title, symbol, unit::none, rows.lower.*column, "Czerny");
        }
        const auto lower = steps.known("k_1", unit::none, rows.lower.*column);
        const auto upper = steps.known("k_2", unit::none, (*rows.upper).*column);
        return steps.let(title, symbol, unit::none, lower + *position * (upper - lower), "Czerny");
    };
    Divisors divisors;
    divisors.span[panel.short_axis] = read(phrase("For the shorter span"), "α_x", &CzernyRow::alpha_x);
    if (!one_way) {
        divisors.span[1 - panel.short_axis] = read(phrase("For the longer span"), "α_y", &CzernyRow::alpha_y);
    }
    for (const int axis : {panel.short_axis, 1 - panel.short_axis}) {
        if (fixed_ends(sides, axis) > 0) {
            const auto beta = axis == panel.short_axis
                                  ? read(phrase("For a fixed long edge"), "β_x", &CzernyRow::beta_x)
                                  : read(phrase("For a fixed short edge"), "β_y", &CzernyRow::beta_y);
            for (const int side : ends_of(axis)) {
                divisors.edge[side] = sides[side] == Support::fixed ? std::optional(beta) : std::nullopt;
            }
        }
    }
    divisors.deflection = read(phrase("For the deflection"), "α_a", &CzernyRow::alpha_a);
    return divisors;
}

/// Bottom bars for mx and my alone are not enough where twisting is over half of them beside a free edge, where two
/// free edges meet, or where a railing bends a free edge upwards. Yield lines show that such bars would collapse early.
bool needs_wood_armer(const Panel& panel, const RitzPeaks& peaks) {
    bool free_corner = false;
    for (int side = 0; side < 4; ++side) {
        free_corner = free_corner || (panel.sides[side].free() && panel.sides[(side + 1) % 4].free());
    }
    const bool railed =
        std::ranges::any_of(panel.railings, [&](const RailingPiece& piece) { return panel.sides[piece.side].free(); });
    return free_corner || railed || (panel.has_free_side() && peaks.twisting > 0.5 * std::ranges::max(peaks.sagging));
}

/// For each side, the greater twisting moment at the corners where it meets a free one.
std::array<double, 4> twisting_at_free_ends(const std::array<Support, 4>& sides, const RitzPeaks& peaks) {
    std::array<double, 4> twisting{};
    for (int side = 0; side < 4; ++side) {
        const int before = (side + 3) % 4;
        twisting[side] = std::max(sides[before] == Support::free ? peaks.corner_twisting[before] : 0,
                                  sides[(side + 1) % 4] == Support::free ? peaks.corner_twisting[side] : 0);
    }
    return twisting;
}

} // namespace

bool is_long(const Panel& panel) {
    return panel.ly.value > 2.0 * panel.lx.value + unit::mm(2.5);
}

int table_case(const Panel& panel, const std::array<Support, 4>& sides) {
    return panel.has_free_side()
               ? 0
               : czerny_case(fixed_ends(sides, panel.short_axis), fixed_ends(sides, 1 - panel.short_axis));
}

std::array<Support, 4> supports_of(const Panel& panel) {
    std::array<Support, 4> sides{};
    std::ranges::transform(panel.sides, sides.begin(), &Side::support);
    return sides;
}

Divisors CoefficientSource::divisors(const Panel& panel, const std::array<Support, 4>& sides, const Steps& steps) {
    const bool one_way = settings_->long_slabs == LongSlabs::one_way && is_long(panel);
    if (!panel.has_free_side() && (one_way || settings_->coefficients == Coefficients::czerny)) {
        return from_czerny(panel, sides, one_way, steps);
    }
    return from_plate_theory(panel, sides, steps);
}

Divisors CoefficientSource::from_plate_theory(const Panel& panel, const std::array<Support, 4>& sides,
                                              const Steps& steps) {
    const auto relative = [&](int axis) {
        return std::round(1e7 * ratio(panel.span[axis].value, panel.lx.value)) / 1e7;
    };
    const RitzPlate plate{{relative(0), relative(1)}, sides, settings_->poisson_ratio()};
    auto found = solved_.find(plate);
    if (found == solved_.end()) {
        found = solved_.emplace(plate, solve_ritz(plate, 1)).first;
    }
    const RitzPeaks& peaks = found->second;
    // The centre of a panel with a free edge is far from its worst place.
    const bool at_centre = settings_->coefficients == Coefficients::bares && !panel.has_free_side();
    if (steps.recording()) {
        steps.let(phrase("Ratio of the spans"), "λ", unit::none, panel.ly / panel.lx);
        steps.remark((at_centre ? phrase("Thin-plate theory (Ritz), Poisson's ratio %1: span moments at the centre, "
                                         "edge moments at their peaks.")
                                : phrase("Thin-plate theory (Ritz), Poisson's ratio %1: all moments at their peaks."))
                         .with(brief(plate.poisson, unit::none)));
    }
    const auto divisor = [&](const Text& title, const char* symbol, double coefficient) -> Divisors::Divisor {
        return coefficient < 1e-6 ? std::nullopt
                                  : std::optional(steps.given(title, symbol, unit::none, 1 / coefficient));
    };
    Divisors divisors;
    for (const int axis : {panel.short_axis, 1 - panel.short_axis}) {
        const bool is_short = axis == panel.short_axis;
        divisors.span[axis] = divisor(is_short ? phrase("For the shorter span") : phrase("For the longer span"),
                                      is_short ? "α_x" : "α_y", (at_centre ? peaks.centre : peaks.sagging)[axis]);
        for (const int side : ends_of(axis)) {
            divisors.edge[side] = divisor(is_short ? phrase("For a fixed long edge") : phrase("For a fixed short edge"),
                                          is_short ? "β_x" : "β_y", peaks.hogging[side]);
        }
        if (needs_wood_armer(panel, peaks)) {
            divisors.twisting_bottom[axis] =
                divisor(phrase("For bottom bars, with twisting (Wood-Armer)"), is_short ? "α_x,b" : "α_y,b",
                        std::max(peaks.wood_armer_bottom[axis], 1e-4));
            divisors.twisting_top[axis] =
                divisor(phrase("For top bars, with twisting (Wood-Armer)"), is_short ? "α_x,t" : "α_y,t",
                        std::max(peaks.wood_armer_top[axis], 1e-4));
        }
    }
    divisors.end_twisting = twisting_at_free_ends(sides, peaks);
    divisors.deflection = steps.given(phrase("For the deflection"), "α_a", unit::none,
                                      1 / (12 * (1 - plate.poisson * plate.poisson) * peaks.deflection));
    return divisors;
}

} // namespace lajedo
