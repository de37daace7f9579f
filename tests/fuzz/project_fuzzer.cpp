#include "core/io/project_file.hpp"
#include "core/model/validate.hpp"
#include "core/systems/systems.hpp"
#include "tests/fuzz/fuzzer.hpp"

namespace lajedo::fuzz {

void try_input(std::string_view bytes) {
    Floor floor;
    try {
        floor = read_project(bytes);
    } catch (const InputError& error) {
        require(!Language{}(error.text()).empty(), "a refusal gives its reason");
        return;
    }
    for (const Problem& problem : validate(floor, system_inputs()).problems) {
        require(!Language{}(problem.text).empty(), "a problem has a text");
    }
    // Whatever opens can be saved, even with implausible values, and must open again. The first saving rounds.
    const std::string saved = write_project(read_project(write_project(floor)));
    require(write_project(read_project(saved)) == saved, "saving again changes nothing");
}

} // namespace lajedo::fuzz
