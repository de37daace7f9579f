#pragma once

#include "core/geometry/spatial_index.hpp"
#include "core/trace/member.hpp"

namespace lajedo::tracer {

/// Says what members meet, as they were when it was made. Distances are along a frame on a member's axis.
class Joints {
public:
    /// A column, or a member that crosses.
    struct Contact {
        int index;
        Interval stretch; ///< within which it breaks the member's faces
    };

    /// A member that goes on from the end of another, perhaps a little to one side.
    struct Sequel {
        int index;
        int end;
        Length gap; ///< negative where they overlap
        Length aside;
    };

    Joints(std::vector<Member> members, const std::vector<Post>& posts);

    [[nodiscard]] std::vector<Contact> columns(int member, const Frame& frame, Interval within) const;
    /// Also those that would cross it inside a column at which they stop.
    [[nodiscard]] std::vector<Contact> crossings(int member, const Frame& frame, Interval within) const;
    /// The nearest. Scraps count only if they are as wide.
    [[nodiscard]] std::optional<Sequel> sequel(int member, int end, Length reach) const;

    /// The column that an end is in or at.
    [[nodiscard]] std::optional<Contact> column_at(int member, int end) const;
    /// How far an end is from the axis or the middle of what it stops at. Empty if it stops at nothing.
    [[nodiscard]] std::optional<Length> landing(int member, int end) const;
    /// Whether it neither lands nor goes on.
    [[nodiscard]] bool free(int member, int end) const;

private:
    [[nodiscard]] bool stops_at_column_around(const Member& member, Point p) const;

    std::vector<Member> members_;
    std::vector<Polygon> outlines_;
    SpatialIndex member_index_;
    SpatialIndex column_index_;
};

} // namespace lajedo::tracer
