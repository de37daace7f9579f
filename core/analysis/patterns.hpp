#pragma once

#include "core/actions/load_case.hpp"
#include "core/layout/layout.hpp"
#include <map>

namespace lajedo {

/// The parts of a floor that pattern loading takes as loaded or not: each bay of its slabs, and each span of a beam
/// that has live load of its own. On a large floor, those far apart share a part.
class Patterns {
public:
    /// No pattern loading: all live load is in LoadCase::whole.
    Patterns() = default;
    /// `loaded_beams` says which beams have live load of their own.
    Patterns(const Floor& floor, const Layout& layout, const std::vector<bool>& loaded_beams);

    [[nodiscard]] int count() const { return count_; }
    [[nodiscard]] int part_at(int panel, Point p) const;
    /// The part of a panel that is one bay.
    [[nodiscard]] int part_of(int panel) const { return count_ == 1 ? LoadCase::whole : parts_[grids_[panel].first]; }
    /// All the parts that a panel's load falls in.
    [[nodiscard]] std::vector<int> parts_of(int panel) const;
    /// A loaded beam in stretches from its start, each with its part.
    [[nodiscard]] std::vector<std::pair<Interval, int>> parts_along(int beam) const;

private:
    /// The rows of columns under a slab divide it into bays.
    struct Grid {
        Frame frame;
        std::array<std::vector<Length>, 2> lines;
        std::size_t first; ///< its first bay
    };

    void add_bays(const Floor& floor, const Panel& panel);
    void add_spans(const Framing& framing, int beam);
    void share_parts(const Frame& axes);

    std::vector<Grid> grids_;                                            ///< by panel
    std::map<int, std::vector<std::pair<Interval, std::size_t>>> spans_; ///< by beam, each with its bay
    std::vector<Point> centres_;                                         ///< by bay
    std::vector<int> parts_;                                             ///< by bay
    int count_ = 1;
};

} // namespace lajedo
