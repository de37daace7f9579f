#include "core/codes/ec2/ec2.hpp"

#include <map>

namespace lajedo::ec2 {

// Tables 6.2, 6.4, 6.8 and 6.10. Where Portugal and the recommended values differ, these are the larger.
std::optional<ConcentratedLoad> Code::concentrated_load(const Room& room) const {
    using unit::kN;
    if (room.duty == Duty::vehicles || room.duty == Duty::heavy_vehicles) {
        const bool heavy = room.duty == Duty::heavy_vehicles;
        return ConcentratedLoad{kN(heavy ? 45 : 10), unit::cm(heavy ? 20 : 10), unit::m(1.8), "EN 1991-1-1, 6.3.3.2"};
    }
    static const std::map<std::string_view, double> loads{{"en-b", 4.5}, {"en-c1", 4}, {"en-c2", 4}, {"en-c3", 4},
                                                          {"en-c4", 7},  {"en-c5", 6}, {"en-d1", 4}, {"en-d2", 7},
                                                          {"en-e1", 7},  {"en-h", 1}};
    const double in_dwellings = 2;
    const auto row = loads.find(room.code == RoomCode::en1991 ? room.key : room.counterpart);
    return ConcentratedLoad{kN(row != loads.end() ? row->second : in_dwellings), unit::cm(5), {}, "EN 1991-1-1, 6.3"};
}

bool Code::expects_concentrated_load(Use /*use*/) const {
    return true;
}

Term<Pressure> Code::partition_allowance(const Steps& steps, LineLoad weight) const {
    const auto row = static_cast<std::size_t>(std::clamp(std::ceil(unit::kN_m.of(weight) - 1e-9), 1.0, 3.0)) - 1;
    return steps.given(phrase("Allowance for movable partitions"), "q_p", unit::kN_m2,
                       unit::kN_m2(std::array{0.5, 0.8, 1.2}.at(row)), "EN 1991-1-1, 6.3.1.2");
}

std::optional<MemberSizes> Code::least_member_sizes() const {
    return std::nullopt;
}

Term<Length> Code::greatest_camber(const Steps& steps, Term<Length> span) const {
    return steps.let(phrase("Greatest camber"), "a_c,lim", unit::cm, span / 250, "7.4.1");
}

bool Code::must_stay_flat(const Room& /*room*/) const {
    return false;
}

// The code leaves fittings that can move to each project, so a hung ceiling takes the limit for appearance.
Term<Length> Code::fitting_limit(const Steps& steps, Fitting fitting, Term<Length> span) const {
    return steps.let(phrase("Limit after it is in place"), "a_f,lim", unit::cm,
                     span / (fitting == Fitting::hung_ceiling ? 250 : 500), "7.4.1");
}

std::optional<StressLimits> Code::stress_limits(const Steps& steps) const {
    using unit::MPa;
    StressLimits limits{steps.let(phrase("Limit in the steel"), "σ_s,lim", MPa, 0.8 * fyk_, "7.2"), std::nullopt,
                        steps.let(phrase("Limit for linear creep"), "σ_qp,lim", MPa, 0.45 * fck_, "7.2")};
    if (exposed_to_chlorides()) {
        limits.concrete = steps.let(phrase("Limit in the concrete"), "σ_c,lim", MPa, 0.6 * fck_, "7.2");
    }
    return limits;
}

// With the flattest struts that carry the shear, of cot θ = 2.5 and 1. A slab needs 20 cm for links (9.3.2).
std::optional<Term<double>> Code::slab_links(const Steps& steps, const Section& section, Term<SlabShear> shear) const {
    using unit::MPa;
    const auto arm = 0.9 * section.depth;
    const auto crushing = 0.6 * (1 - bare(fck_, MPa) / 250) * fcd_ * arm;
    if (section.thickness.value < unit::cm(19.99) || shear.value > crushing.value / 2.0) {
        return std::nullopt;
    }
    const auto slope = steps.given(phrase("Cotangent of the struts' angle"), "k_θ", unit::none,
                                   shear.value <= crushing.value / 2.9 ? 2.5 : 1, "6.2.3");
    steps.let(phrase("Resistance of the struts"), "v_Rd,max", unit::kN_m, crushing / (slope + 1 / slope), "6.2.3");
    return steps.let(
        phrase("Links that would be needed"), "ρ_sw", links_unit,
        greatest(shear / (arm * basis_.block.yield_stress * slope), 0.08 * root(bare(fck_, MPa)) / bare(fyk_, MPa)),
        "6.2.3, 9.3.2");
}

std::optional<Term<Length>> Code::cross_rib_gap(const Steps& steps, Term<Length> thickness) const {
    return steps.let(phrase("Greatest clear distance between cross ribs"), "s_t,max", unit::m, 10 * thickness, "5.3.1");
}

} // namespace lajedo::ec2
