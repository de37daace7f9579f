#include "core/io/dxf/reader.hpp"

#include "core/io/dxf/blocks.hpp"
#include "core/io/encoding.hpp"
#include "core/model/underlay_extent.hpp"

namespace lajedo {
namespace {

/// In metres, by $INSUNITS. Zero where none is declared.
double declared_unit(int units) {
    constexpr std::array sizes{0.0, 0.0254, 0.3048, 0.0, 0.001, 0.01, 1.0, 1000.0};
    constexpr int decimetres = 14;
    return units >= 0 && units < std::ssize(sizes) ? sizes.at(units) : 0.1 * static_cast<double>(units == decimetres);
}

/// The header's extents are often wrong, so the size is measured.
Length measured_size(const Underlay& underlay) {
    const Box box = bounds(underlay);
    return box.empty() ? Length{} : std::max(box.width(), box.height());
}

/// Takes the layers that have something on them.
void set_layers(Underlay& underlay, std::vector<TracedLayer> layers, const std::vector<std::string>& off) {
    std::erase_if(layers, [](const TracedLayer& layer) { return layer.lines.empty() && layer.texts.empty(); });
    std::ranges::sort(layers, {}, &TracedLayer::name);
    underlay.hidden = off;
    std::erase_if(underlay.hidden, [&](const std::string& name) {
        return !std::ranges::binary_search(layers, name, {}, &TracedLayer::name);
    });
    underlay.content = Shared(Tracing{std::move(layers), {}});
}

void choose_scale(ImportedDxf& read, double size, int units) {
    const double declared = declared_unit(units);
    const double small_unit = size < 20000 ? 0.01 : 0.001;
    const double guess = size < 200 ? 1 : small_unit;
    read.unit_declared = size * declared >= 2 && size * declared <= 2000;
    read.underlay.scale = read.unit_declared ? declared : guess;
}

bool has_strays(const Underlay& underlay) {
    const Box plan = bounds(underlay).grown(tolerance);
    return std::ranges::any_of(underlay.content->layers, [&](const TracedLayer& layer) {
        const auto stray = [&](const Point& p) { return !plan.holds(underlay.to_plan(p)); };
        return underlay.shows(layer) && (std::ranges::any_of(layer.texts, stray, &TracedText::at) ||
                                         std::ranges::any_of(layer.lines, [&](const dxf::Chain& line) {
                                             return std::ranges::any_of(line, stray);
                                         }));
    });
}

} // namespace

Text ImportedDxf::contents() const {
    std::size_t entities = 0;
    std::ranges::for_each(underlay.content->layers,
                          [&](const TracedLayer& layer) { entities += layer.lines.size() + layer.texts.size(); });
    Text left_out;
    for (const auto& [reason, count] : skipped) {
        const Text other = reason == dxf::damaged ? phrase("damaged") : verbatim(reason);
        const Text one = Text("%1 %2").with(count, reason == dxf::paper_space ? phrase("in paper space") : other);
        left_out = left_out.empty() ? one : Text("%1, %2").with(left_out, one);
    }
    const Text whole =
        references.empty() ? phrase("Entities read: %1. None were skipped.") : phrase("Entities read: %1.");
    Text read = (left_out.empty() ? whole : phrase("Entities read: %1. Skipped: %2."))
                    .with(static_cast<int>(entities), left_out);
    const auto add = [&](bool applies, const Text& sentence) {
        read = applies ? Text("%1 %2").with(read, sentence) : read;
    };
    add(!references.empty(),
        phrase("External references were not read: %1. Bind them in your CAD program, and save the DXF again.")
            .with(listed(references)));
    add(!unclipped.empty(), phrase("These blocks are shown whole, without their clip: %1.").with(listed(unclipped)));
    add(has_strays, phrase("Some entities lie far from the plan, and do not count towards its size."));
    return read;
}

Text ImportedDxf::summary() const {
    const Text unit =
        unit_declared
            ? phrase("Check the size against a known distance.")
            : phrase("The file gives no likely unit, so the size is a guess. Set the scale from a known distance.");
    return Text("%1 %2").with(contents(),
                              underlay.content->layers.empty() ? phrase("Its model space is empty.") : unit);
}

ImportedDxf read_dxf(std::string_view bytes, const CodePageDecoder& decode, const Progress& progress) {
    const std::string from_utf16 =
        bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF") ? decode_text(bytes) : "";
    dxf::Contents contents = dxf::collect(
        from_utf16.empty() ? bytes : from_utf16,
        from_utf16.empty() ? decode : [](std::string_view text, const std::string&) { return std::string(text); },
        progress);

    // Whether a polyline's width is a wall's or a pen's depends on the unit, so the size is first taken by centre
    // lines.
    ImportedDxf result;
    dxf::Expanded expanded = dxf::expand(contents, unit::m(1e300));
    set_layers(result.underlay, std::move(expanded.layers), contents.layers_off);
    const Length size = measured_size(result.underlay);
    choose_scale(result, raw(size), contents.units);
    if (expanded.has_wide_lines) {
        const Length widest_pen = unit::cm(2.6) / result.underlay.scale;
        result.underlay.content = {};
        expanded = dxf::expand(contents, result.unit_declared ? widest_pen : std::min(widest_pen, size / 1000.0));
        set_layers(result.underlay, std::move(expanded.layers), contents.layers_off);
    }
    result.skipped = std::move(contents.skipped);
    if (expanded.damaged > 0) {
        result.skipped[dxf::damaged] += expanded.damaged;
    }
    result.references.assign(contents.references.begin(), contents.references.end());
    result.unclipped.assign(contents.unclipped.begin(), contents.unclipped.end());
    result.has_strays = has_strays(result.underlay);
    return result;
}

} // namespace lajedo
