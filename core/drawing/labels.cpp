#include "core/drawing/labels.hpp"

namespace lajedo {
namespace {

constexpr Length paper_gap = unit::mm(0.45);

Direction upright(Direction along) {
    return along.x < -0.01 || (along.x < 0.01 && along.y < 0) ? -along : along;
}

/// Removes the parts of a texture's strokes that lie under labels.
void break_under(Shape& texture, const std::vector<PlacedLabel>& labels) {
    const Box extent = bounds(texture.points);
    std::vector<Polygon> patches;
    for (const PlacedLabel& label : labels) {
        if (const auto& [frame, length, height] = label.patch; extent.grown(length).holds(frame.origin)) {
            patches.push_back(rectangle(frame, {-length, length}, {-height, height}));
        }
    }
    std::vector<Point> kept;
    texture.for_each_stroke([&](const Segment& stroke) {
        std::vector<Interval> covered;
        for (const Polygon& patch : patches) {
            std::ranges::copy(stretches_in(patch, stroke, {}), std::back_inserter(covered));
        }
        for (const Interval& clear : remainder({{}, stroke.length()}, std::move(covered))) {
            kept.insert(kept.end(), {stroke.frame().at(clear.from), stroke.frame().at(clear.to)});
        }
    });
    texture.points = std::move(kept);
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
            shape.for_each_stroke([this](const Segment& stroke) { obstacles_.add(patch_along(stroke)); });
        }
    }

    std::optional<PlacedLabel> place(const Label& label) {
        const Length longest = unit::mm(60) * placing_.scale;
        if (!visible(bounds(label.spots.front().at).grown(longest))) {
            return std::nullopt;
        }
        if (!placing_.complete && placing_.scale > label.farthest_scale) {
            return std::nullopt;
        }
        const auto too_long = [&](Point half) {
            return !placing_.complete && label.room > Length{} && 2.0 * half.x > label.room;
        };
        const std::vector<std::string>* lines = &label.lines;
        Point half = half_size(*lines, label.style);
        if (too_long(half) && !label.short_lines.empty()) {
            lines = &label.short_lines;
            half = half_size(*lines, label.style);
        }
        if (too_long(half)) {
            return std::nullopt;
        }
        std::optional<PlacedLabel> placed;
        if (const Patch wanted = patch_at(label.spots.front(), half); label.moved && !taken_.touches(wanted)) {
            placed = {&label, lines, wanted, leader(wanted, label.spots.at(1).at)};
        } else if (const Spot* spot = best_spot(label, half)) {
            const Patch patch = patch_at(*spot, half);
            placed = {&label, lines, patch, spot->target ? leader(patch, *spot->target) : std::nullopt};
        } else if (placing_.complete && label.rank != Rank::extra) {
            const Patch away = search_around(patch_at(label.spots.front(), half));
            placed = {&label, lines, away, leader(away, label.spots.front().target.value_or(label.spots.front().at))};
        }
        if (placed) {
            taken_.add(placed->patch);
        }
        return placed;
    }

private:
    [[nodiscard]] bool visible(const Box& box) const { return placing_.window.empty() || placing_.window.meets(box); }

    [[nodiscard]] Point half_size(const std::vector<std::string>& lines, const TextStyle& style) const {
        double widest = 0;
        for (std::size_t i = 0; i < lines.size(); ++i) {
            widest = std::max(widest, (*width_of_)(lines[i], style.bold && i == 0));
        }
        const Length height = style.height * placing_.scale;
        return {(widest + 0.3) * height / 2.0, (line_pitch * static_cast<double>(lines.size()) - 0.1) * height / 2.0};
    }

    [[nodiscard]] Patch patch_at(const Spot& spot, Point half) const {
        const Point centre = Frame{spot.at, spot.along}.at(spot.ahead * (half.x + gap_), spot.aside * (half.y + gap_));
        return {{centre, upright(spot.along)}, half.x, half.y};
    }

    [[nodiscard]] const Spot* best_spot(const Label& label, Point half) const {
        const Spot* crossed = nullptr;
        for (const Spot& spot : label.spots) {
            const Patch patch = patch_at(spot, half);
            if (taken_.touches(patch)) {
                continue;
            }
            if (!obstacles_.touches(patch)) {
                return &spot;
            }
            crossed = crossed != nullptr ? crossed : &spot;
        }
        // An optional label is left out rather than written over a line.
        return label.rank == Rank::extra ? nullptr : crossed;
    }

    /// Looks for a free place in wider and wider rings. In the nearest few rings it also looks for one that is clear of
    /// lines.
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

void letter(Drawing& drawing, const std::vector<PlacedLabel>& labels, double scale, const TextWidth& width_of) {
    for (const auto& [label, lines, patch, leader] : labels) {
        const Length height = label->style.height * scale;
        for (std::size_t line = 0; line < lines->size(); ++line) {
            TextStyle style = label->style;
            style.bold = style.bold && line == 0;
            const double from_middle = (static_cast<double>(lines->size()) - 1) / 2 - static_cast<double>(line);
            const Point start = patch.frame.at(-width_of((*lines)[line], style.bold) / 2 * height,
                                               (from_middle * line_pitch - 0.45) * height);
            drawing.texts.push_back({label->layer, (*lines)[line], {start, patch.frame.along}, style});
        }
        if (leader) {
            drawing.line(label->layer, {leader->from, leader->to}, {label->style.ink, unit::mm(0.13)});
        }
    }
}

Settled settle(Drawing drawing, const Placing& placing, const TextWidth& width_of) {
    const std::vector<PlacedLabel> placed = place_labels(drawing, placing, width_of);
    letter(drawing, placed, placing.scale, width_of);
    for (Shape& shape : drawing.shapes) {
        if (shape.texture) {
            break_under(shape, placed);
        }
    }
    Box extent;
    std::ranges::for_each(placed, [&](const PlacedLabel& label) { extent.add(label.patch.box()); });
    drawing.labels.clear();
    extent.add(bounds(drawing));
    return {std::move(drawing), extent};
}

std::vector<PlacedLabel> place_labels(const Drawing& drawing, const Placing& placing, const TextWidth& width_of) {
    std::vector<const Label*> order;
    order.reserve(drawing.labels.size());
    for (const Label& label : drawing.labels) {
        order.push_back(&label);
    }
    std::ranges::stable_sort(order, {}, [](const Label* label) { return std::pair{!label->moved, label->rank}; });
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
