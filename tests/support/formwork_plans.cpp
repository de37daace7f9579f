#include "tests/support/formwork_plans.hpp"

#include "core/model/elements.hpp"
#include "core/text/text.hpp"
#include "tests/support/dice.hpp"
#include "tests/support/dxf_text.hpp"
#include "tests/support/floors.hpp"

namespace lajedo::test {
namespace {

using unit::cm;

constexpr Length letter_size = cm(12);

class Draughtsman {
public:
    Draughtsman(const Floor& floor, const PlanStyle& style) : floor_(&floor), style_(style) {
        for (int beam = 0; beam < std::ssize(floor.beams); ++beam) {
            beam_grounds_.push_back(footprint(floor, {ElementKind::beam, beam}));
        }
        std::ranges::transform(floor.columns, std::back_inserter(column_grounds_),
                               [](const Column& column) { return column.outline(); });
        along_ = floor.beams.empty() ? Direction{} : nearest_to_x(floor.beams[0].axis().direction());
    }

    [[nodiscard]] const std::string& entities() const { return entities_; }

    void draw_beam(int index) {
        const Beam& beam = floor_->beams[index];
        for (std::size_t edge = 0; edge < beam_grounds_[index].size(); ++edge) {
            clear_parts(plan_layer::beams, edge_of(beam_grounds_[index], edge), index);
        }
        const Segment axis = beam.axis().direction().x < -0.01 ? Segment{beam.to, beam.from} : beam.axis();
        const Frame frame = axis.frame();
        if (!beam.name.ends_with('b')) {
            label(plan_layer::beam_labels, {frame.at(cm(60), beam.width / 2.0 + cm(5)), frame.along}, beam.name,
                  section(beam.width, beam.height), false);
        }
        if (style_.section_marks && index % 3 == 1 && axis.length() > unit::m(2.8)) {
            // The section of the beam and the slab, laid flat on the plan.
            const Frame mark{frame.at(cm(200)), frame.along};
            const Length half = beam.width / 2.0;
            polyline(index % 2 == 0 ? plan_layer::columns : plan_layer::beams,
                     {mark.at({}, -cm(45)), mark.at(cm(10), -cm(45)), mark.at(cm(10), -half),
                      mark.at(beam.height, -half), mark.at(beam.height, half), mark.at(cm(10), half),
                      mark.at(cm(10), cm(45)), mark.at({}, cm(45))});
        }
    }

    void draw_column(const Column& column) {
        using enum PlanStyle::Columns;
        const Polygon outline = column.outline();
        if (column.round) {
            entity("CIRCLE", plan_layer::columns, place(10, column.at) + "40\n" + number(column.size_x / 2.0));
        } else if (style_.columns == loose_lines) {
            for (std::size_t edge = 0; edge < outline.size(); ++edge) {
                line(plan_layer::columns, edge_of(outline, edge));
            }
        } else {
            polyline(plan_layer::columns, outline);
        }
        if (style_.columns == filled && outline.size() == 4) {
            entity("SOLID", plan_layer::columns,
                   place(10, outline[0]) + place(11, outline[1]) + place(12, outline[3]) + place(13, outline[2]));
        }
        const Frame slope{column.at, direction_at(column.angle + unit::degree(45))};
        for (int step = -8; step <= 8 && (style_.columns == hatched || style_.columns == loose_lines); ++step) {
            const Segment stroke{slope.at(-unit::m(2), cm(7.3 * step + 2)), slope.at(unit::m(2), cm(7.3 * step + 2))};
            for (const Interval& inside : stretches_in(outline, stroke, {})) {
                line(plan_layer::columns, {stroke.frame().at(inside.from), stroke.frame().at(inside.to)});
            }
        }
        Box box;
        std::ranges::for_each(outline, [&](Point p) { box.add(Frame{column.at, along_}.local(p)); });
        const Frame corner{Frame{column.at, along_}.at(box.high.x + cm(8), box.low.y - cm(22)), along_};
        const std::string size =
            column.round ? "%%c" + dimension(column.size_x) : section(column.size_x, column.size_y);
        label(plan_layer::column_labels, corner, column.name, column.shaped() || style_.wording == 0 ? "" : size, true);
    }

