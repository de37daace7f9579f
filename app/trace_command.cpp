#include "app/commands.hpp"
#include "core/trace/trace.hpp"
#include "ui/document/files.hpp"
#include "ui/document/underlay_import.hpp"
#include "ui/language/words.hpp"

#include <QFileInfo>

namespace lajedo {
namespace {

int layer_named(const Tracing& plan, const QString& name) {
    std::vector<std::string> names;
    for (const TracedLayer& layer : plan.layers) {
        if (qstring(layer.name).compare(name.trimmed(), Qt::CaseInsensitive) == 0) {
            return static_cast<int>(names.size());
        }
        names.push_back(layer.name);
    }
    throw InputError(phrase("The plan has nothing on a layer “%1”. Its layers are: %2.")
                         .with(name.toStdString(), listed(names, 200)));
}

LayerRoles roles_in(const Arguments& arguments, const Tracing& plan) {
    LayerRoles roles;
    for (const auto& [option, role] : {std::pair{"beams", LayerRole::beams},
                                       {"columns", LayerRole::columns},
                                       {"walls", LayerRole::walls},
                                       {"labels", LayerRole::labels},
                                       {"slab-edges", LayerRole::slab_edges},
                                       {"bearing-walls", LayerRole::bearing_walls}}) {
        for (const QString& name : arguments.all(option).join(',').split(',', Qt::SkipEmptyParts)) {
            roles.add(layer_named(plan, name), role);
        }
    }
    return roles;
}

double number_within(const Arguments& arguments, const char* option, double least, double most) {
    const double value = arguments.number(option);
    if (value < least || value > most) {
        throw InputError(phrase("The option --%1 takes a number from %2 to %3.")
                             .with(option, brief(least, unit::none, 7), brief(most, unit::none)));
    }
    return value;
}

/// With only the layers that were traced, which is enough to compare the floor with.
Underlay traced_part(Underlay underlay, const LayerRoles& roles) {
    Tracing kept;
    std::ranges::transform(roles.layers(), std::back_inserter(kept.layers),
                           [&](int layer) { return underlay.content->layers[layer]; });
    underlay.content = Shared(std::move(kept));
    underlay.hidden.clear();
    return underlay;
}

} // namespace

int run_trace(const QStringList& words) {
    Arguments arguments(phrase("Makes a project from the layers of a DXF plan, with a slab in every bay. Standard "
                               "error lists what was left out or assumed."));
    arguments.takes_file("PLAN.dxf", phrase("A formwork plan, or an architect's."),
                         phrase("Name a DXF file. See “lajedo %1 --help”."));
    arguments.option("output", "FILE", phrase("The project to write."));
    arguments.option("metres-per-unit", "S", phrase("The scale. Without it, the labels or the file's unit give it."));
    arguments.option("beams", "L,...", phrase("The layers of the beams."));
    arguments.option("columns", "L,...", phrase("The layers of the columns."));
    arguments.option("walls", "L,...", phrase("The layers of the walls that stand on the floor."));
    arguments.option("labels", "L,...", phrase("The layers of the names, sizes and thicknesses."));
    arguments.option("slab-edges", "L,...", phrase("The layers of the free edges of slabs."));
    arguments.option("bearing-walls", "L,...", phrase("The layers of the walls that hold the floor up."));
    arguments.option("gap", "M", phrase("The widest door or window to bridge, in metres. It is 2 if not given."));
    if (!arguments.parse(words)) {
        return 0;
    }
    const QString output = qstring(arguments.text("output"));
    if (QFileInfo::exists(output) && QFileInfo(output) == QFileInfo(arguments.file())) {
        throw InputError(phrase("The output would replace the plan. Give it a name of its own."));
    }
    const ImportedUnderlay imported = import_underlay(arguments.file());
    if (!imported.underlay.content->image.empty()) {
        throw InputError(phrase("Only a DXF plan can be traced by its layers. Draw over a picture in the window."));
    }
    Floor floor = new_floor();
    Underlay& underlay = floor.underlay.emplace(imported.underlay);
    TraceRequest request{roles_in(arguments, *underlay.content)};
    if (request.roles.layers().empty()) {
        throw InputError(phrase("The option --%1 is missing.").with("beams"));
    }
    if (arguments.has("gap")) {
        request.widest_gap = unit::m(number_within(arguments, "gap", 0, unit::m.of(widest_gap_allowed)));
    }
    if (arguments.has("metres-per-unit")) {
        underlay.scale = number_within(arguments, "metres-per-unit", 1e-7, 1e5);
    } else if (const ScaleCheck check = check_scale(underlay, request.roles); check.differs(0.1)) {
        // A smaller difference is more likely beams of 14 cm that are drawn as 15.
        underlay.scale = *check.found;
    }
    TracedFloor traced = trace_plan(floor, request);
    traced.floor.underlay = traced_part(underlay, request.roles);
    write_file(output, write_project(traced.floor));

    std::cerr << ui_language()(imported.contents) << '\n';
    std::ranges::for_each(traced.notes, [](const TraceNote& note) { std::cerr << ui_language()(note.line()) << '\n'; });
    std::cout << ui_language()(check_scale(underlay, request.roles).verdict()) << '\n'
              << ui_language()(traced.summary) << '\n';
    return 0;
}

} // namespace lajedo
