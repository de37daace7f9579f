#include "app/arguments.hpp"
#include "app/commands.hpp"
#include "core/sheet/section_summary.hpp"

namespace lajedo {

int run_punching(const QStringList& words) {
    Arguments arguments(phrase("Checks a slab for punching at one column."));
    arguments.option("code", "C", phrase("The design code, such as nbr6118:2023."));
    arguments.option("concrete", "K", phrase("The concrete class, such as C25."));
    arguments.option("position", "P", phrase("interior, edge or corner."));
    arguments.option("c1-cm", "A", phrase("The column's side that is normal to a free edge."));
    arguments.option("c2-cm", "B", phrase("Its other side."));
    arguments.option("diameter-cm", "A", phrase("For a round column, instead of its sides."));
    arguments.option("depth-cm", "D", phrase("The effective depth."));
    arguments.option("thickness-cm", "H", phrase("The slab's thickness."));
    arguments.option("ratio", "R", phrase("The ratio of top steel, as a fraction."));
    arguments.option("force", "F", phrase("The design force, in kN."));
    arguments.option(
        "moment-1", "M",
        phrase("The design moment with its eccentricity along c1, in kNm, positive away from a free edge."));
    arguments.option("moment-2", "M", phrase("The same along c2."));
    arguments.option("beta", "B", phrase("A factor for eccentricity, instead of the moments."));
    arguments.option("head", "K", phrase("drop or capital. It is sized unless its reach and depth are given."));
    arguments.option("head-reach-cm", "R", phrase("How far the head reaches past the column's faces."));
    arguments.option("head-depth-cm", "D", phrase("How far it goes below the slab."));
    arguments.option("shear-steel", "K", phrase("links or studs."));
    arguments.option("steel", "S", phrase("Their grade. By default it is of 500 MPa."));
    arguments.flag("steps", phrase("Also print every step."));
    arguments.flag("json", phrase("Print the results as JSON."));
    if (!arguments.parse(words)) {
        return 0;
    }
    const bool round = arguments.has("diameter-cm");
    if (round && (arguments.has("c1-cm") || arguments.has("c2-cm"))) {
        throw InputError(phrase("give either “%1” or “%2”, not both.").with("--c1-cm", "--diameter-cm"));
    }
    static_cast<void>(arguments.text("position")); // it has no default
    Record record;
    const PunchingAnswer answer = answer_punching(
        {.project = {arguments.text("code"), arguments.text("concrete"),
                     arguments.has("steel") ? arguments.text("steel") : ""},
         .position = arguments.choice("position", ColumnPosition::interior),
         .sides = {unit::cm(arguments.number(round ? "diameter-cm" : "c1-cm")),
                   unit::cm(arguments.number(round ? "diameter-cm" : "c2-cm"))},
         .round = round,
         .depth = unit::cm(arguments.number("depth-cm")),
         .thickness = arguments.optional("thickness-cm", unit::cm),
         .steel_ratio = arguments.number("ratio"),
         .force = unit::kN(arguments.number("force")),
         .moments = {arguments.optional("moment-1", unit::kNm), arguments.optional("moment-2", unit::kNm)},
         .beta = arguments.optional("beta", unit::none),
         .head = arguments.has("head") ? std::optional(arguments.choice("head", HeadKind::drop)) : std::nullopt,
         .head_reach = arguments.optional("head-reach-cm", unit::cm),
         .head_depth = arguments.optional("head-depth-cm", unit::cm),
         .steel = arguments.choice("shear-steel", ShearSteel::none)},
        Steps(&record));
    return conclude(arguments, record, answer, punching_summary);
}

} // namespace lajedo