    void draw_slab(const Slab& slab) {
        const std::string thickness =
            std::array{"h=", "h = ", "d=", "e="}.at(style_.wording) + dimension(slab.thickness);
        label(plan_layer::slab_labels, {inner_point(slab.outline) - along_ * cm(30), along_}, slab.name, thickness,
              true);
        for (std::size_t edge = 0; edge < slab.outline.size(); ++edge) {
            const Segment side = edge_of(slab.outline, edge);
            if (std::ranges::none_of(floor_->beams, [&](const Beam& beam) {
                    return shared_stretch(side, beam.axis(), cm(20)).has_value();
                })) {
                clear_parts(style_.edges_with_beams ? plan_layer::beams : plan_layer::slab_edges, side, -1);
            }
        }
    }

    void draw_cross(const Polygon& corners) {
        const Polygon inside = grown(corners, -cm(10));
        line(plan_layer::crosses, {inside[0], inside[2]});
        line(plan_layer::crosses, {inside[1], inside[3]});
    }

    void draw_dimensions() {
        const Box box = bounds(*floor_);
        for (const Column& column : floor_->columns) {
            line(plan_layer::dimensions, {{column.at.x, box.low.y - cm(90)}, {column.at.x, box.low.y - cm(130)}});
        }
        line(plan_layer::dimensions, {box.low - point_m(0, 1.2), {box.high.x, box.low.y - cm(120)}});
        text(plan_layer::dimensions, {{box.centre().x, box.low.y - cm(115)}, {}}, fixed(cm.of(box.width()), 0));
        line(plan_layer::dimensions,
             {{box.low.x - cm(150), box.centre().y + cm(70)}, {box.high.x + cm(150), box.centre().y + cm(70)}});
    }

    void draw_sheet() {
        const char* layer = style_.sheet_with_beams ? plan_layer::beams : plan_layer::sheet;
        const Box box = bounds(*floor_);
        const Frame paper{box.low - point_m(5, 9), {}};
        const Length width = box.width() + unit::m(20);
        const Length height = box.height() + unit::m(14);
        for (const Length& margin : {Length{}, cm(50)}) {
            polyline(layer, rectangle(paper, {margin, width - margin}, {margin, height - margin}));
        }
        for (int row = 2; row < 8; ++row) {
            line(layer, {paper.at(width - unit::m(9), cm(50.0 * row)), paper.at(width - cm(50), cm(50.0 * row))});
        }
        line(layer, {paper.at(width - unit::m(9), cm(50)), paper.at(width - unit::m(9), cm(350))});
        text(plan_layer::sheet, {paper.at(width - cm(880), cm(315)), {}}, "PLANTA DE FORMAS");
        // A section through two beams and the slab between them, on their columns.
        const Frame cut{paper.at(unit::m(5), unit::m(5)), {}};
        polyline(layer, rectangle(cut, {{}, unit::m(6)}, {-cm(12), {}}));
        for (const Length& x : {Length{}, cm(581)}) {
            polyline(layer, rectangle(cut, {x, x + cm(19)}, {-unit::m(3), -cm(12)}));
        }
        text(plan_layer::sheet, {cut.at(unit::m(2), cm(40)), {}}, "CORTE A-A");
    }

private:
    [[nodiscard]] std::string number(Length length) const {
        return fixed(unit::m.of(length) / style_.metres_per_unit, 4, true) + '\n';
    }

    [[nodiscard]] std::string place(int code, Point p) const {
        return std::to_string(code) + '\n' + number(p.x) + std::to_string(code + 10) + '\n' + number(p.y);
    }

    void entity(const std::string& type, const char* layer, const std::string& data) {
        entities_ += "0\n" + type + "\n8\n" + layer + '\n' + data;
    }

    void line(const char* layer, const Segment& ends) {
        entity("LINE", layer, place(10, ends.from) + place(11, ends.to));
    }

    void polyline(const char* layer, const Polygon& corners) {
        entity("POLYLINE", layer, "66\n1\n70\n1\n");
        std::ranges::for_each(corners, [&](Point corner) { entity("VERTEX", layer, place(10, corner)); });
        entity("SEQEND", layer, "");
    }

