#pragma once

#include "core/design/steel.hpp"

namespace lajedo {

/// Keeps the number of diameters on a floor small, from the options of its runs of bars.
class Palette {
public:
    explicit Palette(std::vector<Length> diameters) : diameters_(std::move(diameters)) {}

    void add(const BarRun& steel, Area covers);

    /// The diameters worth buying. One goes if the floor gains under 1 % of steel without it, or under 5 % while
    /// there are more than three. Empty if that leaves all those that the lightest bars use.
    [[nodiscard]] std::vector<Length> reduced() const;

private:
    [[nodiscard]] double steel_with(const std::vector<bool>& allowed) const;

    std::vector<Length> diameters_;
    std::vector<double> volumes_; ///< a row for each run, a column for each diameter; infinite where it fails
};

} // namespace lajedo
