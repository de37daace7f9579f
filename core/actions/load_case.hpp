#pragma once

#include "core/formula/term.hpp"
#include "core/model/floor.hpp"

#include <boost/container/small_vector.hpp>

namespace lajedo {

enum class Action : std::uint8_t {
    dead,
    live,
    other, ///< any further variable action. It may have either sign, and counts only where it does harm
};

/// Loads that come and go together. Every load belongs to one case, and analysis keeps the cases apart.
struct LoadCase {
    static constexpr std::int8_t whole = -1;
    static constexpr int most_parts = 64;

    Action action = Action::dead;
    /// Under pattern loading, the part of the floor that this live load covers. For `Action::other`, the number that
    /// tells one such action from another.
    std::int8_t part = whole;
    Use use = Use::residential; ///< picks a live load's factors in service
    bool walls = false;         ///< dead load that comes after the floor has begun to deflect

    auto operator<=>(const LoadCase&) const = default;

    /// Whether a combination may leave this case off.
    [[nodiscard]] bool optional() const { return action == Action::other || part != whole; }
    /// Whether the two are always on or off together.
    [[nodiscard]] bool goes_with(const LoadCase& other) const { return action == other.action && part == other.part; }
    /// The same load, on one part of a patterned floor. Dead load is never patterned.
    [[nodiscard]] LoadCase in_part(int number) const {
        return action == Action::live ? LoadCase{action, static_cast<std::int8_t>(number), use} : *this;
    }
};

inline constexpr LoadCase dead_case{};
inline constexpr LoadCase walls_case{.walls = true};

constexpr LoadCase live_case(Use use = Use::residential) {
    return {Action::live, LoadCase::whole, use};
}

/// A signed characteristic value under each load case. A case that it does not list gives zero.
template <class Q>
class ByCase {
public:
    struct Entry {
        LoadCase load_case;
        Q value;
    };

    ByCase() = default;
    ByCase(const ByCase&) = default;
    ByCase& operator=(const ByCase&) = default;
    // Entries that lie inside the vector fit inside the other one too, so a move never allocates.
    ByCase(ByCase&&) noexcept = default;            // NOLINT(bugprone-exception-escape)
    ByCase& operator=(ByCase&&) noexcept = default; // NOLINT(bugprone-exception-escape)
    ~ByCase() = default;
    ByCase(std::initializer_list<Entry> entries) {
        for (const Entry& entry : entries) {
            (*this)[entry.load_case] = entry.value;
        }
    }

    /// The entries are sorted by load case.
    [[nodiscard]] auto begin() const { return entries_.begin(); }
    [[nodiscard]] auto end() const { return entries_.end(); }
    [[nodiscard]] bool empty() const { return entries_.empty(); }

    Q& operator[](LoadCase load_case) {
        if (entries_.empty() || entries_.back().load_case < load_case) {
            entries_.push_back({load_case, Q{}});
            return entries_.back().value;
        }
        const auto place = std::ranges::lower_bound(entries_, load_case, {}, &Entry::load_case);
        return (place->load_case == load_case ? place : entries_.insert(place, {load_case, Q{}}))->value;
    }
    [[nodiscard]] Q at(LoadCase load_case) const {
        const auto place = std::ranges::find(entries_, load_case, &Entry::load_case);
        return place != entries_.end() ? place->value : Q{};
    }

    /// The sum over all the cases of one action.
    [[nodiscard]] Q total(Action action) const {
        std::optional<Q> sum;
        for (const Entry& entry : entries_) {
            if (entry.load_case.action == action) {
                sum = sum ? Q(*sum + entry.value) : entry.value;
            }
        }
        return sum.value_or(Q{});
    }
    [[nodiscard]] Q dead() const { return total(Action::dead); }
    [[nodiscard]] Q live() const { return total(Action::live); }
    /// The values merged for printing: one for dead load, one for live load, and one for each other action.
    [[nodiscard]] ByCase by_action() const {
        ByCase merged;
        for (const Entry& entry : entries_) {
            const bool same = !merged.empty() && entry.load_case.action != Action::other &&
                              merged.entries_.back().load_case.action == entry.load_case.action;
            if (same) {
                merged.entries_.back().value = merged.entries_.back().value + entry.value;
            } else {
                merged[entry.load_case.action == Action::other ? entry.load_case : LoadCase{entry.load_case.action}] =
                    entry.value;
            }
        }
        return merged;
    }

    /// `change(value)` for each case, or `change(load_case, value)`.
    template <class Change>
    [[nodiscard]] auto map(Change change) const {
        const auto changed = [&](const Entry& entry) {
            if constexpr (std::is_invocable_v<Change, LoadCase, const Q&>) {
                return change(entry.load_case, entry.value);
            } else {
                return change(entry.value);
            }
        };
        ByCase<decltype(changed(std::declval<Entry>()))> result;
        for (const Entry& entry : entries_) {
            result[entry.load_case] = changed(entry);
        }
        return result;
    }
    /// Each value times a number, or a quantity of any unit.
    template <class Factor>
    [[nodiscard]] auto times(const Factor& factor) const {
        return map([&](const Q& value) { return value * factor; });
    }
    template <class Divisor>
    [[nodiscard]] auto over(const Divisor& divisor) const {
        return map([&](const Q& value) { return value / divisor; });
    }

    ByCase& operator+=(const ByCase& other) {
        for (const Entry& entry : other.entries_) {
            Q& own = (*this)[entry.load_case];
            own = own + entry.value;
        }
        return *this;
    }
    ByCase& operator-=(const ByCase& other) { return *this += other.times(-1.0); }

private:
    boost::container::small_vector<Entry, 3> entries_;
};

template <class Q>
ByCase<Q> values_of(const ByCase<Term<Q>>& terms) {
    return terms.map([](const Term<Q>& term) { return term.value; });
}

/// The sum of the magnitudes, to tell a load from none.
template <class Q>
Q magnitude(const ByCase<Q>& values) {
    Q sum{};
    for (const auto& entry : values) {
        sum += magnitude(entry.value);
    }
    return sum;
}

} // namespace lajedo
