#include "ui/panels/fields.hpp"
#include "ui/panels/forms.hpp"

namespace lajedo {
namespace {

enum SlabForm : std::uint8_t { solid, ribbed, stair };

SlabForm form_of(const Slab& slab) {
    if (slab.stair) {
        return stair;
    }
    return slab.ribs ? ribbed : solid;
}

template <class Part, class T>
auto part_of(std::optional<Part> Slab::* part, T Part::* member) {
    return [part, member](Slab& slab) -> T& { return (slab.*part ? *(slab.*part) : (slab.*part).emplace()).*member; };
}

} // namespace

void Forms::slab_kind(Form& form, const FormSubject& subject) {
    const Fields<Slab> fields(form, subject.elements);
    const auto kind = fields.reader<int>(form_of);
    form.choice(
        {"kind", tr("Kind")}, [] { return QStringList{tr("Solid"), tr("Ribbed or waffle"), tr("Stair")}; }, kind,
        fields.writer<int>([](Slab& slab, int index) {
            if (index == ribbed && !slab.ribs) {
                slab.thickness = std::max(slab.thickness, unit::cm(25));
            }
            slab.ribs = index == ribbed ? std::optional(slab.ribs.value_or(Ribs{})) : std::nullopt;
            slab.stair = index == stair ? std::optional(slab.stair.value_or(Stair{})) : std::nullopt;
        }));
    if (kind() == ribbed) {
        fields.choice({"ribs_along", tr("Ribs")}, part_of(&Slab::ribs, &Ribs::along));
        fields.number({"rib_spacing_cm", tr("Between centres")}, unit::cm, part_of(&Slab::ribs, &Ribs::spacing));
        fields.number({"rib_width_cm", tr("Width of a rib")}, unit::cm, part_of(&Slab::ribs, &Ribs::width));
        fields.number({"topping_cm", tr("Topping")}, unit::cm, part_of(&Slab::ribs, &Ribs::topping));
        fields.number({"filler", tr("Filler blocks")}, unit::kN_m3, part_of(&Slab::ribs, &Ribs::filler));
    } else if (kind() == stair) {
        fields.number({"rise", tr("Rise")}, unit::m, part_of(&Slab::stair, &Stair::rise));
        fields.number({"riser_cm", tr("Riser, about")}, unit::cm, part_of(&Slab::stair, &Stair::riser));
        fields.number({"lower_landing", tr("Lower landing")}, unit::m, part_of(&Slab::stair, &Stair::lower_landing));
        fields.number({"upper_landing", tr("Upper landing")}, unit::m, part_of(&Slab::stair, &Stair::upper_landing));
        form.button({"turn_stair", tr("Climb from the next edge")}, {}, fields.writer<int>([](Slab& slab, int) {
            std::ranges::rotate(slab.outline, slab.outline.begin() + 1);
            slab.edges.clear();
            slab.top_bars.clear();
        }));
    }
    if (kind() == ribbed || (kind() == solid && form.floor().settings.method == Method::strips)) {
        fields.number({"strip_share", tr("Load along x")}, unit::percent, &Slab::strip_share,
                      [] { return tr("auto"); });
        fields.number({"band_width", tr("Strong bands")}, unit::m, &Slab::strong_band_width, [] { return tr("auto"); });
    }
}

} // namespace lajedo