    void text(const char* layer, const Frame& at, const std::string& words) {
        entity("TEXT", layer,
               place(10, at.origin) + "40\n" + number(letter_size) + "1\n" + words + "\n50\n" +
                   fixed(std::atan2(at.along.y, at.along.x) / unit::degree.size, 3, true) + '\n');
    }

    /// In Portugal sizes are in metres.
    [[nodiscard]] std::string dimension(Length size) const {
        return style_.wording == 3 ? fixed(unit::m.of(size), 2) : fixed(cm.of(size), 0);
    }

    [[nodiscard]] std::string section(Length width, Length height) const {
        const std::string both = dimension(width) + (style_.wording % 2 == 0 ? "/" : "x") + dimension(height);
        return style_.wording % 2 == 0 ? both : '(' + both + ')';
    }

    void label(const char* layer, const Frame& at, const std::string& name, const std::string& size, bool stacks) {
        if (style_.wording != 2 || size.empty()) {
            text(layer, at, size.empty() ? name : name + ' ' + size);
            return;
        }
        text(layer, at, name);
        const Point next =
            stacks ? at.at({}, -1.5 * letter_size) : at.at(letter_size * (static_cast<double>(name.size()) + 0.5));
        text(layer, {next, at.along}, size);
    }

    /// Draws what is not hidden in other concrete.
    void clear_parts(const char* layer, const Segment& whole, int own_beam) {
        std::vector<Interval> hidden;
        const auto hide = [&](const Polygon& ground, Length margin) {
            if (bounds(ground).grown(cm(1)).meets(bounds(whole))) {
                std::ranges::copy(stretches_in(ground, whole, margin), std::back_inserter(hidden));
            }
        };
        for (int beam = 0; beam < std::ssize(beam_grounds_); ++beam) {
            if (beam != own_beam) {
                hide(beam_grounds_[beam], unit::mm(1));
            }
        }
        for (const Polygon& ground : column_grounds_) {
            hide(ground, unit::mm(style_.faces_along_columns ? 1 : -1));
        }
        for (const Interval& part : remainder({{}, whole.length()}, hidden)) {
            line(layer, {whole.frame().at(part.from), whole.frame().at(part.to)});
        }
    }

    const Floor* floor_;
    PlanStyle style_;
    std::vector<Polygon> beam_grounds_;
    std::vector<Polygon> column_grounds_;
    Direction along_;
    std::string entities_;
};

/// Builds on a grid of faces. Beams and columns lie to one side of each grid line, flush with it.
class Builder {
public:
    explicit Builder(unsigned seed) : dice_(seed) {
        for (int axis = 0; axis < 2; ++axis) {
            const int count = 3 + dice_.below(2);
            for (int line = 0; line < count; ++line) {
                const double side = line == 0 || (line + 1 < count && dice_.one_in(2)) ? 1 : -1;
                grid_.at(axis).push_back({line == 0 ? 0 : grid_.at(axis).back().face + dice_.between(3.2, 5), side});
            }
        }
        // Two beams cross here with no column.
        bare_ = dice_.one_in(3) ? std::array{1, 1} : std::array{-1, -1};
    }

    BuiltFloor build() {
        for (int axis = 0; axis < 2; ++axis) {
            for (int line = 0; line < count(1 - axis); ++line) {
                add_beams(axis, line);
            }
        }
        for (int row = 0; row < count(1); ++row) {
            for (int place = 0; place < count(0); ++place) {
                add_post(place, row);
                if (row > 0 && place > 0) {
                    fill_bay(place, row);
                }
            }
        }
        if (dice_.one_in(2)) {
            const double y = axis_of(0, 0, 1);
            add_panel(middle(0, 0) + 0.8, y - dice_.between(0.9, 1.3), middle(0, 1) - 0.6, y);
        }
        const double degrees = dice_.one_in(4) ? dice_.between(-40, 40) : 0;
        const Point offset = point_m(dice_.between(5, 30), dice_.between(9, 30));
        built_.floor = transformed(built_.floor, degrees, false, offset);
        for (Polygon& corners : built_.voids) {
            std::ranges::for_each(corners,
                                  [&](Point& p) { p = Frame{offset, direction_at(unit::degree(degrees))}.at(p); });
        }
        return built_;
    }

private:
    struct GridLine {
        double face;
        double side;
    };

