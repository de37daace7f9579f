#include "core/edit/curves.hpp"

#include "core/model/turning_stairs.hpp"

namespace lajedo {

namespace {

Length distance_to(const std::vector<Point>& chain, Point p) {
    Length nearest = unit::m(1e9);
    for (std::size_t link = 0; link + 1 < chain.size(); ++link) {
        nearest = std::min(nearest, distance(p, edge_of(chain, link)));
    }
    return nearest;
}

/// 1 if two arcs are the same, -1 if one is the other reversed, and otherwise 0.
double sense_along(const Arc& arc, const Arc& other, Length slack) {
    const auto meet = [&](Point from, Point to) {
        return std::max({distance(from, arc.from), distance(to, arc.to), distance(other.at(0.5), arc.at(0.5))}) <=
               slack;
    };
    return meet(other.from, other.to) ? 1 : meet(other.to, other.from) ? -1 : 0;
}

} // namespace

std::optional<Arc> line_at(const Floor& floor, Point p, Length reach) {
    std::optional<Arc> found;
    const auto offer = [&](const Arc& arc, Length half_width) {
        if (const Length away = distance_to(arc.points(), p) - half_width; away < reach) {
            reach = away;
            found = arc;
        }
    };
    std::ranges::for_each(floor.beams, [&](const Beam& beam) { offer(beam.arc(), beam.width / 2.0); });
    for (const Slab& slab : floor.slabs) {
        for (int edge = 0; edge < std::ssize(slab.outline) && !is_a_stair(slab); ++edge) {
            offer(slab.edge(edge), {});
        }
    }
    return found;
}

void bend(Floor& floor, const Arc& line, Length bow) {
    Length slack = 2.0 * tolerance;
    for (Beam& beam : floor.beams) {
        if (const double sense = sense_along(line, beam.arc(), 2.0 * tolerance); sense != 0) {
            beam.bow = bow == Length{} ? bow : sense * bow;
            slack = std::max(slack, beam.width); // a slab may be drawn to its face
        }
    }
    for (Slab& slab : floor.slabs) {
        for (int edge = 0; edge < std::ssize(slab.outline); ++edge) {
            if (const double sense = sense_along(line, slab.edge(edge), slack); sense != 0) {
                set_bow(slab, edge, sense * bow);
            }
        }
    }
}

void set_bow(Slab& slab, int edge, Length bow) {
    slab.bows.erase(edge);
    if (bow != Length{}) {
        slab.bows[edge] = bow;
    }
}

void follow_curved_beams(const Floor& floor, Slab& slab) {
    const Polygon chords = slab.outline;
    const std::size_t count = chords.size();
    std::vector<bool> on_a_curve(count);
    for (const Beam& beam : floor.beams) {
        const std::vector<Point> chain = beam.arc().points();
        const auto is_on = [&](std::size_t edge) {
            return distance_to(chain, edge_of(chords, edge % count).middle()) <= 2.0 * tolerance;
        };
        for (std::size_t corner = 0; corner < count && chain.size() > 2; ++corner) {
            on_a_curve[corner] = on_a_curve[corner] || (is_on(corner) && is_on(corner + count - 1));
        }
    }
    if (std::ranges::count(on_a_curve, false) < 2) {
        return;
    }
    slab.outline.clear();
    for (std::size_t corner = 0; corner < count; ++corner) {
        std::size_t next = corner + 1;
        while (on_a_curve[next % count]) {
            ++next;
        }
        if (!on_a_curve[corner] && next > corner + 1) {
            slab.bows[static_cast<int>(slab.outline.size())] =
                Arc::through(chords[corner], chords[(corner + next) / 2 % count], chords[next % count]).bow;
        }
        if (!on_a_curve[corner]) {
            slab.outline.push_back(chords[corner]);
        }
    }
}

} // namespace lajedo
