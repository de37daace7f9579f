#include "core/layout/framing.hpp"

#include "core/geometry/disjoint_sets.hpp"
#include "core/layout/joints.hpp"
#include "core/layout/stability.hpp"
#include "core/model/limits.hpp"
#include "core/text/input_error.hpp"

namespace lajedo {
namespace {

SpatialIndex index_of_beams(const std::vector<FramedBeam>& beams) {
    std::vector<Segment> axes;
    std::ranges::transform(beams, std::back_inserter(axes), &FramedBeam::axis);
    return {axes, tolerance};
}

/// Builds the lines and the junctions of a framing whose axes are final.
class Framer {
public:
    Framer(const Floor& floor, const std::vector<Polygon>& columns, Framing& framing, Problems& problems)
        : floor_(&floor), columns_(&columns), framing_(&framing), problems_(&problems), junctions_(columns.size()),
          carried_(columns.size()) {}

    void build() {
        find_meetings();
        form_lines();
        stand_on_columns();
        link_crossings();
        std::ranges::for_each(framing_->lines, [this](BeamLine& line) { merge_nodes(line); });
        number_junctions();
        find_twisting_lines(*framing_);
        form_groups();
    }

private:
    struct Crossing {
        int first;
        int second;
        Point at;
    };

    void find_meetings() {
        const auto& beams = framing_->beams;
        DisjointSets lines(beams.size());
        std::vector<std::pair<int, int>> in_line;
        for (int i = 0; i < std::ssize(beams); ++i) {
            const Segment& axis = beams[i].axis;
            for (const int j : neighbours(axis)) {
                if (j > i) {
                    meet(i, j, in_line);
                }
            }
        }
        for (const auto& [i, j] : in_line) {
            if (!doubled_.contains(i) && !doubled_.contains(j)) {
                lines.join(i, j);
            }
        }
        int count = 0;
        const std::vector<int> numbers = lines.numbered(count);
        framing_->lines.resize(count);
        for (int i = 0; i < std::ssize(beams); ++i) {
            framing_->beams[i].line = numbers[i];
            framing_->lines[numbers[i]].beams.push_back(i);
        }
    }

    [[nodiscard]] std::vector<int> neighbours(const Segment& axis) const {
        return framing_->beam_index.near(bounds(axis).grown(unit::cm(75)));
    }

    void meet(int i, int j, std::vector<std::pair<int, int>>& in_line) {
        const Segment& a = framing_->beams[i].axis;
        const Segment& b = framing_->beams[j].axis;
        const Length apart = (floor_->beams[i].width + floor_->beams[j].width) / 2.0 - tolerance;
        const bool in_a_row = parallel(a.direction(), b.direction());
        const std::optional<Point> at = in_a_row ? std::nullopt : crossing(a, b);
        const std::optional<Interval> shared = in_a_row ? shared_stretch(a, b, apart) : std::nullopt;
        if (!meet_in_height(floor_->beams[i], floor_->beams[j])) {
            for (const int beam : {i, j}) {
                framing_->beams[beam].apart |= floor_->beams[beam].level && (at || shared);
            }
        } else if (at) {
            note_crossing({i, j, *at});
        } else if (shared && !within_a_column(i, j, *shared)) {
            const std::size_t known = doubled_.size();
            doubled_.insert({i, j});
            if (doubled_.size() == known) {
                return; // a pile of beams would otherwise give a problem for every pair
            }
            problems_->push_back(
                {Severity::refusal,
                 "beams-overlap",
                 {{ElementKind::beam, i}, {ElementKind::beam, j}},
                 bounds(Segment{a.frame().at(shared->from), a.frame().at(shared->to)}),
                 phrase("%1 and %2 overlap along %3. Delete or shorten one of them.")
                     .with(floor_->beams[i].name, floor_->beams[j].name, brief(shared->length(), unit::m))});
        } else if (in_a_row && !shared && std::min(distance(a.from, b), distance(a.to, b)) <= 1.5 * tolerance) {
            if (piece(i).of_a_beam() && piece(j).of_a_beam()) {
                in_line.emplace_back(i, j);
            } else {
                note_crossing({i, j, distance(a.from, b) < distance(a.to, b) ? a.from : a.to});
            }
        }
    }

