#include "core/drawing/labels.hpp"

namespace lajedo {
namespace {

constexpr Length paper_gap = unit::mm(0.45);

Direction upright(Direction along) {
    return along.x < -0.01 || (along.x < 0.01 && along.y < 0) ? -along : along;
}

class Placer {
public:
    Placer(const Drawing& drawing, const Placing& placing, const TextWidth& width_of)
        : placing_(placing), width_of_(&width_of), gap_(paper_gap * placing.scale),
          taken_(unit::mm(14) * placing.scale), obstacles_(unit::mm(14) * placing.scale) {
        for (const Shape& shape : drawing.shapes) {
            if (!shape.obstacle || !visible(bounds(shape.points))) {
                continue;
            }
            const std::size_t count = shape.points.size() - (shape.kind == Shape::Kind::closed ? 0 : 1);
            for (std::size_t i = 0; i < count; i += shape.kind == Shape::Kind::strokes ? 2 : 1) {
                obstacles_.add(patch_along(edge_of(shape.points, i)));
            }
        }
    }

    std::optional<PlacedLabel> place(const Label& label) {
        const Length longest = unit::mm(60) * placing_.scale;
        if (!visible(bounds(label.spots.front().at).grown(longest))) {
            return std::nullopt;
        }
        const Point half = half_size(label);
        if (!placing_.complete && label.room > Length{} && 2.0 * half.x > label.room) {
            return std::nullopt;
        }
        std::optional<PlacedLabel> placed;
        if (label.pinned) {
            placed = {&label, patch_at(label.spots.front(), half), std::nullopt};
            if (label.spots.size() > 1) {
                placed->leader = leader(placed->patch, label.spots[1].at);
            }
        } else if (const std::optional<Patch> patch = best_spot(label, half)) {
            placed = {&label, *patch, std::nullopt};
        } else if (placing_.complete && label.rank != Rank::extra) {
            const Patch away = search_around(patch_at(label.spots.front(), half));
            placed = {&label, away, leader(away, label.spots.front().at)};
        }
        if (placed) {
            taken_.add(placed->patch);
        }
        return placed;
    }

private:
    [[nodiscard]] bool visible(const Box& box) const { return placing_.window.empty() || placing_.window.meets(box); }

    [[nodiscard]] Point half_size(const Label& label) const {
        double widest = 0;
        for (std::size_t i = 0; i < label.lines.size(); ++i) {
            widest = std::max(widest, (*width_of_)(label.lines[i], label.style.bold && i == 0));
        }
        const Length height = label.style.height * placing_.scale;
        return {(widest + 0.3) * height / 2.0,
                (line_pitch * static_cast<double>(label.lines.size()) - 0.1) * height / 2.0};
    }

    [[nodiscard]] Patch patch_at(const Spot& spot, Point half) const {
        const Point centre = Frame{spot.at, spot.along}.at(spot.ahead * (half.x + gap_), spot.aside * (half.y + gap_));
        return {{centre, upright(spot.along)}, half.x, half.y};
    }

    [[nodiscard]] std::optional<Patch> best_spot(const Label& label, Point half) const {
        std::optional<Patch> crossed;
        for (const Spot& spot : label.spots) {
            const Patch patch = patch_at(spot, half);
            if (taken_.touches(patch)) {
                continue;
            }
            if (!obstacles_.touches(patch)) {
                return patch;
            }
            crossed = crossed.value_or(patch);
        }
        // A label that can be done without is not worth writing over a line.
        return label.rank == Rank::extra ? std::nullopt : crossed;
    }

    /// Rings of places, wider and wider. The nearest few rings are searched for one clear of lines as well.
    [[nodiscard]] Patch search_around(const Patch& wanted) const {
        std::optional<Patch> crossed;
        for (int ring = 1;; ++ring) {
            const int places = 8 * ring;
            for (int i = 0; i < places; ++i) {
                Patch patch = wanted;
                const Direction out = direction_at(unit::degree(90 + 360.0 * i / places));
                patch.frame.origin = wanted.frame.at(out * (unit::mm(2) * placing_.scale * static_cast<double>(ring)));
                if (!taken_.touches(patch)) {
                    if (!obstacles_.touches(patch)) {
                        return patch;
                    }
                    crossed = crossed.value_or(patch);
                }
            }
            if (crossed && ring >= 7) {
                return *crossed;
            }
        }
    }

    [[nodiscard]] std::optional<Segment> leader(const Patch& patch, Point target) const {
        const Point local = patch.frame.local(target);
        const Point nearest = patch.frame.at(std::clamp(local.x, -patch.half_length, patch.half_length),
                                             std::clamp(local.y, -patch.half_height, patch.half_height));
        return distance(nearest, target) > 4.0 * gap_ ? std::optional(Segment{nearest, target}) : std::nullopt;
    }

    Placing placing_;
    const TextWidth* width_of_;
    Length gap_;
    Occupancy taken_;
    Occupancy obstacles_;
};

} // namespace

Point PlacedLabel::baseline(std::size_t line, double scale) const {
    const double from_middle = (static_cast<double>(label->lines.size()) - 1) / 2 - static_cast<double>(line);
    return patch.frame.at({}, (from_middle * line_pitch - 0.45) * label->style.height * scale);
}

std::vector<PlacedLabel> place_labels(const Drawing& drawing, const Placing& placing, const TextWidth& width_of) {
    std::vector<const Label*> order;
    order.reserve(drawing.labels.size());
    for (const Label& label : drawing.labels) {
        order.push_back(&label);
    }
    std::ranges::stable_sort(order, {}, [](const Label* label) { return std::pair{!label->pinned, label->rank}; });
    Placer placer(drawing, placing, width_of);
    std::vector<PlacedLabel> placed;
    for (const Label* label : order) {
        if (const std::optional<PlacedLabel> found = placer.place(*label)) {
            placed.push_back(*found);
        }
    }
    return placed;
}

} // namespace lajedo
