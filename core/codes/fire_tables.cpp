#include "core/codes/fire_tables.hpp"

#include <array>

namespace lajedo {

namespace {

/// Millimetres, for each rating.
using ByRating = std::array<double, 6>;
constexpr ByRating ratings{30, 60, 90, 120, 180, 240};

/// Pairs of a width and an axis distance, in millimetres.
using WebRow = std::array<std::array<double, 2>, 4>;

constexpr std::array<WebRow, 6> beam_rows{{{{{80, 25}, {120, 20}, {160, 15}, {200, 15}}},
                                           {{{120, 40}, {160, 35}, {200, 30}, {300, 25}}},
                                           {{{150, 55}, {200, 45}, {300, 40}, {400, 35}}},
                                           {{{200, 65}, {240, 60}, {300, 55}, {500, 50}}},
                                           {{{240, 80}, {300, 70}, {400, 65}, {600, 60}}},
                                           {{{280, 90}, {350, 80}, {500, 75}, {700, 70}}}}};

constexpr std::array<WebRow, 6> waffle_rows{{{{{80, 15}, {120, 15}, {200, 15}, {700, 15}}},
                                             {{{100, 35}, {120, 25}, {200, 15}, {700, 15}}},
                                             {{{120, 45}, {160, 40}, {250, 30}, {700, 30}}},
                                             {{{160, 60}, {190, 55}, {300, 40}, {700, 40}}},
                                             {{{220, 75}, {260, 70}, {410, 60}, {700, 60}}},
                                             {{{280, 90}, {350, 75}, {500, 70}, {700, 70}}}}};

const char* web_clause(bool waffle) {
    return waffle ? "EN 1992-1-2, 5.7.5" : "EN 1992-1-2, 5.6.2";
}

Term<Length> tabled_thickness(const Steps& steps, double millimetres, const char* clause) {
    return steps.given(phrase("Least thickness"), "h_fi", unit::cm, unit::mm(millimetres), clause);
}

Term<Length> tabled_axis_distance(const Steps& steps, double millimetres, const char* clause) {
    return steps.given(phrase("Least distance from the face to the bars' axis"), "a_fi", unit::mm,
                       unit::mm(millimetres), clause);
}

} // namespace

FireTables::FireTables(double minutes)
    : row_(std::lower_bound(ratings.begin(), ratings.end() - 1, minutes) - ratings.begin()) {}

int FireTables::minutes() const {
    return static_cast<int>(ratings.at(row_));
}

Term<Length> FireTables::slab_thickness(const Steps& steps) const {
    return tabled_thickness(steps, ByRating{60, 80, 100, 120, 150, 175}.at(row_), "EN 1992-1-2, 5.7.2");
}

Term<Length> FireTables::slab_axis_distance(const Steps& steps, std::optional<double> aspect) const {
    ByRating column{10, 20, 30, 40, 55, 65};
    if (aspect && *aspect < 2.001) {
        column = *aspect < 1.501 ? ByRating{10, 10, 15, 20, 30, 40} : ByRating{10, 15, 20, 25, 40, 50};
    }
    return tabled_axis_distance(steps, column.at(row_), "EN 1992-1-2, 5.7.2");
}

Term<Length> FireTables::flat_slab_thickness(const Steps& steps) const {
    return tabled_thickness(steps, ByRating{150, 180, 200, 200, 200, 200}.at(row_), "EN 1992-1-2, 5.7.4");
}

Term<Length> FireTables::flat_slab_axis_distance(const Steps& steps) const {
    return tabled_axis_distance(steps, ByRating{10, 15, 25, 35, 45, 50}.at(row_), "EN 1992-1-2, 5.7.4");
}

Term<Length> FireTables::topping(const Steps& steps) const {
    return tabled_thickness(steps, ByRating{80, 80, 100, 120, 150, 175}.at(row_), "EN 1992-1-2, 5.7.5");
}

Term<Length> FireTables::web_width(const Steps& steps, bool waffle) const {
    return steps.given(phrase("Least width"), "b_fi", unit::cm,
                       unit::mm((waffle ? waffle_rows : beam_rows).at(row_)[0][0]), web_clause(waffle));
}

// The tables may be interpolated (5.2).
Term<Length> FireTables::web_axis_distance(const Steps& steps, bool waffle, Length width) const {
    const WebRow& row = (waffle ? waffle_rows : beam_rows).at(row_);
    const double at = std::clamp(unit::mm.of(width), row.front()[0], row.back()[0]);
    std::size_t upper = 1;
    while (row.at(upper)[0] < at) {
        ++upper;
    }
    const auto [narrow, deep] = row.at(upper - 1);
    const auto [wide, shallow] = row.at(upper);
    return tabled_axis_distance(steps, std::lerp(deep, shallow, (at - narrow) / (wide - narrow)), web_clause(waffle));
}

} // namespace lajedo