    [[nodiscard]] const Piece& piece(int beam) const { return framing_->piece(beam); }
    [[nodiscard]] bool is_an_arm(int beam) const {
        return piece(beam).kind != PieceKind::link && piece(beam).stands_on_a(ElementKind::column) >= 0;
    }

    /// Beams that are well out of line may pass each other inside their column.
    [[nodiscard]] bool within_a_column(int i, int j, Interval shared) const {
        const Frame frame = framing_->beams[i].axis.frame();
        const Length margin = floor_->beams[i].width / 2.0 + closable_gap;
        return piece(i).element.kind == ElementKind::column || piece(j).element.kind == ElementKind::column ||
               (distance(frame.at(shared.middle()), framing_->beams[j].axis) > 2.0 * tolerance &&
                std::ranges::any_of(framing_->column_index.near(bounds(frame.at(shared.middle())).grown(margin)),
                                    [&](int column) {
                                        return std::min(depth_in((*columns_)[column], frame.at(shared.from)),
                                                        depth_in((*columns_)[column], frame.at(shared.to))) >= -margin;
                                    }));
    }

    void form_lines() {
        for (BeamLine& line : framing_->lines) {
            const Frame frame = framing_->beams[line.beams[0]].axis.frame();
            std::ranges::sort(line.beams, {},
                              [&](int beam) { return raw(frame.local(framing_->beams[beam].axis.middle()).x); });
            Length reached;
            line.nodes.push_back({reached, junctions_.add()});
            for (const int index : line.beams) {
                FramedBeam& beam = framing_->beams[index];
                beam.reversed = dot(beam.axis.direction(), frame.along) < 0;
                beam.stretch = {reached, reached + beam.axis.length()};
                reached = beam.stretch.to;
                line.nodes.push_back({reached, junctions_.add()});
            }
        }
    }

    void add_node(int index, Point at, int junction) {
        const FramedBeam& beam = framing_->beams[index];
        framing_->lines[beam.line].nodes.push_back(
            {beam.on_line(distance(beam.axis.from, beam.axis.nearest(at))), junction});
    }

    /// The beams that touch a column, the nearest to its centre first. Those that meet its arms rest on them instead.
    [[nodiscard]] std::vector<std::pair<Length, int>> beams_on(int column) const {
        const Polygon& outline = (*columns_)[column];
        const std::vector<int> near = framing_->beam_index.near(bounds(outline).grown(unit::cm(75)));
        const auto meets_an_arm = [&](int beam) {
            return std::ranges::any_of(near, [&, &axis = framing_->beams[beam].axis](int arm) {
                const Segment& own = framing_->beams[arm].axis;
                return is_an_arm(arm) && piece(arm).stands_on_a(ElementKind::column) == column && !is_an_arm(beam) &&
                       (crossing(axis, own) ||
                        std::min(distance(axis.from, own), distance(axis.to, own)) <= 1.5 * tolerance);
            });
        };
        std::vector<std::pair<Length, int>> found;
        for (const int beam : near) {
            const Length off = distance(floor_->columns[column].at, framing_->beams[beam].axis);
            const bool shaped = floor_->columns[column].shaped();
            if (((off <= tolerance && !shaped) ||
                 contact(framing_->concrete(beam), floor_->beams[beam].width, outline)) &&
                !(shaped && meets_an_arm(beam))) {
                found.emplace_back(off, beam);
            }
        }
        std::sort(found.begin(), found.end());
        return found;
    }

    /// A line that touches a column rests on it once, abreast of its centre. Junction i is column i.
    void stand_on_columns() {
        for (int column = 0; column < std::ssize(*columns_); ++column) {
            std::vector<int>& lines = carried_[column];
            for (const auto& [off, beam] : beams_on(column)) {
                if (std::ranges::count(lines, framing_->beams[beam].line) == 0) {
                    lines.push_back(framing_->beams[beam].line);
                    if (!is_an_arm(beam)) {
                        add_node(beam, floor_->columns[column].at, column);
                    }
                }
            }
            framing_->under_a_beam.push_back(!lines.empty());
        }
    }

