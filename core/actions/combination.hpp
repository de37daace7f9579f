#pragma once

#include "core/actions/load_case.hpp"

#include <bitset>

namespace lajedo {

/// A factor on each load case, and which of the optional cases are on.
///
/// Only a design code gives the factors, and they cannot be read back: other code applies a combination to values by
/// case. As the code makes it, all the live load is on, and every other variable action is off.
class Combination {
public:
    /// The characteristic dead and live loads together.
    Combination() = default;
    /// The characteristic load of one action.
    static Combination alone(Action action) {
        Combination all;
        all.others_on_.set();
        return all.only(action);
    }

    /// The same factors on one action alone. No other action can be switched on in the result.
    [[nodiscard]] Combination only(Action action) const {
        Combination result = *this;
        result.actions_ &= std::bitset<3>().set(static_cast<std::size_t>(action));
        return result;
    }

    template <class Q>
    [[nodiscard]] Q of(const ByCase<Q>& values) const {
        Q sum{};
        for (const auto& [load_case, value] : values) {
            sum = has(load_case) ? Q(sum + value * factor_on(load_case).value) : sum;
        }
        return sum;
    }
    /// The combined value as a formula. A plain factor of 1 is not printed.
    template <class Q>
    [[nodiscard]] Term<Q> of(const ByCase<Term<Q>>& values) const {
        Sum<Q> sum;
        for (const auto& [load_case, value] : values) {
            if (has(load_case)) {
                const Term<double>& factor = factor_on(load_case);
                sum.add(factor.node == nullptr && factor.value == 1 ? value : factor * value);
            }
        }
        return sum.total();
    }

    /// This combination with only those optional cases on that increase `values`. With a negative `sign`, only those
    /// that decrease it.
    template <class Q>
    [[nodiscard]] Combination worst_for(const ByCase<Q>& values, double sign = 1) const {
        Combination result = *this;
        for (auto first = values.begin(); first != values.end();) {
            const LoadCase leader = first->load_case;
            double sum = 0;
            for (; first != values.end() && first->load_case.goes_with(leader); ++first) {
                sum += raw(first->value) * factor_on(first->load_case).value;
            }
            if (leader.optional()) {
                (leader.action == Action::live ? result.live_on_ : result.others_on_)
                    .set(slot_of(leader), sign * sum > 0);
            }
        }
        return result;
    }
    /// Calls `visit(value, optional)` with what each set of cases that go together adds when it is on.
    template <class Q, class Visitor>
    void for_each_group(const ByCase<Q>& values, Visitor visit) const {
        for (auto first = values.begin(); first != values.end();) {
            const LoadCase leader = first->load_case;
            Q sum{};
            for (; first != values.end() && first->load_case.goes_with(leader); ++first) {
                sum = sum + first->value * (allows(leader) ? factor_on(first->load_case).value : 0.0);
            }
            visit(sum, leader.optional());
        }
    }
    template <class Q>
    [[nodiscard]] Q greatest(const ByCase<Q>& values) const {
        return worst_for(values).of(values);
    }
    template <class Q>
    [[nodiscard]] Q least(const ByCase<Q>& values) const {
        return worst_for(values, -1).of(values);
    }

    /// Whether a case is on.
    [[nodiscard]] bool has(LoadCase load_case) const {
        return allows(load_case) &&
               (!load_case.optional() ||
                (load_case.action == Action::live ? live_on_ : others_on_).test(slot_of(load_case)));
    }

private:
    friend class ActionRules;
    friend class RowCombination;

    static std::size_t slot_of(LoadCase load_case) { return std::max<int>(load_case.part, 0); }
    [[nodiscard]] bool allows(LoadCase load_case) const {
        return actions_.test(static_cast<std::size_t>(load_case.action));
    }
    [[nodiscard]] const Term<double>& factor_on(LoadCase load_case) const {
        if (load_case.action == Action::live) {
            return on_live_.at(static_cast<std::size_t>(load_case.use));
        }
        return load_case.action == Action::dead ? on_dead_ : on_others_;
    }

    Term<double> on_dead_{1};
    std::array<Term<double>, 3> on_live_{{{1}, {1}, {1}}}; ///< by use
    Term<double> on_others_{1};
    std::bitset<3> actions_{0b111};
    std::bitset<LoadCase::most_parts> live_on_{~0ULL};
    std::bitset<LoadCase::most_parts> others_on_;
};

/// A combination for a matrix kernel, whose rows have a number for each of a fixed list of cases. A row is anything
/// that `row(index)` reads.
class RowCombination {
public:
    /// The cases must be in order.
    RowCombination(const Combination& combination, const std::vector<LoadCase>& cases);

    /// Calls `visit(value, optional)` for each group of cases that go on and off together. `value(row)` gives the
    /// group's factored sum.
    template <class Visitor>
    void for_each_group(Visitor visit) const {
        for (const Group& group : groups_) {
            visit([&](const auto& row) { return sum_of(group, row); }, group.optional);
        }
    }

    template <class Row>
    [[nodiscard]] double of(const Row& row) const {
        double sum = 0;
        for (const Group& group : groups_) {
            sum += group.on ? sum_of(group, row) : 0;
        }
        return sum;
    }
    /// The combined value of a row, with only those optional cases on that increase it.
    template <class Row>
    [[nodiscard]] double greatest(const Row& row) const {
        double sum = 0;
        for (const Group& group : groups_) {
            const double part = sum_of(group, row);
            sum += group.optional ? std::max(part, 0.0) : part;
        }
        return sum;
    }
    template <class Row>
    [[nodiscard]] double least(const Row& row) const {
        return -greatest([&](int index) { return -row(index); });
    }

private:
    struct Group {
        int first;
        int end;
        bool optional;
        bool on;
    };

    template <class Row>
    [[nodiscard]] double sum_of(const Group& group, const Row& row) const {
        double sum = 0;
        for (int index = group.first; index < group.end; ++index) {
            sum += factors_[index] * row(index);
        }
        return sum;
    }

    std::vector<double> factors_;
    std::vector<Group> groups_;
};

} // namespace lajedo
