#include "core/edit/curves.hpp"
#include "core/edit/first_thickness.hpp"
#include "ui/panels/fields.hpp"
#include "ui/panels/forms.hpp"

namespace lajedo {
namespace {

/// The results of the one slab that a form is about, if it is one panel and they are current.
struct Found {
    const Solution* solution = nullptr;
    int index = 0;

    [[nodiscard]] const Panel& panel() const { return solution->layout.panels[index]; }
};

std::optional<Found> results_of(const FormSubject& subject) {
    if (!subject.single() || !subject.calculator->current()) {
        return std::nullopt;
    }
    const Solution& solution = *subject.calculator->solution();
    const auto panels =
        std::ranges::equal_range(solution.layout.panels, subject.elements.begin()->index, {}, &Panel::slab);
    if (panels.size() != 1 || panels.front().refused()) {
        return std::nullopt;
    }
    return Found{&solution, static_cast<int>(panels.begin() - solution.layout.panels.begin())};
}

using SteelFinder = std::function<const BarRun*()>;

/// A diameter and a spacing, each of which may be left to the program, with the bars that would pass.
template <class Place>
void bar_fields(const Fields<Slab>& fields, const QString& name, const SteelFinder& find, Place place) {
    const auto chosen = [find](Term<Length> ReinforcedSection::* member, Unit<Length> in) {
        return [=] {
            const BarRun* steel = find();
            return steel != nullptr && steel->bars
                       ? Forms::tr("auto: %1")
                             .arg(qstring(ui_language().number(brief(((*steel->bars).*member).value, in))))
                       : Forms::tr("auto");
        };
    };
    const auto add = [&](const Form::Field& field, Unit<Length> in, std::optional<Length> FixedBars::* member,
                         std::function<QString()> placeholder) {
        using Value = std::optional<double>;
        const auto get = [=](Slab& slab) {
            const std::optional<Length> value = place(slab).*member;
            return value ? Value(raw(*value)) : Value();
        };
        const auto set = [=](Slab& slab, const Value& value) {
            place(slab).*member = value ? std::optional(from_raw<Length>(*value)) : std::nullopt;
            std::erase_if(slab.top_bars, [](const auto& entry) { return !entry.second.any(); });
        };
        fields.form().number(field, {in, true, std::move(placeholder)}, fields.reader<Value>(get),
                             fields.writer<Value>(set));
    };
    add({name + "_diameter_mm", Forms::tr("Diameter")}, unit::mm, &FixedBars::diameter,
        chosen(&ReinforcedSection::diameter, unit::mm));
    add({name + "_spacing_cm", Forms::tr("Spacing")}, unit::cm, &FixedBars::spacing,
        chosen(&ReinforcedSection::spacing, unit::cm));
    fields.form().note([find] {
        const BarRun* steel = find();
        QStringList options;
        for (const BarOption& option : steel != nullptr ? steel->options : std::vector<BarOption>{}) {
            options << qstring(bar_size_label(
                                   {.shape = {.diameter = option.diameter},
                                    .spacing = option.spacing,
                                    .per_rib = steel->section.in_ribs()
                                                   ? qRound(ratio(steel->section.ribs->spacing.value, option.spacing))
                                                   : 0},
                                   ui_language()))
                           .replace(' ', QChar::Nbsp);
        }
        return options.isEmpty() ? QString() : Forms::tr("These pass: %1").arg(options.join("; "));
    });
}

QString edge_title(const Polygon& outline, int edge) {
    const Direction along = edge_of(outline, edge).direction();
    const Direction out = signed_area(outline) > Area{} ? -along.left() : along.left();
    const int sideways = out.x > 0 ? 1 : 3;
    const int upright = out.y > 0 ? 2 : 0;
    QString title = words(side_name(std::abs(out.x) > std::abs(out.y) ? sideways : upright));
    title[0] = title[0].toUpper();
    return title;
}

} // namespace

void Forms::slabs(Form& form, const FormSubject& subject) {
    const Fields<Slab> fields(form, subject.elements);
    if (subject.single()) {
        fields.text({"name", tr("Name")}, &Slab::name);
    }
    fields.number({"thickness_cm", tr("Thickness")}, unit::cm, &Slab::thickness);
    fields.number({"level_cm", tr("Level")}, unit::cm, &Slab::level);
    fields.number({"camber_cm", tr("Camber")}, unit::cm, &Slab::camber);
    fields.number({"depth_cm", tr("Effective depth")}, unit::cm, &Slab::depth, [] { return tr("from the bars"); });
    form.note([subject] {
        const std::optional<Found> found = subject.placed ? results_of(subject) : std::nullopt;
        const std::optional<Length> depth = found ? first_depth(found->panel()) : std::nullopt;
        return depth ? tr("Pinheiro's first estimate of the depth is %1.").arg(words(measure(*depth, unit::cm, 1)))
                     : QString();
    });
    slab_kind(form, subject);
    slab_loads(form, subject);
    slab_layers(form, subject);
    if (subject.placed) {
        slab_bars(form, subject);
    }
    if (!subject.single()) {
        return;
    }
    const int slab = subject.elements.begin()->index;
    const Polygon outline = form.floor().slabs[slab].outline;
    for (int edge = 0; edge < std::ssize(outline) && outline.size() <= 12; ++edge) {
        form.heading(outline.size() == 4
                         ? edge_title(outline, edge)
                         : QString("%1, %2").arg(edge_title(outline, edge),
                                                 words(measure(edge_of(outline, edge).length(), unit::m))));
        slab_edge(form, subject, edge);
    }
}

void Forms::slab_loads(Form& form, const FormSubject& subject) {
    const Fields<Slab> fields(form, subject.elements);
    form.heading(tr("Loads"));
    // Those of the project's code, which the pattern of new slabs does not know.
    const auto offered = [calculator = subject.calculator] {
        std::vector<const Room*> found;
        for (const Room& room : rooms()) {
            if (room.code == options_for(calculator->solution()->floor).rooms) {
                found.push_back(&room);
            }
        }
        return found;
    };
    const auto options = [offered] {
        QStringList labels{tr("Other")};
        std::ranges::transform(offered(), std::back_inserter(labels),
                               [](const Room* room) { return words(room->label); });
        return labels;
    };
    const auto position = [offered](Slab& slab) {
        const std::vector<const Room*> all = offered();
        const auto found = std::ranges::find(all, find_room(slab.room));
        return found != all.end() ? static_cast<int>(found - all.begin()) + 1 : 0;
    };
    form.choice({"room", tr("Room")}, options, fields.reader<int>(position),
                fields.writer<int>([offered](Slab& slab, int index) {
                    slab.room.clear();
                    if (index > 0) {
                        const Room& room = *offered().at(index - 1);
                        slab.room = room.key;
                        slab.live = room.live;
                        slab.use = room.use;
                    }
                }));
    fields.number({"live", tr("Live")}, unit::kN_m2, &Slab::live);
    fields.choice({"use", tr("Use")}, &Slab::use);
    fields.number({"dead", tr("Other dead")}, unit::kN_m2, &Slab::dead);
    fields.flag({"self_weight", tr("Add self-weight")}, &Slab::self_weight);
    fields.number({"concentrated_live", tr("Concentrated live")}, unit::kN, &Slab::concentrated_live,
                  [] { return tr("from the room"); });
    fields.number({"partitions", tr("Movable partitions")}, unit::kN_m, &Slab::partitions);
    fields.choice({"ceiling", tr("Ceiling")}, &Slab::ceiling);
}

void Forms::slab_layers(Form& form, const FormSubject& subject) {
    const Fields<Slab> fields(form, subject.elements);
    const std::optional<std::vector<Layer>> layers =
        fields.reader<std::vector<Layer>>([](Slab& slab) { return slab.layers; })();
    for (int index = 0; layers && index < std::ssize(*layers); ++index) {
        const QString name = QString("layer%1_").arg(index);
        const auto part = [index]<class T>(T Layer::* member) {
            return [index, member](Slab& slab) -> T& { return slab.layers.at(index).*member; };
        };
        const Layer& layer = (*layers)[index];
        fields.text({name + "name", tr("Layer %1").arg(index + 1)}, part(&Layer::name));
        if (layer.unit_weight > UnitWeight{} || layer.thickness > Length{}) {
            fields.number({name + "thickness_cm", "   " + tr("Thickness")}, unit::cm, part(&Layer::thickness));
            fields.number({name + "unit_weight", "   " + tr("Unit weight")}, unit::kN_m3, part(&Layer::unit_weight));
        }
        if (layer.weight > Pressure{} || layer.unit_weight == UnitWeight{}) {
            fields.number({name + "weight", "   " + tr("Weight")}, unit::kN_m2, part(&Layer::weight));
        }
    }
    QStringList offered;
    std::ranges::transform(finishes(), std::back_inserter(offered),
                           [](const Finish& finish) { return words(finish.label); });
    form.button({"add_layer", tr("Add a layer")}, offered, fields.writer<int>([offered](Slab& slab, int index) {
        slab.layers.push_back(finishes().at(index).layer);
        slab.layers.back().name = offered[index].toStdString();
    }));
    if (!layers) {
        form.button({"remove_layer", tr("Remove all layers")}, {},
                    fields.writer<int>([](Slab& slab, int) { slab.layers.clear(); }));
    } else if (!layers->empty()) {
        QStringList present;
        for (std::size_t index = 1; index <= layers->size(); ++index) {
            present << tr("Layer %1").arg(index);
        }
        form.button({"remove_layer", tr("Remove a layer")}, present,
                    fields.writer<int>([](Slab& slab, int index) { slab.layers.erase(slab.layers.begin() + index); }));
    }
}

void Forms::slab_bars(Form& form, const FormSubject& subject) {
    const Fields<Slab> fields(form, subject.elements);
    for (int axis = 0; axis < 2; ++axis) {
        form.heading(axis == 0 ? tr("Bottom bars along x") : tr("Bottom bars along y"));
        const auto find = [subject, axis]() -> const BarRun* {
            const std::optional<Found> found = results_of(subject);
            const auto* steel = found ? &found->solution->design.panels[found->index].bottom[axis] : nullptr;
            return steel != nullptr && steel->has_value() ? &**steel : nullptr;
        };
        bar_fields(fields, axis == 0 ? "x" : "y", find,
                   [axis](Slab& slab) -> FixedBars& { return slab.bottom_bars[axis]; });
    }
}

void Forms::slab_edge(Form& form, const FormSubject& subject, int edge) {
    const Fields<Slab> fields(form, subject.elements);
    const QString name = QString("edge%1").arg(edge);
    const auto side = [subject, edge]() -> const Side* {
        const std::optional<Found> found = results_of(subject);
        const Solution& solution = *subject.calculator->solution();
        const std::vector<int> sides =
            found ? sides_by_edge(solution.floor, solution.layout, found->panel()) : std::vector<int>{};
        return found && edge < std::ssize(sides) && sides[edge] >= 0 ? &found->panel().sides[sides[edge]] : nullptr;
    };
    const auto options = [side] {
        QStringList labels{side() != nullptr ? tr("auto: %1").arg(words(choice(side()->detected).label)) : tr("auto")};
        std::ranges::transform(choices<Support>(), std::back_inserter(labels),
                               [](const Choice& option) { return words(option.label); });
        return labels;
    };
    form.choice({name, tr("Support")}, options, fields.reader<int>([edge](Slab& slab) {
        return slab.edges.contains(edge) ? static_cast<int>(slab.edges[edge]) + 1 : 0;
    }),
                fields.writer<int>([edge](Slab& slab, int index) {
                    slab.edges.erase(edge);
                    if (index > 0) {
                        slab.edges[edge] = static_cast<Support>(index - 1);
                    }
                }));
    using Value = std::optional<double>;
    form.number(
        {name + "_bow", tr("Curve: bow to its left")}, {unit::m},
        fields.reader<Value>([edge](Slab& slab) { return raw(slab.bows[edge]); }),
        fields.writer<Value>([edge](Slab& slab, const Value& bow) { set_bow(slab, edge, unit::m(bow.value_or(0))); }));
    const auto find = [subject, side]() -> const BarRun* {
        const Side* found = side();
        return found != nullptr && !found->support_lines.empty()
                   ? &subject.calculator->solution()->design.support_lines[found->support_lines.front()].top
                   : nullptr;
    };
    bar_fields(fields, name, find, [edge](Slab& slab) -> FixedBars& { return slab.top_bars[edge]; });

    const auto railed = fields.reader<bool>([edge](Slab& slab) { return slab.railings.contains(edge); });
    form.flag({name + "_railing", tr("Railing")}, railed, fields.writer<bool>([edge](Slab& slab, bool on) {
        slab.railings.erase(edge);
        if (on) {
            slab.railings[edge] = {};
        }
    }));
    if (railed() == true) {
        const auto part = [edge]<class T>(T Railing::* member) {
            return [edge, member](Slab& slab) -> T& { return slab.railings[edge].*member; };
        };
        fields.number({name + "_weight", tr("Own weight")}, unit::kN_m, part(&Railing::weight));
        fields.number({name + "_vertical", tr("Vertical load")}, unit::kN_m, part(&Railing::vertical));
        fields.number({name + "_horizontal", tr("Horizontal load")}, unit::kN_m, part(&Railing::horizontal));
        fields.number({name + "_height", tr("Height")}, unit::m, part(&Railing::height));
    }
}

} // namespace lajedo