    /// Lines that cross in or against a column each rest on the column. Linking them too would clamp both.
    [[nodiscard]] bool on_one_column(const Crossing& crossing) const {
        const Length margin =
            std::max(floor_->beams[crossing.first].width, floor_->beams[crossing.second].width) / 2.0 + closable_gap;
        return !is_an_arm(crossing.first) && !is_an_arm(crossing.second) &&
               std::ranges::any_of(framing_->column_index.near(bounds(crossing.at).grown(margin)), [&](int column) {
                   const auto rests = [&](int beam) {
                       return std::ranges::count(carried_[column], framing_->beams[beam].line) > 0;
                   };
                   return rests(crossing.first) && rests(crossing.second) &&
                          depth_in((*columns_)[column], crossing.at) >= -margin;
               });
    }

    void note_crossing(const Crossing& crossing) {
        crossings_.push_back(crossing);
        // Those at columns are dropped later. So many more are not at columns.
        limit_crossings(most_beam_crossings + 16 * std::ssize(*columns_));
    }

    void limit_crossings(std::ptrdiff_t most) const {
        if (std::ssize(crossings_) > most) {
            throw InputError(phrase("Beams meet away from the columns in more than %1 places, which is the limit. For "
                                    "ribs, use a ribbed slab.")
                                 .with(most_beam_crossings));
        }
    }

    void link_crossings() {
        std::erase_if(crossings_, [this](const Crossing& crossing) { return on_one_column(crossing); });
        limit_crossings(most_beam_crossings);
        for (const Crossing& crossing : crossings_) {
            const int junction = junctions_.add();
            add_node(crossing.first, crossing.at, junction);
            add_node(crossing.second, crossing.at, junction);
        }
    }

    void merge_nodes(BeamLine& line) {
        std::ranges::sort(line.nodes, {}, [](const BeamNode& beam_node) { return raw(beam_node.at); });
        const Length end = line.nodes.back().at;
        std::size_t kept = 1;
        for (std::size_t i = 1; i < line.nodes.size(); ++i) {
            if (line.nodes[i].at - line.nodes[kept - 1].at <= closable_gap) {
                junctions_.join(line.nodes[i].junction, line.nodes[kept - 1].junction);
            } else {
                line.nodes[kept++] = line.nodes[i];
            }
        }
        line.nodes.resize(kept);
        line.nodes.back().at = end;
    }

    /// Calls `visit(node, support)` for each node on a beam that stands on a wall or on an arm of a column.
    template <class Visitor>
    void for_each_standing_node(Visitor visit) const {
        for (int beam = 0; beam < std::ssize(framing_->beams); ++beam) {
            const FramedBeam& framed = framing_->beams[beam];
            const Interval stretch{framed.stretch.from - closable_gap, framed.stretch.to + closable_gap};
            for (const BeamNode& beam_node : framing_->lines[framed.line].nodes) {
                if (!piece(beam).stands_on) {
                    break;
                }
                if (stretch.holds(beam_node.at)) {
                    visit(beam_node, piece(beam));
                }
            }
        }
    }

    void number_junctions() {
        for_each_standing_node([this](const BeamNode& beam_node, const Piece& standing) {
            if (const int column = standing.stands_on_a(ElementKind::column); column >= 0) {
                junctions_.join(beam_node.junction, column);
            }
        });
        int count = 0;
        const std::vector<int> numbers = junctions_.numbered(count);
        std::vector<Junction>& junctions = framing_->junctions;
        junctions.resize(count);
        for (int column = static_cast<int>(columns_->size()) - 1; column >= 0; --column) {
            junctions[numbers[column]].column = column;
        }
        for (BeamLine& line : framing_->lines) {
            for (BeamNode& beam_node : line.nodes) {
                beam_node.junction = numbers[beam_node.junction];
                ++junctions[beam_node.junction].lines;
            }
        }
        for_each_standing_node([&](const BeamNode& beam_node, const Piece& standing) {
            if (Junction& junction = junctions[beam_node.junction]; !junction.held()) {
                junction.wall = standing.stands_on_a(ElementKind::bearing_wall);
            }
        });
    }

