#pragma once

#include <optional>

namespace lajedo {

/// Divisors of p·lx² for moments, and of p·lx⁴/(E·h³) for the deflection. Here x is the short span, so `beta_x`
/// acts on the long edges. A beta is zero where the case has no such fixed edge.
struct CzernyRow {
    double ratio; ///< ly/lx; 0 in the row for ratios above 2
    double alpha_x;
    double alpha_y;
    double beta_x;
    double beta_y;
    double alpha_a;
};

/// From 1 to 9.
int czerny_case(int fixed_long_edges, int fixed_short_edges);

/// The row at or below a ratio, and the one above it unless the ratio is on a row or past the table.
struct CzernyRows {
    CzernyRow lower;
    std::optional<CzernyRow> upper;
};

/// `long_slab` says that the ratio counts as above 2.
CzernyRows czerny_rows(int table_case, double ratio, bool long_slab);

} // namespace lajedo
