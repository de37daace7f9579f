#include "core/trace/scale.hpp"

#include "core/geometry/spatial_index.hpp"
#include "core/trace/labels.hpp"
#include "core/trace/lines.hpp"

namespace lajedo {
namespace tracer {
namespace {

/// How far from a label its element may be drawn, in heights of its letters.
constexpr double label_reach = 10;
constexpr double same_scale = 1.02;

/// The scales that would make what is beside a beam's label as wide as it says, the nearest first.
std::vector<double> scales_by_faces(const Label& label, const std::vector<Segment>& lines, const SpatialIndex& index) {
    const Length reach = label_reach * label.letter_height;
    const Frame frame{label.centre(), label.line.direction()};
    std::vector<Length> offsets;
    for (const int near : index.near(bounds(Segment{frame.at({}, -reach), frame.at({}, reach)}))) {
        const Length offset = frame.local(lines[near].nearest(frame.origin)).y;
        if (runs_along(lines[near].direction(), frame.along) && shadow_on(frame, lines[near]).holds({}) &&
            magnitude(offset) <= reach) {
            offsets.push_back(offset);
        }
    }
    std::sort(offsets.begin(), offsets.end());
    const Length slack = 0.05 * label.letter_height;
    offsets.erase(std::unique(offsets.begin(), offsets.end(), [&](Length a, Length b) { return b - a <= slack; }),
                  offsets.end());
    std::vector<Interval> gaps;
    for (std::size_t first = 0; first + 1 < offsets.size();) {
        // A line halfway between two others is their axis.
        const bool axis = first + 2 < offsets.size() &&
                          magnitude(offsets[first] + offsets[first + 2] - 2.0 * offsets[first + 1]) <= slack;
        const std::size_t last = first + (axis ? 2 : 1);
        gaps.push_back({offsets[std::exchange(first, last)], offsets[last]});
    }
    std::ranges::sort(gaps, {}, [](Interval gap) { return raw(magnitude(gap.middle())); });
    gaps.resize(std::min<std::size_t>(gaps.size(), 3));
    std::vector<double> scales;
    std::ranges::transform(gaps, std::back_inserter(scales),
                           [&](Interval gap) { return ratio(label.size->width, gap.length()); });
    return scales;
}

/// The same for a column's label, from the nearest rectangle that has its proportions.
std::vector<double> scales_by_outline(const Label& label, const std::vector<Chain>& outlines,
                                      const SpatialIndex& index) {
    const Interval said = between(label.size->width, label.size->height);
    Length nearest = label_reach * label.letter_height;
    std::vector<double> scales;
    for (const int near : index.near(label.place().grown(nearest))) {
        const Chain& corners = outlines[near];
        const Interval drawn = between(distance(corners[0], corners[1]), distance(corners[1], corners[2]));
        const Length away = distance(midpoint(corners[0], corners[2]), label.line);
        if (away < nearest && std::abs(ratio(said.from, drawn.from) / ratio(said.to, drawn.to) - 1) < 0.03) {
            nearest = away;
            scales = {ratio(said.to, drawn.to)};
        }
    }
    return scales;
}

/// Drawings are in metric units, in inches or feet, or on paper at one of the usual scales.
double usual_scale_near(double scale) {
    const double decade = std::pow(10.0, std::floor(std::log10(scale)));
    for (const double usual : {1.0, 1.25, 1.5, 2.0, 2.5, 2.54, 3.0, 3.048, 4.0, 5.0, 7.5, 10.0}) {
        if (std::abs(usual * decade / scale - 1) < 0.007 * (usual == 2.5 || usual == 3.0 ? 1 : 3)) {
            return std::round(1e9 * usual * decade) / 1e9;
        }
    }
    return scale;
}

struct ScaleVote {
    double scale;
    double weight;
};

/// The votes of the scale that has the most.
std::vector<ScaleVote> winning_votes(std::vector<ScaleVote> votes) {
    std::ranges::sort(votes, {}, &ScaleVote::scale);
    auto best_first = votes.begin();
    auto best_last = votes.begin();
    double best = 0;
    double weight = 0;
    for (auto first = votes.begin(), last = first; first != votes.end(); weight -= first++->weight) {
        while (last != votes.end() && last->scale <= first->scale * same_scale * same_scale) {
            weight += last++->weight;
        }
        if (weight > best) {
            std::tie(best, best_first, best_last) = std::tuple{weight, first, last};
        }
    }
    return {best_first, best_last};
}

/// Each scale counts once, and only if it leaves the label's letters a size that can be read on a plan.
void add_votes(const Label& label, const std::vector<double>& scales, std::vector<ScaleVote>& votes) {
    double weight = 1;
    for (auto scale = scales.begin(); scale != scales.end(); ++scale) {
        const auto repeats = [&](double earlier) { return std::abs(earlier / *scale - 1) < 0.05; };
        if (Interval{unit::cm(4), unit::cm(80)}.holds(label.letter_height * *scale) &&
            std::none_of(scales.begin(), scale, repeats)) {
            votes.push_back({*scale, weight});
            weight /= 2;
        }
    }
}

} // namespace
} // namespace tracer

Text ScaleCheck::verdict() const {
    const auto as_length = [](double scale) { return brief(unit::m(scale), unit::m, 6); };
    if (!found) {
        return phrase("No labels confirm the scale, in which one unit of the drawing is %1. Check a known distance.")
            .with(as_length(current));
    }
    return (differs()
                ? phrase("The scale is wrong: %1 of %2 labels show that one unit of the drawing is %3, and not %4.")
                : phrase("The labels confirm the scale: %1 of %2 show that one unit of the drawing is %3."))
        .with(agreeing, measured, as_length(*found), as_length(current));
}

ScaleCheck check_scale(const Underlay& underlay, const LayerRoles& roles) {
    using namespace tracer;
    const Underlay own{.content = underlay.content, .crop = underlay.crop};
    const std::vector<Segment> faces = segments_of(chains_on(own, roles.layers(LayerRole::beams)));
    std::vector<Chain> outlines = chains_on(own, roles.layers(LayerRole::columns));
    std::erase_if(outlines, [](const Chain& chain) { return chain.size() != 5; });
    const auto index_of = [](const auto& shapes) {
        std::vector<Box> boxes;
        std::ranges::transform(shapes, std::back_inserter(boxes), [](const auto& shape) { return bounds(shape); });
        return SpatialIndex(boxes);
    };
    const SpatialIndex face_index = index_of(faces);
    const SpatialIndex outline_index = index_of(outlines);

    ScaleCheck check{underlay.scale, {}};
    std::vector<ScaleVote> votes;
    int sized = 0;
    for (const Label& label : labels_on(own, roles.layers())) {
        const std::size_t before = votes.size();
        if (label.size) {
            const bool column = label.kind == Label::Kind::column;
            add_votes(label,
                      column ? scales_by_outline(label, outlines, outline_index)
                             : scales_by_faces(label, faces, face_index),
                      votes);
            sized += (column ? outlines.empty() : faces.empty()) ? 0 : 1;
        }
        check.measured += votes.size() > before ? 1 : 0;
    }
    votes = winning_votes(std::move(votes));
    check.agreeing = static_cast<int>(votes.size());
    if (check.agreeing >= 2 && 2 * check.agreeing > check.measured && 5 * check.agreeing >= sized) {
        check.found = usual_scale_near(votes[votes.size() / 2].scale);
    }
    return check;
}

} // namespace lajedo
