#include "core/systems/stair/turning_stair.hpp"

namespace lajedo {

namespace {

using unit::m;

template <class Inputs>
InputsBuilder<Inputs> describe_climb(const char* key, const Text& title) {
    InputsBuilder<Inputs> builder(key, title);
    builder.template number<Length>({"rise", "rise", phrase("Rise")}, &Inputs::rise, m, 0.3, 6)
        .template number<Length>({"riser_cm", "riser_cm", phrase("Riser, about"), InFile::stated}, &Inputs::riser,
                                 unit::cm, 8, 25)
        .template number<Length>({"lower_landing", "lower_landing", phrase("Lower landing"), InFile::optional},
                                 &Inputs::lower_landing, m, 0, 5)
        .template number<Length>({"upper_landing", "upper_landing", phrase("Upper landing"), InFile::optional},
                                 &Inputs::upper_landing, m, 0, 5);
    return builder;
}

/// What was set by edge no longer holds for the same edges.
void redraw(Slab& slab, Polygon outline) {
    slab.outline = std::move(outline);
    slab.edges.clear();
    slab.top_bars.clear();
}

void set_l_width(Slab& slab, Length width) {
    if (const std::optional<Stairwell> well = stairwell_of(slab.outline)) {
        width = std::max(std::min(width, std::min(well->depth, well->breadth) - unit::cm(25)), narrowest_flight);
        redraw(slab, well->l_shape(width, width));
    }
}

void cut_an_l(Slab& slab) {
    if (slab.outline.size() == 4) {
        set_l_width(slab, usual_l_width(stairwell_of(slab.outline).value()));
    }
}

void fill_the_well(Slab& slab) {
    if (const std::optional<Stairwell> well = stairwell_of(slab.outline)) {
        UStair stair = *slab.system_inputs.find<UStair>();
        stair.width = usual_u_width(*well);
        slab.system_inputs.set(stair);
        if (slab.outline.size() == 6) {
            redraw(slab, well->rectangle());
        }
    }
}

/// Makes another edge the first.
SystemCommand starting_at(std::size_t edge, const char* field, const Text& title) {
    return {field, title, [edge](Slab& slab) {
                Polygon outline = slab.outline;
                std::ranges::rotate(outline,
                                    outline.begin() + static_cast<std::ptrdiff_t>(std::min(edge, outline.size())));
                redraw(slab, std::move(outline));
            }};
}

void swap_foot_and_head(Slab& slab) {
    if (const Polygon& corners = slab.outline; corners.size() == 4) {
        redraw(slab, {corners[1], corners[0], corners[3], corners[2]});
    }
}

SystemInputs describe_l_stair() {
    SystemInputs stair = describe_climb<LStair>("l_stair", phrase("Stair in L")).build();
    stair.inputs.push_back(
        {{"width", "flight_width", phrase("Flight width"), InFile::never},
         0,
         [](const Slab& slab) { return slab.outline.empty() ? 0 : raw(edge_of(slab.outline, 0).length()); },
         [](Slab& slab, double width) { set_l_width(slab, from_raw<Length>(width)); },
         m});
    stair.strip_fields = StripFields::never;
    stair.commands = {starting_at(3, "reverse_stair", phrase("Climb the other way"))};
    stair.adopt = cut_an_l;
    return stair;
}

SystemInputs describe_u_stair() {
    static const std::vector<Choice> flights{{"two", phrase("Two")}, {"three", phrase("Three")}};
    SystemInputs stair =
        describe_climb<UStair>("u_stair", phrase("Stair in U"))
            .number({"width", "flight_width", phrase("Flight width")}, &UStair::width, m, m.of(narrowest_flight), 4)
            .number({"landing", "landing", phrase("Landing, at least"), InFile::optional}, &UStair::landing, m, 0, 5)
            .choice({"flights", "flights", phrase("Flights"), InFile::optional}, &UStair::flights, flights)
            .build();
    stair.strip_fields = StripFields::never;
    stair.commands = {starting_at(1, "turn_stair", phrase("Climb from the next edge")),
                      {"reverse_stair", phrase("Climb the other way"), swap_foot_and_head}};
    stair.adopt = fill_the_well;
    return stair;
}

} // namespace

const SystemInputs& LStairSlab::inputs() const {
    static const SystemInputs described = describe_l_stair();
    return described;
}

const SystemInputs& UStairSlab::inputs() const {
    static const SystemInputs described = describe_u_stair();
    return described;
}

} // namespace lajedo
