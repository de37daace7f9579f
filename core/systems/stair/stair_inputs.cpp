#include "core/systems/stair/stair.hpp"

namespace lajedo {

namespace {

void climb_from_the_next_edge(Slab& slab) {
    std::ranges::rotate(slab.outline, slab.outline.begin() + 1);
    slab.edges.clear();
    slab.top_bars.clear();
}

SystemInputs describe_stair() {
    using unit::m;
    SystemInputs stair =
        InputsBuilder("stair", phrase("Stair"), &Slab::stair)
            .number({"rise", "rise", phrase("Rise")}, &Stair::rise, m, 0.1, 4)
            .number({"riser_cm", "riser_cm", phrase("Riser, about"), InFile::stated}, &Stair::riser, unit::cm, 8, 25)
            .number({"lower_landing", "lower_landing", phrase("Lower landing"), InFile::stated}, &Stair::lower_landing,
                    m, 0, 5)
            .number({"upper_landing", "upper_landing", phrase("Upper landing"), InFile::stated}, &Stair::upper_landing,
                    m, 0, 5)
            .build();
    stair.strip_fields = StripFields::never;
    stair.commands.push_back({"turn_stair", phrase("Climb from the next edge"), climb_from_the_next_edge});
    stair.clash = {"ribs", "stair-unsuitable", phrase("a stair cannot have ribs. Remove one of the two.")};
    return stair;
}

} // namespace

const SystemInputs& StairSlab::inputs() const {
    static const SystemInputs described = describe_stair();
    return described;
}

} // namespace lajedo
