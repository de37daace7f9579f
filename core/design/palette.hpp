#pragma once

#include "core/design/steel.hpp"

namespace lajedo {

/// Keeps the number of diameters on a floor small, from the options of its runs of bars.
class Palette {
public:
    explicit Palette(const CodeBasis& basis) : diameters_(basis.diameters), practical_(basis.practical()) {}

    void add(const BarRun& steel, Area covers);

    /// The diameters worth buying. A diameter is dropped if doing without it adds under 1 % to the cost (2 % for
    /// practical bars), or under 5 % while more than three are left. For the lightest bars, it is empty if none of
    /// those that they use is dropped.
    [[nodiscard]] std::vector<Length> reduced() const;

private:
    [[nodiscard]] double steel_with(const std::vector<bool>& allowed) const;

    std::vector<Length> diameters_;
    bool practical_;
    std::vector<double> volumes_; ///< a row for each run, a column for each diameter; infinite where it fails
};

} // namespace lajedo
