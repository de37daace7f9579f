#include "core/edit/new_stairs.hpp"

namespace lajedo {

using unit::cm;

Slab stair_slab(const Floor& floor, Polygon outline) {
    const Room& room = *find_room(options_for(floor).rooms == RoomCode::nbr6120 ? "private-stairs" : "en-a-stairs");
    Slab slab{.outline = std::move(outline), .dead = unit::kN_m2(1.5), .live = room.live};
    slab.room = room.key;
    slab.use = room.use;
    return slab;
}

Polygon outline_in(const Stairwell& well, StairShape shape) {
    return shape == StairShape::l ? well.l_shape(usual_l_width(well), usual_l_width(well)) : well.rectangle();
}

bool has_room(const Stairwell& well, StairShape shape) {
    return well.breadth >= 2.0 * narrowest_flight + cm(10) &&
           well.depth >= (shape == StairShape::l ? narrowest_flight : usual_u_width(well)) + cm(60);
}

Slab turning_stair_in(const Floor& floor, const Stairwell& well, StairShape shape) {
    Slab slab = stair_slab(floor, outline_in(well, shape));
    const bool in_l = shape == StairShape::l;
    const Length width = in_l ? usual_l_width(well) : usual_u_width(well);
    const auto steps_along = [&](Length side) { return std::floor(ratio(side - width, cm(27))); };
    Climb climb;
    climb.rise =
        climb.riser * std::clamp(steps_along(well.depth) + steps_along(in_l ? well.breadth : well.depth), 2.0, 18.0);
    if (in_l) {
        slab.system_inputs.set(LStair{climb});
    } else {
        slab.system_inputs.set(UStair{climb, width});
    }
    slab.thickness = std::clamp(round_up(std::max(well.depth, well.breadth) / 25.0, cm(1)), cm(10), cm(75));
    const Point head =
        well.at(in_l ? well.depth - width / 2.0 : Length{}, in_l ? well.breadth : well.breadth - width / 2.0);
    for (const Slab& other : floor.slabs) {
        slab.level = depth_in(other.outline, head) > -tolerance ? other.level : slab.level;
    }
    return slab;
}

} // namespace lajedo
