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

/// A few points of each entity, so that one curve does not outvote a plan. Of a large drawing, only of some entities.
std::vector<Point> sample_of(const Underlay& underlay) {
    constexpr std::size_t most_entities = 5000;
    constexpr std::size_t points_each = 4;
    std::size_t entities = 0;
    for (const TracedLayer& layer : underlay.content->layers) {
        entities += underlay.shows(layer) ? layer.lines.size() + layer.texts.size() : 0;
    }
    const std::size_t stride = entities / most_entities + 1;
    std::vector<Point> sample;
    for (const TracedLayer& layer : underlay.content->layers) {
        if (!underlay.shows(layer)) {
            continue;
        }
        for (std::size_t i = 0; i < layer.lines.size(); i += stride) {
            const std::vector<Point>& line = layer.lines[i];
            const std::size_t count = std::min(points_each, line.size());
            for (std::size_t k = 0; k < count; ++k) {
                sample.push_back(line[k * line.size() / count]);
            }
        }
        for (std::size_t i = 0; i < layer.texts.size(); i += stride) {
            sample.push_back(layer.texts[i].at);
        }
    }
    return sample;
}

/// A box around the bulk of a drawing. It leaves out a few points that are ten times as far from the middle as all the
/// rest, and any minority that is a hundred times as far.
Box without_strays(std::vector<Point> sample) {
    if (sample.empty()) {
        return Underlay{}.crop_box();
    }
    const auto median = [&](Length Point::* axis) {
        const auto half = sample.begin() + std::ssize(sample) / 2;
        std::ranges::nth_element(sample, half, {}, [&](const Point& p) { return raw(p.*axis); });
        return (*half).*axis;
    };
    const Point middle{median(&Point::x), median(&Point::y)};
    std::vector<double> reach;
    std::ranges::transform(sample, std::back_inserter(reach), [&](const Point& p) { return raw(distance(p, middle)); });
    std::ranges::sort(reach);
    std::size_t kept = reach.size() / 2 + 1;
    for (; kept < reach.size(); ++kept) {
        const double leap = 10 * (reach.size() - kept) <= reach.size() ? 10 : 100;
        if (reach[kept - 1] > 0 && reach[kept] > leap * reach[kept - 1]) {
            break;
        }
    }
    return bounds(middle).grown(unit::m(7 * reach[kept - 1]));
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
    if (underlay.crop.empty()) {
        const Box bulk = without_strays(sample_of(underlay));
        for (const TracedLayer& layer : underlay.content->layers) {
            own.add(underlay.shows(layer) ? bounds_of(layer, bulk) : Box{});
        }
    }
    return own.empty() ? own : Box{underlay.to_plan(own.low), underlay.to_plan(own.high)};
}

} // namespace lajedo
