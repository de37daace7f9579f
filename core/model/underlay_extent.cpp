#include "core/model/underlay_extent.hpp"

namespace lajedo {
namespace {

Box bounds_of(const TracedLayer& layer, const Box& crop) {
    Box box;
    const auto add = [&](const Point& p) {
        if (crop.holds(p)) {
            box.add(p);
        }
    };
    std::ranges::for_each(layer.lines, [&](const std::vector<Point>& line) { std::ranges::for_each(line, add); });
    std::ranges::for_each(layer.texts, add, &TracedText::at);
    return box;
}

} // namespace

Box bounds(const Tracing& tracing) {
    Box box = tracing.image.empty() ? Box{} : Box{{}, tracing.image_size};
    std::ranges::for_each(tracing.layers,
                          [&](const TracedLayer& layer) { box.add(bounds_of(layer, Underlay{}.crop_box())); });
    return box;
}

Box bounds(const Underlay& underlay) {
    Box own = underlay.crop.size() == 2 ? underlay.crop_box() : Box{};
    if (own.empty() && !underlay.content->image.empty()) {
        own = {{}, underlay.content->image_size};
    }
    for (const TracedLayer& layer : underlay.content->layers) {
        own.add(underlay.shows(layer) && underlay.crop.empty() ? bounds_of(layer, underlay.crop_box()) : Box{});
    }
    return own.empty() ? own : Box{underlay.to_plan(own.low), underlay.to_plan(own.high)};
}

} // namespace lajedo
