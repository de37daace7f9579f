#include "core/trace/layer_finder.hpp"

#include "core/geometry/polygon.hpp"

namespace lajedo {

std::vector<Point> text_outline(const TracedText& text) {
    return rectangle({text.at, direction_at(text.angle)},
                     {{}, text.height * (0.8 * static_cast<double>(text.text.size()))}, {{}, text.height});
}

LayerFinder::LayerFinder(Shared<Tracing> content) : content_(std::move(content)) {
    std::vector<Box> boxes;
    for (int layer = 0; layer < std::ssize(content_->layers); ++layer) {
        int index = 0;
        for (const std::vector<Point>& line : content_->layers[layer].lines) {
            entries_.push_back({layer, index++});
            boxes.push_back(bounds(line));
        }
        for (const TracedText& text : content_->layers[layer].texts) {
            entries_.push_back({layer, index++});
            boxes.push_back(bounds(text_outline(text)));
        }
    }
    index_ = SpatialIndex(boxes);
}

std::optional<int> LayerFinder::at(const Underlay& underlay, Point place, Length reach) const {
    const Point own = underlay.from_plan(place);
    Length nearest = reach / underlay.scale;
    if (!underlay.visible || !underlay.crop_box().grown(nearest).holds(own)) {
        return std::nullopt;
    }
    // A line that is right under the pointer goes before a text around it.
    const Length within_text = nearest / 3.0;
    std::optional<int> found;
    const auto offer = [&](int layer, Length away) {
        if (away < nearest && underlay.shows(content_->layers[layer])) {
            nearest = away;
            found = layer;
        }
    };
    for (const int near : index_.near(bounds(own).grown(nearest))) {
        const auto [layer, index] = entries_[near];
        const auto& lines = content_->layers[layer].lines;
        if (index >= std::ssize(lines)) {
            const Polygon outline = text_outline(content_->layers[layer].texts[index - lines.size()]);
            offer(layer, std::max(-depth_in(outline, own), within_text));
            continue;
        }
        for (std::size_t point = 1; point < lines[index].size(); ++point) {
            offer(layer, distance(own, Segment{lines[index][point - 1], lines[index][point]}));
        }
    }
    return found;
}

} // namespace lajedo
