#pragma once

#include "core/sheet/math_setter.hpp"

namespace lajedo {

/// A strip of a column that is never split: a line, a formula, a row of a table or a figure.
/// It is drawn downwards from the origin, at its upper left corner.
struct Slice {
    Drawing drawing{};
    Length height{};
    Length space_before{}; ///< dropped at the top of a page
    bool keep_with_next = false;
    std::shared_ptr<const Slice> table_head{}; ///< repeated if this row starts a page
    int step = -1;
};

/// Sets blocks in a column of a given width.
class Typesetter {
public:
    Typesetter(Length width, TextWidth width_of, bool linked = false)
        : width_(width), width_of_(std::move(width_of)), linked_(linked) {}

    /// The slices of a block. A page break and the contents give none, since paginate() handles them.
    [[nodiscard]] std::vector<Slice> set(const Block& block) const;

    [[nodiscard]] Length width() const { return width_; }
    [[nodiscard]] Length width_of(const std::string& text, const TextStyle& style) const {
        return width_of_(text, style.bold) * style.height;
    }
    /// Breaks at spaces and line ends, and within a word that is too long.
    [[nodiscard]] std::vector<std::string> wrap(const std::string& text, const TextStyle& style, Length width) const;
    /// `align` is 0 to start at the point, 0.5 to centre on it and 1 to end there.
    void write(Drawing& onto, const std::string& text, const TextStyle& style, Point at, double align = 0) const;
    /// As write(), but cut short with an ellipsis if the text is wider than `room`.
    void write_within(Drawing& onto, const std::string& text, const TextStyle& style, Point at, Length room,
                      double align = 0) const;

    [[nodiscard]] std::vector<Length> column_widths(const Table& table) const;

    static constexpr TextStyle body{unit::mm(2.2)};
    static constexpr double leading = 1.7;

private:
    [[nodiscard]] std::vector<Slice> set_lines(const std::string& text, const TextStyle& style,
                                               Length space_before) const;
    [[nodiscard]] Slice set_equation(const Equation& equation) const;
    Length set_sides(const Equation& equation, Interval column, Length top, Drawing& onto,
                     Length& first_baseline) const;
    [[nodiscard]] std::vector<Slice> set_table(const Table& table) const;

    Length width_;
    TextWidth width_of_;
    bool linked_;
};

} // namespace lajedo
