#include "core/layout/framing.hpp"

#include "core/layout/beam_ends.hpp"
#include "core/layout/disjoint_sets.hpp"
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
        : floor_(&floor), columns_(&columns), framing_(&framing), problems_(&problems), junctions_(columns.size()) {}

    void build() {
        find_meetings();
        form_lines();
        stand_on_columns();
        link_crossings();
        std::ranges::for_each(framing_->lines, [this](BeamLine& line) { merge_nodes(line); });
        number_junctions();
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
        if (!parallel(a.direction(), b.direction())) {
            if (const std::optional<Point> at = crossing(a, b)) {
                note_crossing({i, j, *at});
            }
        } else if (const std::optional<Interval> shared = shared_stretch(a, b, apart)) {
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
        } else if (std::min(distance(a.from, b), distance(a.to, b)) <= 1.5 * tolerance) {
            in_line.emplace_back(i, j);
        }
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

    /// A line whose axis passes through a column rests on it once, abreast of its centre. Junction i is column i.
    void stand_on_columns() {
        for (int column = 0; column < std::ssize(*columns_); ++column) {
            const Polygon& outline = (*columns_)[column];
            const Point centre = floor_->columns[column].at;
            std::vector<std::pair<Length, int>> carried;
            for (const int beam : framing_->beam_index.near(bounds(outline))) {
                const Segment& axis = framing_->beams[beam].axis;
                const Length off = distance(centre, axis);
                if (off <= tolerance || depth_in(outline, axis.nearest(centre)) >= -tolerance ||
                    !stretches_in(outline, axis, -tolerance).empty()) {
                    carried.emplace_back(off, beam);
                }
            }
            std::sort(carried.begin(), carried.end());
            for (auto entry = carried.begin(); entry != carried.end(); ++entry) {
                const auto line_of = [&](const auto& other) { return framing_->beams[other.second].line; };
                if (std::ranges::find(carried.begin(), entry, line_of(*entry), line_of) == entry) {
                    add_node(entry->second, centre, column);
                }
            }
            framing_->under_a_beam.push_back(!carried.empty());
        }
    }

    /// Lines that cross inside a column each rest on the column. Linking them too would clamp both.
    void note_crossing(const Crossing& crossing) {
        const std::vector<int> near = framing_->column_index.near(bounds(crossing.at).grown(tolerance));
        if (std::ranges::none_of(
                near, [&](int column) { return depth_in((*columns_)[column], crossing.at) >= -tolerance; })) {
            crossings_.push_back(crossing);
        }
        if (std::ssize(crossings_) > most_beam_crossings) {
            throw InputError(phrase("Beams meet away from the columns in more than %1 places, which is the limit. For "
                                    "ribs, use a ribbed slab.")
                                 .with(most_beam_crossings));
        }
    }

    void link_crossings() {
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

    void number_junctions() {
        int count = 0;
        const std::vector<int> numbers = junctions_.numbered(count);
        framing_->junction_columns.assign(count, -1);
        for (int column = static_cast<int>(columns_->size()) - 1; column >= 0; --column) {
            framing_->junction_columns[numbers[column]] = column;
        }
        for (BeamLine& line : framing_->lines) {
            std::ranges::for_each(line.nodes,
                                  [&](BeamNode& beam_node) { beam_node.junction = numbers[beam_node.junction]; });
        }
    }

    void form_groups() {
        auto& lines = framing_->lines;
        DisjointSets groups(lines.size());
        std::vector<int> first_line(framing_->junction_columns.size(), -1);
        for (int line = 0; line < std::ssize(lines); ++line) {
            for (const BeamNode& beam_node : lines[line].nodes) {
                if (first_line[beam_node.junction] < 0) {
                    first_line[beam_node.junction] = line;
                } else if (framing_->junction_columns[beam_node.junction] < 0) {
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
};

} // namespace

Framing frame_beams(const Floor& floor, Problems& problems) {
    Framing framing;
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
    const std::size_t reported = problems.size();
    close_gaps(floor, framing, problems);
    if (problems.size() != reported) {
        framing.beam_index = index_of_beams(framing.beams);
    }
    Framer(floor, outlines, framing, problems).build();
    if (floor.settings.beam_spans == BeamSpans::simple) {
        hinge_over_supports(framing);
    }
    if (!floor.settings.elastic_beams() || floor.columns.empty()) {
        // Elastic beams may be held by slabs, by torsion and by their columns, which only the mesh can tell.
        refuse_mechanisms(floor, framing, problems);
    }
    return framing;
}

} // namespace lajedo
