#pragma once

#include "core/actions/load_case.hpp"
#include "core/formula/steps.hpp"

namespace lajedo {

/// What a calculation calls one quantity under the dead and under the live load.
struct CaseNames {
    Text dead_title;
    const char* dead_symbol = "";
    Text live_title;
    const char* live_symbol = "";

    [[nodiscard]] Text title(Action action) const {
        return action == Action::other ? phrase("The same, under another action")
                                       : (action == Action::dead ? dead_title : live_title);
    }
    [[nodiscard]] const char* symbol(Action action) const {
        return std::array{dead_symbol, live_symbol, "w"}.at(static_cast<std::size_t>(action));
    }
};

/// A line of the calculation for the formula of each case.
template <class Q>
ByCase<Term<Q>> let_by_case(const Steps& steps, const CaseNames& names, Unit<Q> in, const ByCase<Term<Q>>& formulas) {
    if (!steps.recording()) {
        return formulas;
    }
    return formulas.map([&](LoadCase load_case, const Term<Q>& formula) {
        return steps.let(names.title(load_case.action), names.symbol(load_case.action), in, formula);
    });
}

template <class Q>
ByCase<Term<Q>> given_by_case(const Steps& steps, const CaseNames& names, Unit<Q> in, const ByCase<Q>& values) {
    return let_by_case(steps, names, in, values.map([](const Q& value) { return Term<Q>{value}; }));
}

/// Names the value of each case for use in formulas, without a line of its own.
template <class Q>
ByCase<Term<Q>> known_by_case(const Steps& steps, const char* dead_symbol, const char* live_symbol, Unit<Q> in,
                              const ByCase<Q>& values) {
    const CaseNames names{{}, dead_symbol, {}, live_symbol};
    return values.map(
        [&](LoadCase load_case, const Q& value) { return steps.known(names.symbol(load_case.action), in, value); });
}

} // namespace lajedo
