#include "core/systems/stair/turning_stair.hpp"

namespace lajedo {

namespace {

using unit::cm;

/// Between the two flights of a U, for their formwork.
constexpr Length narrowest_eye = cm(2);

bool same_corners(const Polygon& drawn, const Polygon& ideal) {
    return drawn.size() == ideal.size() && std::ranges::all_of(ideal, [&](Point corner) {
               return std::ranges::any_of(drawn, [&](Point p) { return distance(p, corner) <= 2.0 * tolerance; });
           });
}

} // namespace

Stairwell Stairwell::through(Point start, Point corner, Point beyond) {
    const Frame side = Segment{start, corner}.frame();
    const Length aside = side.local(beyond).y;
    return {start, side.along, aside > Length{} ? side.along.left() : -side.along.left(), distance(start, corner),
            magnitude(aside)};
}

Polygon Stairwell::l_shape(Length first, Length second) const {
    return {start,        at({}, first), at(depth - second, first), at(depth - second, breadth), at(depth, breadth),
            at(depth, {})};
}

std::optional<Stairwell> stairwell_of(const Polygon& outline) {
    if (outline.size() == 4) {
        return Stairwell::through(outline[0], outline[3], outline[2]);
    }
    if (outline.size() != 6) {
        return std::nullopt;
    }
    // Of the two edges that leave the foot, the outer one is the longer.
    return edge_of(outline, 5).length() > edge_of(outline, 1).length()
               ? Stairwell::through(outline[0], outline[5], outline[4])
               : Stairwell::through(outline[1], outline[2], outline[3]);
}

Length usual_l_width(const Stairwell& well) {
    return std::min(unit::m(1), round_down(std::min(well.depth, well.breadth) / 2.0, cm(5)));
}

Length usual_u_width(const Stairwell& well) {
    return std::clamp(round_down((well.breadth - cm(10)) / 2.0, cm(5)), narrowest_flight, unit::m(1.3));
}

Climb LStairSlab::climb_of(const Slab& slab) const {
    return *slab.system_inputs.find<LStair>();
}

Text LStairSlab::outline_rule() const {
    return phrase("The stair %1 must be an L of six points with square corners, with its foot at edge 0 and flights at "
                  "least 0.5 m wide. Winders, and skew or curved flights, are not designed.");
}

std::vector<RunPlan> LStairSlab::plan_of(const Slab& slab) const {
    if (slab.outline.size() != 6) {
        return {};
    }
    const Stairwell well = stairwell_of(slab.outline).value();
    const Length first = edge_of(slab.outline, 0).length();
    const Length second = edge_of(slab.outline, 3).length();
    if (!same_corners(slab.outline, well.l_shape(first, second)) ||
        std::min(first, second) < narrowest_flight - tolerance) {
        return {};
    }
    const Length far = well.depth - second / 2.0;
    return {{{well.at({}, first / 2.0), well.at(well.depth, first / 2.0)}, first, {Length{}, second}, {{}, well.depth}},
            {{well.at(far, {}), well.at(far, well.breadth)}, second, {first, Length{}}, {first, well.breadth}}};
}

Climb UStairSlab::climb_of(const Slab& slab) const {
    return *slab.system_inputs.find<UStair>();
}

Text UStairSlab::outline_rule() const {
    return phrase(
        "The stair %1 must be a rectangle of four points, with room along edge 0 for the width of two flights. "
        "Winders, and skew or curved flights, are not designed.");
}

std::vector<RunPlan> UStairSlab::plan_of(const Slab& slab) const {
    const UStair& stair = *slab.system_inputs.find<UStair>();
    const std::optional<Stairwell> well = stairwell_of(slab.outline);
    if (!well || !same_corners(slab.outline, well->rectangle()) || 2.0 * stair.width > well->breadth + tolerance) {
        return {};
    }
    const Length width = std::min(stair.width, (well->breadth - narrowest_eye) / 2.0);
    const Length landing = std::max(stair.landing, stair.width);
    const Length depth = well->depth;
    const Length far = depth - landing / 2.0;
    const Length last = well->breadth - width / 2.0;
    return {
        {{well->at({}, width / 2.0), well->at(depth, width / 2.0)}, width, {Length{}, landing}, {{}, depth - landing}},
        {{well->at(far, {}), well->at(far, well->breadth)},
         landing,
         {width, width},
         {{}, well->breadth},
         stair.flights == UFlights::three},
        {{well->at(depth, last), well->at({}, last)}, width, {landing, Length{}}, {landing, depth}}};
}

} // namespace lajedo
