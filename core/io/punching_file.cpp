#include "core/io/punching_file.hpp"

#include "core/io/results_file.hpp"

namespace lajedo {
namespace {

using unit::cm;
using unit::MPa;

Json head_object(const ColumnHead& head) {
    return {{"kind", choice(head.kind).key},
            {"reach_cm", std::round(cm.of(head.reach) * 1e6) / 1e6},
            {"depth_cm", std::round(cm.of(head.depth) * 1e6) / 1e6}};
}

void add_punching(Json& object, const Punching& punching, const std::optional<ColumnHead>& head) {
    const PerimeterCheck& face = punching.of(PerimeterCheck::Kind::face);
    const PerimeterCheck& basic = punching.of(PerimeterCheck::Kind::basic);
    object["u0_cm"] = cm.of(face.acting.perimeter.value);
    object["u1_cm"] = cm.of(basic.acting.perimeter.value);
    if (basic.acting.beta) {
        object["beta"] = basic.acting.beta->value;
    }
    object["stress_mpa"] = MPa.of(basic.acting.stress.value);
    object["resisting_mpa"] = MPa.of(basic.resisting.value);
    object["face_stress_mpa"] = MPa.of(face.acting.stress.value);
    object["face_resisting_mpa"] = MPa.of(face.resisting.value);
    object["ratio"] = punching.steel_ratio.value;
    for (const PerimeterCheck& check : punching.checks) {
        object["perimeters"].push_back(
            {{"name", std::array{"face", "inside-head", "basic", "past-steel", "ribs", "head-rim"}.at(
                          static_cast<std::size_t>(check.kind))},
             {"length_cm", cm.of(check.acting.perimeter.value)},
             {"stress_mpa", MPa.of(check.acting.stress.value)},
             {"resisting_mpa", MPa.of(check.resisting.value)},
             {"used", check.used()}});
    }
    if (head) {
        object["head"] = head_object(*head);
    }
    if (const auto& rings = punching.rings) {
        object["rings"] = {{"kind", choice(rings->kind).key},
                           {"count", rings->count},
                           {"legs", rings->legs},
                           {"diameter_mm", std::round(unit::mm.of(rings->diameter) * 10) / 10},
                           {"first_cm", std::round(cm.of(rings->first))},
                           {"spacing_cm", std::round(cm.of(rings->spacing))},
                           {"asw_cm2", unit::cm2.of(rings->steel.value)}};
    }
    object["passes"] = punching.passes();
}

} // namespace

void add_flat_slab_results(Json& results, const Solution& solution) {
    for (std::size_t index = 0; index < solution.forces.panels.size(); ++index) {
        const Panel& panel = solution.layout.panels[index];
        for (std::size_t number = 0; number < solution.forces.panels[index].strips.size(); ++number) {
            const DesignStrip& strip = panel.grid.value().strips[number];
            const auto& [sagging, hogging] = solution.forces.panels[index].strips[number];
            const auto steel = [&](Face face) {
                return unit::cm2_m.of(steel_in_strip(solution.design.panels[index], strip, face));
            };
            results["strips"].push_back({{"name", panel.name + ' ' + strip.name},
                                         {"slab", panel.name},
                                         {"axis", strip.axis == 0 ? "x" : "y"},
                                         {"kind", strip.on_columns() ? "column" : "middle"},
                                         {"width", unit::m.of(strip.across.length())},
                                         {"sagging", unit::kNm_m.of(sagging.value)},
                                         {"hogging", unit::kNm_m.of(hogging.value)},
                                         {"as_bottom_cm2_m", steel(Face::bottom)},
                                         {"as_top_cm2_m", steel(Face::top)}});
        }
    }
    const auto entry = [](const std::string& name, const char* kind, const PunchedPlace& at) {
        return Json{{"name", name},
                    {"kind", kind},
                    {"position", choice(at.place.position).key},
                    {"force", unit::kN.of(at.force.value)},
                    {"depth_cm", cm.of(at.depth.value)}};
    };
    for (const ColumnPunching& column : solution.design.columns) {
        const Column& own = solution.floor.columns[column.column];
        Json object = entry(own.name, "column", column);
        if (column.by_beams) {
            object["by_beams"] = unit::kN.of(*column.by_beams);
        }
        add_punching(object, column.punching, column.by_beams ? std::nullopt : own.head);
        results["punching"].push_back(std::move(object));
    }
    for (const LoadPunching& load : solution.design.loads) {
        Json object = entry(load.name, "load", load);
        add_punching(object, load.punching, std::nullopt);
        results["punching"].push_back(std::move(object));
    }
}

std::string write_results(const PunchingAnswer& answer, const Language& language) {
    Json results = Json::object();
    if (answer.punching) {
        add_punching(results, *answer.punching, answer.head);
    }
    Json& remedies = results["remedies"] = Json::array();
    for (const PunchingRemedy& remedy : answer.remedies) {
        remedies.push_back({{"name", remedy.key}, {"text", language(remedy.title)}});
    }
    results["problems"] = problem_list({}, answer.problems, language);
    return format_json(results);
}

} // namespace lajedo