    void form_groups() {
        auto& lines = framing_->lines;
        DisjointSets groups(lines.size());
        std::vector<int> first_line(framing_->junctions.size(), -1);
        for (int line = 0; line < std::ssize(lines); ++line) {
            for (const BeamNode& beam_node : lines[line].nodes) {
                if (first_line[beam_node.junction] < 0) {
                    first_line[beam_node.junction] = line;
                } else if (!framing_->at(beam_node).held() || framing_->at(beam_node).rigid) {
                    groups.join(line, first_line[beam_node.junction]);
                }
            }
        }
        int count = 0;
        const std::vector<int> numbers = groups.numbered(count);
        framing_->group_sound.assign(count, true);
        for (std::size_t line = 0; line < lines.size(); ++line) {
            lines[line].group = numbers[line];
        }
        for (const int beam : doubled_) {
            framing_->group_sound[lines[framing_->beams[beam].line].group] = false;
        }
        refuse_overlapping_columns();
    }

    void refuse_overlapping_columns() {
        std::vector<bool> overlapping(columns_->size());
        for (int i = 0; i < std::ssize(*columns_); ++i) {
            const Box box = bounds((*columns_)[i]);
            for (const int j : framing_->column_index.near(box)) {
                if (j <= i || (overlapping[i] && overlapping[j]) || !overlap((*columns_)[i], (*columns_)[j])) {
                    continue;
                }
                overlapping[i] = overlapping[j] = true;
                problems_->push_back(problem_about(*floor_, {{ElementKind::column, i}, {ElementKind::column, j}},
                                                   Severity::refusal, "columns-overlap",
                                                   phrase("Columns %1 overlap. Delete or move one of them.")));
            }
            for (const int beam : overlapping[i] ? framing_->beam_index.near(box) : std::vector<int>{}) {
                framing_->group_sound[framing_->lines[framing_->beams[beam].line].group] = false;
            }
        }
    }

    const Floor* floor_;
    const std::vector<Polygon>* columns_;
    Framing* framing_;
    Problems* problems_;
    DisjointSets junctions_;
    std::vector<Crossing> crossings_;
    std::set<int> doubled_;
    std::vector<std::vector<int>> carried_; ///< by column: the lines that rest on it
};

} // namespace

std::vector<Point> Framing::path_of(int drawn_beam) const {
    std::vector<Point> path{concrete(drawn_beam).from};
    for (const int beam : origins.by_beam[drawn_beam]) {
        if (piece(beam).kind == PieceKind::chord || beam == origins.by_beam[drawn_beam].back()) {
            path.push_back(concrete(beam).to);
        }
    }
    return path;
}

Framing frame_beams(const AxisModel& model, Problems& problems) {
    const Floor& floor = model.floor;
    Framing framing;
    framing.origins = model.origins;
    for (const Beam& beam : floor.beams) {
        framing.beams.push_back({.axis = beam.axis()});
    }
    std::vector<Polygon> outlines;
    std::vector<Box> boxes;
    boxes.reserve(floor.columns.size());
    for (const Column& column : floor.columns) {
        boxes.push_back(bounds(outlines.emplace_back(column.outline())));
    }
    framing.column_index = SpatialIndex(boxes);
    framing.beam_index = index_of_beams(framing.beams);
    Framer(floor, outlines, framing, problems).build();
    if (floor.settings.beam_spans == BeamSpans::simple) {
        hinge_over_supports(framing);
    }
    hinge_at_wall_ends(floor.settings, framing);
    // Elastic beams may be held by slabs, by torsion and by their columns, which only the mesh can tell.
    if (!floor.settings.elastic_beams() || (floor.columns.empty() && floor.bearing_walls.empty())) {
        refuse_mechanisms(floor, framing, problems);
    }
    return framing;
}

} // namespace lajedo
