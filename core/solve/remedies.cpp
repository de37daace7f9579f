#include "core/solve/remedies.hpp"

#include "core/model/ids.hpp"

namespace lajedo {

namespace {

/// Changes the element that is now at an index, wherever an earlier remedy may have left it in its list.
template <class Change>
Remedy changing(const Floor& drawn, ElementIndex which, const char* key, const Text& title, Change change) {
    Remedy remedy{key, title.with(name_of(drawn, which)), {}};
    with_element(drawn, which, [&](const auto& element) {
        remedy.apply = [id = element.id, change](Floor& floor) {
            if (const std::optional<ElementIndex> now = index_of(floor, id)) {
                change(floor, *now);
            }
        };
    });
    return remedy;
}

Remedy deletion(const Floor& drawn, ElementIndex which, const char* key = "delete") {
    return changing(drawn, which, key, phrase("Delete %1"), [](Floor& floor, ElementIndex now) {
        for_each_list(floor, [now](ElementKind kind, auto& list) {
            if (kind == now.kind) {
                list.erase(list.begin() + now.index);
            }
        });
    });
}

std::optional<Segment> axis_of(const Floor& floor, ElementIndex which) {
    std::optional<Segment> axis;
    with_element(floor, which, [&](const auto& element) {
        if constexpr (requires { element.axis(); }) {
            axis = element.axis();
        }
    });
    return axis;
}

/// Keeps the longest part of a beam or a wall that lies outside a box. Empty if no part does.
std::optional<Remedy> shortening(const Floor& drawn, ElementIndex which, const Box& place) {
    const std::optional<Segment> axis = axis_of(drawn, which);
    if (!axis || (which.kind == ElementKind::beam && drawn.beams[which.index].bow != Length{})) {
        return std::nullopt;
    }
    const Frame frame = axis->frame();
    const Length half = std::abs(frame.along.x) * place.width() / 2.0 + std::abs(frame.along.y) * place.height() / 2.0;
    const Length middle = frame.local(place.centre()).x;
    const std::vector<Interval> left = remainder({{}, axis->length()}, {{middle - half, middle + half}}, overshoot);
    if (left.size() != 1) {
        return std::nullopt;
    }
    return changing(drawn, which, "shorten", phrase("Shorten %1"),
                    [kept = Segment{frame.at(left[0].from), frame.at(left[0].to)}](Floor& floor, ElementIndex now) {
                        with_element(floor, now, [&](auto& element) {
                            if constexpr (requires { element.axis(); }) {
                                element.from = kept.from;
                                element.to = kept.to;
                            }
                        });
                    });
}

/// The drawn edges of a slab that lie along a place.
std::vector<int> edges_at(const Slab& slab, const Box& place) {
    std::vector<int> edges;
    for (int edge = 0; edge < std::ssize(slab.outline); ++edge) {
        if (const Segment line = edge_of(slab.outline, edge);
            distance(place.centre(), line) <= closable_gap ||
            (place.grown(overshoot).holds(line.from) && place.grown(overshoot).holds(line.to) &&
             line.length() > 2.0 * overshoot)) {
            edges.push_back(edge);
        }
    }
    return edges;
}

Remedy setting_edges(const Floor& drawn, const Problem& problem, std::optional<Support> support) {
    const ElementIndex slab = problem.elements.front();
    return changing(
        drawn, slab, support ? "free-edge" : "detect-edge",
        support ? phrase("Set that edge of %1 free") : phrase("Let that edge of %1 be detected"),
        [edges = edges_at(drawn.slabs[slab.index], problem.place), support](Floor& floor, ElementIndex now) {
            for (const int edge : edges) {
                floor.slabs[now.index].edges.erase(edge);
                if (support) {
                    floor.slabs[now.index].edges[edge] = *support;
                }
            }
        });
}

Remedy moving_edges(const Floor& drawn, const Problem& problem, const Frame& axis) {
    const ElementIndex slab = problem.elements.front();
    return changing(drawn, slab, "move-edge", phrase("Move that edge of %1 onto the beam"),
                    [edges = edges_at(drawn.slabs[slab.index], problem.place), axis](Floor& floor, ElementIndex now) {
                        Polygon& outline = floor.slabs[now.index].outline;
                        for (const std::size_t edge : edges) {
                            for (const std::size_t corner : {edge, (edge + 1) % outline.size()}) {
                                outline[corner] = axis.at(axis.local(outline[corner]).x);
                            }
                        }
                    });
}

std::vector<Remedy> remedies_for(const Floor& drawn, const Problem& problem) {
    const std::string_view code = problem.code;
    const ElementIndex first = problem.elements.front();
    const ElementIndex last = problem.elements.back();
    if (code == "beams-overlap" || code == "wall-unsupported") {
        const std::optional<Remedy> shorter = shortening(drawn, last, problem.place);
        const std::optional<Remedy> other =
            shorter || first == last ? std::nullopt : shortening(drawn, first, problem.place);
        std::vector<Remedy> all{deletion(drawn, last)};
        if (shorter || other) {
            all.insert(shorter ? all.begin() : all.end(), shorter ? *shorter : *other);
        }
        return all;
    }
    if (code == "columns-overlap" || code == "slabs-overlap") {
        return {deletion(drawn, last), deletion(drawn, first, "delete-other")};
    }
    if (code == "no-support" || code == "no-clear-span" || code == "load-unsupported" || code == "no-length" ||
        code == "idle-column") {
        return {deletion(drawn, first)};
    }
    if (code == "edge-without-beam" || code == "edge-conflict") {
        return {setting_edges(drawn, problem, std::nullopt)};
    }
    if (const std::optional<Segment> axis = axis_of(drawn, last); code == "edge-off-axis" && axis) {
        return {moving_edges(drawn, problem, axis->frame()), setting_edges(drawn, problem, Support::free)};
    }
    return {};
}

} // namespace

void offer_remedies(const Floor& drawn, Problems& problems) {
    for (Problem& problem : problems) {
        if (problem.severity >= Severity::warning && problem.remedies.empty() && !problem.elements.empty()) {
            problem.remedies = remedies_for(drawn, problem);
        }
    }
}

} // namespace lajedo
