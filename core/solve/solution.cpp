#include "core/solve/solution.hpp"

#include "core/analysis/mesh/responses.hpp"
#include "core/model/choices.hpp"

namespace lajedo {
namespace {

void note_settings(const Floor& floor, const DesignCode& code, Problems& problems) {
    const Settings& settings = floor.settings;
    const auto report = [&](Severity severity, const char* key, const Text& text) { problems.push_back({severity, key, {}, {}, text}); };
    if (settings.redistribution < 1 && settings.whole_floor()) {
        report(Severity::note, "redistribution", phrase("Moments are redistributed only by tables and strips, so this method keeps them whole."));
    } else if (settings.redistribution < code.basis().least_redistribution) {
        report(Severity::warning, "redistribution", phrase("With this code and steel a joint must keep at least %1 of its moment, so that is what it keeps.").with(brief(code.basis().least_redistribution, unit::percent)));
    }
    if (settings.bars != BarLayout::mesh) {
        return;
    }
    const CodeOptions& options = options_for(floor);
    if (floor.steel != options.mesh_steel) {
        report(Severity::note, "mesh-steel", phrase("The mesh is designed with the strength of %1. Mesh is usually %2: choose that steel to count on it.").with(floor.steel, options.mesh_steel));
    }
    Project of_mesh = floor;
    of_mesh.steel = options.mesh_steel;
    if (Problems ignored; (settings.method == Method::strips || settings.redistribution < 0.8) && !make_code(of_mesh, {}, ignored)->basis().allows_plastic_analysis) {
        report(Severity::warning, "steel-not-ductile", phrase("Usual mesh is not ductile enough for strips, or for this much redistribution. Order it in class B."));
    }
}

} // namespace

Solution solve(Floor floor, Recording recording, const Effort& effort) {
    Solution solution;
    solution.floor = std::move(floor);
    const Floor& input = solution.floor;
    const auto record = recording == Recording::on ? std::make_shared<Record>() : nullptr;
    solution.record = record;
    const Steps steps(record.get());

    const Validation validation = validate(input);
    Problems& problems = solution.problems = validation.problems;
    if (validation.rest_ok) {
        solution.code = make_code(input, steps, problems);
    }
    if (solution.code) {
        const DesignCode& code = *solution.code;
        code.check_durability(problems);
note_settings(input, code, problems);
        solution.layout = lay_out(input, validation, code, steps, problems);
        const Responses responses = solve_meshes(input, solution.layout, code, effort, problems);
        solution.forces = analyse(input, solution.layout, responses, code, steps, problems);
        solution.design = design_floor(input, solution.layout, solution.forces, code, steps, problems);
        solution.detailing =
            detail_floor(input, solution.layout, solution.forces, solution.design, code, steps, problems);
    }
    std::ranges::stable_sort(problems, std::greater{}, &Problem::severity);
    return solution;
}

int exit_status(const Problems& problems) {
    if (any_at_least(problems, Severity::refusal)) {
        return 2;
    }
    return any_at_least(problems, Severity::failure) ? 1 : 0;
}

} // namespace lajedo