    template <class... Values>
    double one_of(Values... values) {
        return std::array{static_cast<double>(values)...}.at(dice_.below(sizeof...(values)));
    }

    [[nodiscard]] int count(int axis) const { return static_cast<int>(grid_.at(axis).size()); }
    [[nodiscard]] double middle(int axis, int line) const {
        return grid_.at(axis)[line].face + 0.09 * grid_.at(axis)[line].side;
    }
    /// Of the beam that runs along `axis` on a line, in the span before a node.
    [[nodiscard]] double axis_of(int axis, int line, int node) const { return axes_.at({axis, line, node}); }

    Beam& add_member(int axis, double across, double from, double to, double width) {
        Beam& beam = built_.floor.beams.emplace_back();
        beam = {"V" + std::to_string(++beams_named_), axis == 0 ? point_m(from, across) : point_m(across, from),
                axis == 0 ? point_m(to, across) : point_m(across, to), unit::m(width), cm(one_of(40, 45, 50, 60))};
        return beam;
    }

    void add_beams(int axis, int line) {
        const GridLine& own = grid_.at(1 - axis)[line];
        double previous_width = 0;
        for (int first = 0, last = 1; last < count(axis); ++last) {
            const bool on_column = (axis == 0 ? std::array{last, line} : std::array{line, last}) != bare_;
            if (last + 1 < count(axis) && !(on_column && dice_.one_in(2))) {
                continue;
            }
            const double width = one_of(12, 14, 14, 19, 19, 20, 25) / 100;
            const double across = own.face + own.side * (width / 2 + (dice_.one_in(3) ? one_of(2, 3, 5) / 100 : 0));
            const bool goes_on = first > 0 && width != previous_width && dice_.one_in(3) &&
                                 !built_.floor.beams.back().name.ends_with('b');
            const Beam before = goes_on ? built_.floor.beams.back() : Beam{};
            Beam& beam = add_member(axis, across, middle(axis, first), middle(axis, last), width);
            beam.name = goes_on ? before.name + 'b' : beam.name;
            beam.height = goes_on ? before.height : beam.height;
            while (first < last) {
                axes_[{axis, line, ++first}] = across;
            }
            previous_width = width;
        }
    }

    void add_post(int place, int row) {
        if (std::array{place, row} == bare_) {
            return;
        }
        const auto [x, towards_x] = grid_[0][place];
        const auto [y, towards_y] = grid_[1][row];
        Column column{"P" + std::to_string(built_.floor.columns.size() + 1)};
        std::array sizes{one_of(19, 20, 25) / 100, one_of(30, 40, 50) / 100};
        if (dice_.one_in(2)) {
            std::swap(sizes[0], sizes[1]);
        }
        column.at = point_m(x + towards_x * sizes[0] / 2, y + towards_y * sizes[1] / 2);
        column.size_x = unit::m(sizes[0]);
        column.size_y = unit::m(sizes[1]);
        if (dice_.one_in(10)) {
            column = {column.name, point_m(x + towards_x * 0.12, y + towards_y * 0.12), cm(45), cm(45), {}, true};
        } else if (place == 0 && row == 0 && dice_.one_in(3)) {
            column.at = point_m(x, y);
            column.set_shape({point_m(0, 0), point_m(0.55, 0), point_m(0.55, 0.2), point_m(0.2, 0.2), point_m(0.2, 0.5),
                              point_m(0, 0.5)});
        }
        built_.floor.columns.push_back(column);
    }

    void add_panel(double x0, double y0, double x1, double y1) {
        built_.floor.slabs.push_back({"L" + std::to_string(built_.floor.slabs.size() + 1),
                                      {point_m(x0, y0), point_m(x1, y0), point_m(x1, y1), point_m(x0, y1)},
                                      cm(one_of(10, 12, 14))});
    }

    void fill_bay(int place, int row) {
        double left = axis_of(1, place - 1, row);
        const double right = axis_of(1, place, row);
        const double bottom = axis_of(0, row - 1, place);
        const double top = axis_of(0, row, place);
        // A beam on beams. Those of neighbouring rows would be in line only by chance, so every other row has none.
        if (row % 2 == 1 && right - left > 4.2 && dice_.one_in(2)) {
            const double x = right - dice_.between(1.2, 1.5);
            add_member(1, x, bottom, top, 0.12);
            add_panel(std::exchange(left, x), bottom, x, top);
        }
        if (dice_.one_in(8) && row > 1) {
            built_.voids.push_back(
                {point_m(left, bottom), point_m(right, bottom), point_m(right, top), point_m(left, top)});
        } else {
            add_panel(left, bottom, right, top);
        }
    }

