#pragma once

#include "core/sheet/typesetter.hpp"

namespace lajedo {

/// Fills columns of one height with slices, never splitting one.
class Columns {
public:
    explicit Columns(Length height) : height_(height) {}

    /// Adds a slice. A slice that must stay with the next one is held until that one is added.
    void add(Slice slice);
    void next_column();
    /// The column, counted from 0, where each slice went.
    [[nodiscard]] const std::vector<int>& places() const { return places_; }
    [[nodiscard]] std::size_t added() const { return places_.size() + waiting_.size(); }
    /// Returns a drawing of each column, drawn downwards from the origin.
    std::vector<Drawing> finish();
    /// The top of each slice in its column.
    [[nodiscard]] const std::vector<Length>& tops() const { return tops_; }

private:
    void flush();
    void place(const Slice& slice);

    Length height_;
    Length used_;
    std::vector<Slice> waiting_;
    std::vector<Drawing> columns_ = std::vector<Drawing>(1);
    std::vector<int> places_;
    std::vector<Length> tops_;
};

/// The width and the height of the text on a page of A4.
inline constexpr Point text_area{unit::mm(178), unit::mm(259)};

/// On A4, with headers, page numbers and the contents filled in.
std::vector<Page> paginate(const Report& report, const TextWidth& width_of, const Progress& progress = {});

} // namespace lajedo
