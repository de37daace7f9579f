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

} // namespace

Text ImportedDxf::summary() const {
    std::size_t entities = 0;
    std::ranges::for_each(underlay.content->layers,
                          [&](const TracedLayer& layer) { entities += layer.lines.size() + layer.texts.size(); });
    Text left_out;
    for (const auto& [reason, count] : skipped) {
        const Text other = reason == dxf::damaged ? phrase("damaged") : verbatim(reason);
        const Text one = Text("%1 %2").with(count, reason == dxf::paper_space ? phrase("in paper space") : other);
        left_out = left_out.empty() ? one : Text("%1, %2").with(left_out, one);
    }
    const Text read =
        left_out.empty() ? phrase("Entities read: %1. None were skipped.") : phrase("Entities read: %1. Skipped: %2.");
    const Text unit =
        unit_declared
            ? phrase("Check the size against a known distance.")
            : phrase("The file gives no likely unit, so the size is a guess. Set the scale from a known distance.");
    return Text("%1 %2").with(read.with(static_cast<int>(entities), left_out),
                              entities > 0 ? unit : phrase("Its model space is empty."));
}

ImportedDxf read_dxf(std::string_view bytes, const CodePageDecoder& decode, const Progress& progress) {
    const std::string from_utf16 =
        bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF") ? decode_text(bytes) : "";
    dxf::Contents contents = dxf::collect(
        from_utf16.empty() ? bytes : from_utf16,
        from_utf16.empty() ? decode : [](std::string_view text, const std::string&) { return std::string(text); },
        progress);
    dxf::expand(contents);
    std::erase_if(contents.layers, [](const TracedLayer& layer) { return layer.lines.empty() && layer.texts.empty(); });
    std::ranges::sort(contents.layers, {}, &TracedLayer::name);
    std::erase_if(contents.layers_off, [&](const std::string& name) {
        return !std::ranges::binary_search(contents.layers, name, {}, &TracedLayer::name);
    });

    ImportedDxf result{
        {.content = Shared(Tracing{std::move(contents.layers), {}}), .hidden = std::move(contents.layers_off)},
        false,
        std::move(contents.skipped)};
    // The header's extents are often wrong, so the size is measured.
    const Box box = bounds(result.underlay);
    const double size = box.empty() ? 0 : raw(std::max(box.width(), box.height()));
    const double declared = declared_unit(contents.units);
    result.unit_declared = size * declared >= 2 && size * declared <= 2000;
    const double guess = size < 20000 ? 0.01 : 0.001;
    result.underlay.scale = size < 200 ? 1 : guess;
    if (result.unit_declared) {
        result.underlay.scale = declared;
    }
    return result;
}

} // namespace lajedo
