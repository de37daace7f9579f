#include "core/systems/systems.hpp"
#include "ui/panels/fields.hpp"
#include "ui/panels/forms.hpp"

namespace lajedo {

namespace {

template <class Items, class TitleOf>
std::function<QStringList()> titles_of(Items items, TitleOf title_of) {
    return [items = std::move(items), title_of] {
        QStringList titles;
        std::ranges::for_each(items, [&](const auto& item) { titles << words(std::invoke(title_of, item)); });
        return titles;
    };
}

void change_system(Slab& slab, const SystemInputs& chosen) {
    const bool changes = !chosen.given(slab);
    for (const SystemInputs* system : system_inputs()) {
        system->set_given(slab, system == &chosen);
    }
    if (changes) {
        slab.thickness = std::max(slab.thickness, chosen.starting_thickness);
        chosen.adopt(slab);
    }
}

void add_input(const Fields<Slab>& fields, const SystemInput& input) {
    using Number = std::optional<double>;
    const Form::Field field{input.name.field, words(input.name.title)};
    if (input.choices != nullptr) {
        fields.form().choice(
            field, titles_of(*input.choices, &Choice::label),
            fields.reader<int>([get = input.get](const Slab& slab) { return static_cast<int>(get(slab)); }),
            fields.writer<int>(input.set));
    } else {
        fields.form().number(
            field, {input.unit}, fields.reader<Number>(input.get),
            fields.writer<Number>([set = input.set](Slab& slab, const Number& value) { set(slab, value.value()); }));
    }
}

} // namespace

void Forms::slab_kind(Form& form, const FormSubject& subject) {
    const Fields<Slab> fields(form, subject.elements);
    AllSystemInputs kinds = system_inputs();
    std::ranges::reverse(kinds); // which puts the solid slab first
    const auto kind = fields.reader<int>([kinds](const Slab& slab) {
        return static_cast<int>(std::ranges::find(kinds, &system_of(slab_systems(), slab).inputs()) - kinds.begin());
    });
    form.choice({"kind", tr("Kind")}, titles_of(kinds, &SystemInputs::title), kind,
                fields.writer<int>([kinds](Slab& slab, int index) { change_system(slab, *kinds.at(index)); }));
    const std::optional<int> common = kind();
    if (!common) {
        return;
    }
    const SystemInputs& system = *kinds.at(*common);
    std::ranges::for_each(system.inputs, [&](const SystemInput& input) { add_input(fields, input); });
    for (const SystemCommand& command : system.commands) {
        form.button({command.field, words(command.title)}, {},
                    fields.writer<int>([apply = command.apply](Slab& slab, int) { apply(slab); }));
    }
    if (system.strip_fields == StripFields::always ||
        (system.strip_fields == StripFields::by_strips && form.floor().settings.method == Method::strips)) {
        fields.number({"strip_share", tr("Load along x")}, unit::percent, &Slab::strip_share,
                      [] { return tr("auto"); });
        fields.number({"band_width", tr("Strong bands")}, unit::m, &Slab::strong_band_width, [] { return tr("auto"); });
    }
}

} // namespace lajedo
