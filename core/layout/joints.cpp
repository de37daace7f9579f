#include "core/layout/joints.hpp"

#include "core/layout/stability.hpp"

namespace lajedo {

namespace {

/// The nodes at which a line ends. It may overshoot one a little.
std::array<const BeamNode*, 2> last_nodes(const Framing& framing, const BeamLine& line) {
    const auto last = [&](const BeamNode& end, const BeamNode& next) {
        const bool loose = framing.at(end).lines == 1 && !framing.at(end).held();
        return loose && magnitude(end.at - next.at) <= overshoot ? &next : &end;
    };
    return {last(line.nodes.front(), line.nodes[1]), last(line.nodes.back(), line.nodes.end()[-2])};
}

/// Marks the supports of a line among the held junctions, and holds the junctions between them. Returns whether it did.
bool span_between_held(BeamLine& line, const std::vector<bool>& held, std::vector<bool>& next, Interval& covered) {
    const auto is_held = [&](const BeamNode& beam_node) { return held[beam_node.junction]; };
    if (std::ranges::count_if(line.nodes, is_held) < 2) {
        return false;
    }
    const Interval reach{std::ranges::find_if(line.nodes, is_held)->at,
                         std::find_if(line.nodes.rbegin(), line.nodes.rend(), is_held)->at};
    if (reach.length() <= covered.length()) {
        return false;
    }
    for (BeamNode& beam_node : line.nodes) {
        const bool spanned_before = covered.from < beam_node.at && beam_node.at < covered.to;
        if (reach.from < beam_node.at && beam_node.at < reach.to && !spanned_before) {
            beam_node.hinge = held[beam_node.junction] && !line.twists;
            next[beam_node.junction] = true;
        }
    }
    covered = reach;
    return true;
}

} // namespace

void find_twisting_lines(Framing& framing) {
    std::vector<int> ending(framing.junctions.size());
    for (const BeamLine& line : framing.lines) {
        if (line.nodes.size() > 1) {
            std::ranges::for_each(last_nodes(framing, line), [&](const BeamNode* end) { ++ending[end->junction]; });
        }
    }
    for (BeamLine& line : framing.lines) {
        line.twists = framing.piece(line.beams.front()).kind == PieceKind::chord ||
                      std::ranges::any_of(line.nodes, [&](const BeamNode& node) {
                          const Junction& junction = framing.at(node);
                          return !junction.held() && junction.lines > 1 && ending[node.junction] >= junction.lines;
                      });
        for (const BeamNode& node : line.nodes) {
            framing.junctions[node.junction].rigid |= line.twists;
        }
    }
}

// Support spreads from the columns, round by round, so that no two beams each count on the other.
void hinge_over_supports(Framing& framing) {
    std::vector<bool> held;
    std::ranges::transform(framing.junctions, std::back_inserter(held), &Junction::held);
    std::vector<Interval> covered(framing.lines.size());
    for (bool spreading = true; spreading;) {
        spreading = false;
        std::vector<bool> next = held;
        for (std::size_t line = 0; line < framing.lines.size(); ++line) {
            spreading = span_between_held(framing.lines[line], held, next, covered[line]) || spreading;
        }
        held = std::move(next);
    }
}

void hinge_at_wall_ends(const Settings& settings, Framing& framing) {
    // A mesh has the real fixity of a shaped column.
    const auto on_a_wall = [&](int beam) {
        const Piece& piece = framing.piece(beam);
        return piece.stands_on && (piece.stands_on->kind == ElementKind::bearing_wall || !settings.elastic_beams());
    };
    std::vector<BeamNode*> hinged;
    for (BeamLine& line : framing.lines) {
        for (std::size_t node = 1; node + 1 < line.nodes.size() && line.beams.size() > 1 && !line.twists; ++node) {
            BeamNode& own = line.nodes[node];
            if (!own.hinge && on_a_wall(framing.beam_at(line, own.at - closable_gap)) !=
                                  on_a_wall(framing.beam_at(line, own.at + closable_gap))) {
                own.hinge = true;
                hinged.push_back(&own);
            }
        }
    }
    const std::vector<double> movements = hinged.empty() ? std::vector<double>{} : free_movements(framing);
    for (BeamNode* node : hinged) {
        node->hinge = movements[node[-1].junction] == 0 && movements[node[1].junction] == 0;
    }
}

} // namespace lajedo
