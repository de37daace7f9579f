#include "core/codes/nbr6118/nbr6118.hpp"

namespace lajedo::nbr6118 {

std::optional<ConcentratedLoad> Code::concentrated_load(const Room& room) const {
    const char* clause = "NBR 6120, 6.6.1";
    switch (room.duty) {
    case Duty::vehicles: return ConcentratedLoad{unit::kN(12), unit::cm(20), {}, clause};
    case Duty::heavy_vehicles: return ConcentratedLoad{unit::kN(30), unit::cm(20), unit::m(1.8), clause};
    default: return std::nullopt;
    }
}

// Garages share the factors of stores.
bool Code::expects_concentrated_load(Use use) const {
    return use == Use::storage;
}

// Table 11. Its waiver from 4 kN/m² is left to the user, so that more live load never means less load.
Term<Pressure> Code::partition_allowance(const Steps& steps, LineLoad weight) const {
    const auto row = static_cast<std::size_t>(std::clamp(std::ceil(unit::kN_m.of(weight) - 1e-9), 1.0, 3.0)) - 1;
    return steps.given(phrase("Allowance for movable partitions"), "q_p", unit::kN_m2,
                       unit::kN_m2(std::array{0.5, 0.75, 1.0}.at(row)), "NBR 6120, 6.2");
}

std::optional<MemberSizes> Code::least_member_sizes() const {
    return MemberSizes{unit::cm(12), unit::cm(10), unit::cm(14), unit::cm2(360), "13.2.2", "13.2.3"};
}

Term<Length> Code::greatest_camber(const Steps& steps, Term<Length> span) const {
    return steps.let(phrase("Greatest camber"), "a_c,lim", unit::cm, span / 350, "13.3");
}

bool Code::must_stay_flat(const Room& room) const {
    return std::string_view(room.key) == "sports-hall";
}

Term<Length> Code::fitting_limit(const Steps& steps, Fitting fitting, Term<Length> span) const {
    const auto limit = span / std::array{600, 250, 350, 175}.at(static_cast<std::size_t>(fitting));
    return steps.let(phrase("Limit after it is in place"), "a_f,lim", unit::cm,
                     fitting == Fitting::partitions ? least(limit, constant(2.5, unit::cm)) : limit, "13.3");
}

std::optional<StressLimits> Code::stress_limits(const Steps& /*steps*/) const {
    return std::nullopt;
}

// Model I of 17.4.2.2, with struts at 45°.
std::optional<Term<double>> Code::slab_links(const Steps& steps, const Section& section, Term<SlabShear> shear) const {
    using unit::MPa;
    const auto d = section.depth;
    const auto struts = steps.let(phrase("Resistance of the struts"), "v_Rd2", unit::kN_m,
                                  0.27 * (1 - bare(fck_, MPa) / 250) * fcd_ * d, "17.4.2.2");
    if (shear.value > struts.value) {
        return std::nullopt;
    }
    const auto by_depth = read_in(MPa, least(250 + 9.25 * greatest(bare(section.thickness, unit::cm) - 15, 0), 435));
    const auto stress =
        steps.let(phrase("Stress in the links"), "f_ywd", MPa, least(by_depth, basis_.block.yield_stress), "19.4.2");
    return steps.let(phrase("Links that would be needed"), "ρ_sw", links_unit,
                     greatest((shear - 0.6 * fctd_ * d) / (0.9 * d * stress), 0.2 * fctm_ / fyk_), "19.4.2");
}

std::optional<Term<Length>> Code::cross_rib_gap(const Steps& /*steps*/, Term<Length> /*thickness*/) const {
    return std::nullopt;
}

} // namespace lajedo::nbr6118