    Dice dice_;
    std::array<std::vector<GridLine>, 2> grid_;
    std::array<int, 2> bare_{};
    std::map<std::array<int, 3>, double> axes_;
    int beams_named_ = 0;
    BuiltFloor built_;
};

bool same_ground(const Polygon& a, const Polygon& b, Length slack) {
    const auto on_edge_of = [slack](const Polygon& points, const Polygon& outline) {
        return std::ranges::all_of(points, [&](Point p) { return magnitude(depth_in(outline, p)) <= slack; });
    };
    return on_edge_of(a, b) && on_edge_of(b, a);
}

bool same_element(const Column& traced, const Column& expected) {
    return traced.round == expected.round && traced.shaped() == expected.shaped() &&
           same_ground(traced.outline(), expected.outline(), unit::mm(4));
}

bool same_element(const Beam& traced, const Beam& expected) {
    const Frame frame = expected.axis().frame();
    const Point from = frame.local(traced.from);
    const Point to = frame.local(traced.to);
    const Interval ends = between(from.x, to.x);
    return magnitude(traced.width - expected.width) < unit::mm(0.1) &&
           magnitude(traced.height - expected.height) < unit::mm(0.1) &&
           std::max(magnitude(from.y), magnitude(to.y)) < unit::mm(2) && magnitude(ends.from) < cm(17) &&
           magnitude(ends.to - expected.axis().length()) < cm(17);
}

bool same_element(const Slab& traced, const Slab& expected) {
    return magnitude(traced.thickness - expected.thickness) < unit::mm(0.1) &&
           same_ground(traced.outline, expected.outline, cm(13));
}

template <class Element>
std::string differences_in(const std::vector<Element>& traced, const std::vector<Element>& expected) {
    std::string found;
    for (const Element& element : expected) {
        const auto twin = std::ranges::find(traced, element.name, &Element::name);
        if (twin == traced.end() || !same_element(*twin, element)) {
            found += element.name + (twin == traced.end() ? " is missing. " : " differs. ");
        }
    }
    for (const Element& element : traced) {
        if (std::ranges::count(expected, element.name, &Element::name) == 0) {
            found += element.name + " is new. ";
        }
    }
    return found;
}

} // namespace

std::string formwork_plan(const BuiltFloor& built, const PlanStyle& style, const std::string& more) {
    Draughtsman drawing(built.floor, style);
    for (int beam = 0; beam < std::ssize(built.floor.beams); ++beam) {
        drawing.draw_beam(beam);
    }
    std::ranges::for_each(built.floor.columns, [&](const Column& column) { drawing.draw_column(column); });
    std::ranges::for_each(built.floor.slabs, [&](const Slab& slab) { drawing.draw_slab(slab); });
    std::ranges::for_each(built.voids, [&](const Polygon& corners) { drawing.draw_cross(corners); });
    drawing.draw_dimensions();
    drawing.draw_sheet();
    return dxf_section("ENTITIES", drawing.entities() + more) + groups("0 EOF");
}

BuiltFloor random_built_floor(unsigned seed) {
    return Builder(seed).build();
}

PlanStyle random_plan_style(unsigned seed) {
    Dice dice(seed + 1000);
    return {std::array{0.5, 0.5, 0.75, 1.0, 0.05, 0.25}.at(dice.below(6)),
            static_cast<PlanStyle::Columns>(dice.below(4)),
            dice.below(4),
            dice.one_in(2),
            dice.one_in(2),
            dice.one_in(2),
            dice.one_in(2)};
}

std::string differences(const Floor& traced, const Floor& expected) {
    return differences_in(traced.columns, expected.columns) + differences_in(traced.beams, expected.beams) +
           differences_in(traced.slabs, expected.slabs) +
           (traced.openings.size() == expected.openings.size() ? "" : "The openings differ. ");
}

} // namespace lajedo::test
