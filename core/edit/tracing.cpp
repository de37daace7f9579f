#include "core/edit/tracing.hpp"

#include "core/geometry/crop.hpp"

namespace lajedo {

TracingIndex::TracingIndex(Shared<Tracing> content) : content_(std::move(content)) {
    std::vector<Box> boxes;
    for (int layer = 0; layer < std::ssize(content_->layers); ++layer) {
        for (const std::vector<Point>& line : content_->layers[layer].lines) {
            for (std::size_t i = 0; i + 1 < line.size(); ++i) {
                entries_.push_back({&line[i], layer});
                boxes.push_back(bounds(Segment{line[i], line[i + 1]}));
            }
        }
    }
    index_ = SpatialIndex(boxes);
}

std::vector<Segment> TracingIndex::near(const Underlay& underlay, const Box& place) const {
    std::vector<bool> shown;
    std::ranges::transform(content_->layers, std::back_inserter(shown),
                           [&](const TracedLayer& layer) { return underlay.visible && underlay.shows(layer); });
    std::vector<Segment> lines;
    for (const int found : index_.near({underlay.from_plan(place.low), underlay.from_plan(place.high)})) {
        const auto& [start, layer] = entries_[found];
        if (const auto line = shown[layer] ? cropped(Segment{start[0], start[1]}, underlay.crop_box()) : std::nullopt) {
            lines.push_back({underlay.to_plan(line->from), underlay.to_plan(line->to)});
        }
    }
    return lines;
}

} // namespace lajedo
