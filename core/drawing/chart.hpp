#pragma once

#include "core/drawing/drawing.hpp"

namespace lajedo {

/// One cell of a row of diagrams: maps distances along a line, and values, to paper.
class Chart {
public:
    static constexpr DrawingLayer layer = DrawingLayer::results;

    Chart(Drawing& drawing, Point corner, Point cell, Length length, const std::string& title)
        : drawing_(&drawing), left_(corner.x + unit::mm(8)), per_length_(ratio(cell.x - unit::mm(16), length)),
          length_(length), plot_{corner.y + unit::mm(4.5), corner.y + cell.y - unit::mm(9)} {
        drawing.labels.push_back({layer,
                                  {title},
                                  {unit::mm(1.9), Ink::plain, true},
                                  Rank::result,
                                  {{{corner.x, corner.y + cell.y}, {}, 1, -1}}});
    }

    /// The corner of a cell among others that are side by side, or stacked.
    static Point corner_of(double place, Point cell, bool stacked) {
        return stacked ? Point{{}, -place * cell.y} : Point{place * cell.x, {}};
    }

    /// Values from `low` to `high` fill the height, less `foot` at the bottom.
    void range(double low, double high, Length foot = {}) {
        per_value_ = (plot_.length() - foot) / std::max(high - low, 1e-9);
        zero_ = plot_.from + foot - low * per_value_;
    }

    [[nodiscard]] Point at(Length along, double value = 0) const {
        return {left_ + along * per_length_, zero_ + value * per_value_};
    }

    void axis(double width) const { drawing_->line(layer, {at({}), at(length_)}, {Ink::plain, unit::mm(width)}); }

    void value(Length along, double value, std::string text, Ink ink, Rank rank,
               std::initializer_list<double> aheads = {0, 1, -1}) const {
        Label label{.layer = layer, .lines = {std::move(text)}, .style = {unit::mm(1.7), ink}, .rank = rank};
        for (const double ahead : aheads) {
            label.spots.push_back({at(along, value), {}, ahead, value < 0 ? -1.0 : 1.0});
        }
        drawing_->labels.push_back(std::move(label));
    }

private:
    Drawing* drawing_;
    Length left_;
    double per_length_;
    Length length_;
    Interval plot_;
    Length zero_;
    Length per_value_;
};

/// The least of 1, 2, 2.5 and 5 times a power of ten that is not under a value.
inline double round_step(double least) {
    const double decade = std::pow(10.0, std::floor(std::log10(std::max(least, 1e-6))));
    const std::array factors{1.0, 2.0, 2.5, 5.0, 10.0};
    return decade *
           *std::find_if(factors.begin(), factors.end() - 1, [&](double factor) { return factor * decade >= least; });
}

} // namespace lajedo
