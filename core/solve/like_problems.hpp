#pragma once

#include "core/model/problem.hpp"

#include <limits>

namespace lajedo {

/// Problems of one severity and code that are put in the same words, and differ only in names and numbers.
struct LikeProblems {
    std::string kind;                  ///< the same for such problems in any floor
    std::vector<const Problem*> items; ///< never empty

    [[nodiscard]] const Problem& first() const { return *items.front(); }
    /// One problem with the elements and the places of them all.
    [[nodiscard]] Problem together() const;
    /// The first one's text. If there are more, it has their count, and what differs in up to `most` of the others.
    [[nodiscard]] std::string line(const Language& language,
                                   std::size_t most = std::numeric_limits<std::size_t>::max()) const;
};

/// In the order in which each kind first appears, and with up to `most` in a group. The problems must outlive them.
std::vector<LikeProblems> like_problems(const Problems& problems,
                                        std::size_t most = std::numeric_limits<std::size_t>::max());

} // namespace lajedo
