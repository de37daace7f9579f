#include "core/io/dxf/reader.hpp"
#include "core/io/project_file.hpp"
#include "tests/fuzz/fuzzer.hpp"

namespace lajedo::fuzz {

void try_input(std::string_view bytes) {
    ImportedDxf imported;
    try {
        imported = read_dxf(bytes);
    } catch (const InputError& error) {
        require(!Language{}(error.text()).empty(), "a refusal gives its reason");
        return;
    }
    require(!Language{}(imported.summary()).empty(), "an import says what it read");
    require(imported.underlay.scale > 0, "the scale is positive");
    const auto finite = [](const Point& p) { return std::isfinite(raw(p.x)) && std::isfinite(raw(p.y)); };
    for (const TracedLayer& layer : imported.underlay.content->layers) {
        for (const std::vector<Point>& line : layer.lines) {
            require(line.size() >= 2 && std::ranges::all_of(line, finite), "a line joins finite points");
        }
        for (const TracedText& text : layer.texts) {
            require(finite(text.at) && std::isfinite(raw(text.height)) && std::isfinite(raw(text.angle)),
                    "a text has a finite place, height and angle");
        }
    }
}

} // namespace lajedo::fuzz
