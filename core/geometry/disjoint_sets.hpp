#pragma once

#include <numeric>
#include <vector>

namespace lajedo {

/// Sorts numbered things into sets by joining pairs.
class DisjointSets {
public:
    explicit DisjointSets(std::size_t count = 0) : parents_(count) { std::iota(parents_.begin(), parents_.end(), 0); }

    int add() { return parents_.emplace_back(static_cast<int>(parents_.size())); }

    int find(int item) {
        while (parents_[item] != item) {
            item = parents_[item] = parents_[parents_[item]];
        }
        return item;
    }

    void join(int a, int b) {
        const int first = find(a);
        const int second = find(b);
        parents_[std::max(first, second)] = std::min(first, second);
    }

    /// The number of each item's set, counted from 0 in order of first appearance.
    std::vector<int> numbered(int& count) {
        std::vector<int> numbers(parents_.size());
        count = 0;
        for (int item = 0; item < std::ssize(parents_); ++item) {
            const int root = find(item);
            numbers[item] = root == item ? count++ : numbers[root];
        }
        return numbers;
    }

private:
    std::vector<int> parents_;
};

} // namespace lajedo
