#include "app/arguments.hpp"
#include "app/commands.hpp"
#include "core/sheet/section_summary.hpp"

namespace lajedo {

int run_section(const QStringList& words) {
    Arguments arguments(phrase("Designs or checks a strip of slab one metre wide."));
    arguments.option("code", "C", phrase("The design code, such as nbr6118:2023."));
    arguments.option("concrete", "K", phrase("The concrete class, such as C25."));
    arguments.option("steel", "S", phrase("The steel grade, such as CA-50."));
    arguments.option("exposure", "E", phrase("The exposure class, for the limit on cracks."));
    arguments.option("thickness-cm", "H", phrase("The slab's thickness."));
    arguments.option("depth-cm", "D", phrase("The effective depth."));
    arguments.option("moment", "M", phrase("The design moment, in kNm/m."));
    arguments.option("as-cm2-m", "A", phrase("The area of steel to check."));
    arguments.option("diameter-mm", "B", phrase("The diameter of the bars to check."));
    arguments.option("spacing-cm", "S", phrase("Their spacing."));
    arguments.option("service-moment", "M", phrase("The moment for the crack width, in kNm/m."));
    arguments.flag("steps", phrase("Also print every step."));
    arguments.flag("json", phrase("Print the results as JSON."));
    if (!arguments.parse(words)) {
        return 0;
    }
    Record record;
    const SectionAnswer answer =
        check_section({.project = {arguments.text("code"), arguments.text("concrete"), arguments.text("steel"),
                                   arguments.has("exposure") ? arguments.text("exposure") : ""},
                       .thickness = unit::cm(arguments.number("thickness-cm")),
                       .depth = unit::cm(arguments.number("depth-cm")),
                       .moment = arguments.optional("moment", unit::kNm_m),
                       .area = arguments.optional("as-cm2-m", unit::cm2_m),
                       .diameter = arguments.optional("diameter-mm", unit::mm),
                       .spacing = arguments.optional("spacing-cm", unit::cm),
                       .service_moment = arguments.optional("service-moment", unit::kNm_m)},
                      Steps(&record));
    return conclude(arguments, record, answer, section_summary);
}

} // namespace lajedo
