#include "core/analysis/tables/coefficients.hpp"
#include "core/analysis/tables/czerny.hpp"
#include "core/drawing/plan_sketch.hpp"
#include "core/lesson/figures.hpp"

namespace lajedo {

Drawing draw_czerny_table(const Panel& panel, int table_case, const Language& language, const TextWidth& width_of) {
    using unit::mm;
    constexpr int rows = 22;
    constexpr Point cell{mm(13.5), mm(3.25)};
    constexpr std::array columns{&CzernyRow::alpha_x, &CzernyRow::alpha_y, &CzernyRow::beta_x, &CzernyRow::beta_y,
                                 &CzernyRow::alpha_a};
    const CzernyRows used = czerny_rows(table_case, ratio(panel.ly.value, panel.lx.value), is_long(panel));
    Drawing drawing;
    const auto write = [&](double row, double column, std::string text, bool bold) {
        const TextStyle style = inked(Ink::plain, 2, bold);
        const Point start{cell.x * (column + 0.8) - width_of(text, bold) * style.height,
                          -cell.y * (row + 0.5) - style.height / 2.0};
        drawing.texts.push_back({DrawingLayer::results, std::move(text), {start, {}}, style});
    };
    for (int column = 0; column < 6; ++column) {
        write(-1, column, std::array{"λ", "αx", "αy", "βx", "βy", "αa"}.at(column), true);
    }
    for (int index = 0; index < rows; ++index) {
        const CzernyRow row = czerny_rows(table_case, 1 + 0.05 * index, index == rows - 1).lower;
        const bool lit = row.ratio == used.lower.ratio || (used.upper && row.ratio == used.upper->ratio);
        if (lit) {
            drawing.polygon(DrawingLayer::results,
                            rectangle({}, {{}, 6.0 * cell.x}, {-cell.y * (index + 1.0), -cell.y * (index + 0.0)}),
                            std::nullopt, shade(Ink::warm, 1));
        }
        write(index, 0, row.ratio > 0 ? language.number(measure(row.ratio, unit::none)) : "> 2", lit);
        for (int column = 0; column < 5; ++column) {
            const double value = row.*columns.at(column);
            const bool finer = std::abs(10 * value - std::round(10 * value)) > 0.1;
            write(index, column + 1, value > 0 ? language.number(measure(value, unit::none, finer ? 2 : 1)) : "–", lit);
        }
    }
    drawing.strokes(DrawingLayer::results, {{}, {6.0 * cell.x, {}}, {cell.x, cell.y}, {cell.x, -cell.y * double{rows}}},
                    {Ink::faint, mm(0.2)});
    return drawing;
}

} // namespace lajedo
