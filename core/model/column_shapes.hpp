#pragma once

#include "core/model/floor.hpp"

namespace lajedo {

/// A straight wall of a shaped column.
struct Arm {
    Segment axis; ///< on the plan, from outer face to outer face
    Length thickness;
};

/// None for a column that is not shaped, or has no inside corner.
std::vector<Arm> arms_of(const Column& column);

/// Its thinnest arm, or its smaller size.
Length least_side(const Column& column);

enum class ColumnForm : std::uint8_t { rectangle, round, l_shape, t_shape, u_shape, other };

ColumnForm form_of(const Column& column);

/// Makes a column of a form, within its sizes and with arms of a thickness. `other` leaves it as it is.
void set_form(Column& column, ColumnForm form, Length thickness);

/// The arms of a shaped column keep their thickness.
void resize(Column& column, Length size_x, Length size_y);

/// Gives all the arms of a shaped column one thickness. Its outer faces stay where they are.
void set_arms(Column& column, Length thickness);

} // namespace lajedo
