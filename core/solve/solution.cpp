#include "core/solve/solution.hpp"

#include "core/analysis/mesh/responses.hpp"
#include "core/model/choices.hpp"

namespace lajedo {
namespace {

bool settings_available(const Settings& settings, Problems& problems) {
    const std::size_t before = problems.size();
    const auto refuse = [&](const char* key, const Choice& chosen, const char* instead) {
        problems.push_back(
            {Severity::refusal,
             "unavailable",
             {},
             {},
             phrase("“%1” is “%2”, which is not available. Choose from %3.").with(key, chosen.key, instead)});
    };
    if (std::ranges::count(available_methods, settings.method) == 0) {
        refuse("method", choice(settings.method), "tables, grillage, plate");
    }
    if (settings.bars == BarLayout::mesh) {
        refuse("bars", choice(settings.bars), "straight, staggered");
    }
    return problems.size() == before;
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
    if (settings_available(input.settings, problems) && validation.rest_ok) {
        solution.code = make_code(input, steps, problems);
    }
    if (solution.code) {
        const DesignCode& code = *solution.code;
        code.check_durability(problems);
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
