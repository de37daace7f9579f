#pragma once

#include "core/design/steel.hpp"

namespace lajedo {

/// Keeps the number of diameters on a floor small, from the options of its runs of bars.
class Palette {
public:
    explicit Palette(std::vector<Length> diameters) : diameters_(std::move(diameters)) {}

    void add(const BarRun& steel, Area covers);

    /// The diameters worth buying. A diameter is dropped if doing without it adds under 1 % of steel, or under 5 %
    /// while more than three are left. Empty if none of the diameters that the lightest bars use is dropped.
    [[nodiscard]] std::vector<Length> reduced() const;

private:
    [[nodiscard]] double steel_with(const std::vector<bool>& allowed) const;

    std::vector<Length> diameters_;
    std::vector<double> volumes_; ///< a row for each run, a column for each diameter; infinite where it fails
};

} // namespace lajedo
