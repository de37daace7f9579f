#pragma once

#include "core/formula/record.hpp"

#include <algorithm>
#include <concepts>

namespace lajedo {

/// A quantity that remembers how it was computed, when a record is being kept.
///
/// Arithmetic on terms is checked by Boost.Units and gives the value. The same expression also builds the printed
/// formula, so the two cannot disagree. Without a record `node` is null and a term costs what a double does.
template <class Q>
struct Term {
    using Quantity = Q;

    Q value{};
    const Node* node = nullptr;
};

/// A constant with a unit inside a formula, such as the 20 cm of a spacing rule.
template <class Q>
struct Constant {
    using Quantity = Q;

    Q value;
    UnitName unit;
};

template <class Q>
constexpr Constant<Q> constant(double number, Unit<Q> in) {
    return {in(number), in};
}

namespace detail {

const Node* join(Operation operation, const Node* left, const Node* right);
const Node* number(Record& record, double value, UnitName unit);

template <class T>
inline constexpr bool is_term = false;
template <class Q>
inline constexpr bool is_term<Term<Q>> = true;

template <class T>
concept Operand = std::is_arithmetic_v<T> || requires { typename T::Quantity; };
template <class A, class B>
concept Operands = Operand<A> && Operand<B> && (is_term<A> || is_term<B>);

template <Operand T>
constexpr auto value_of(const T& operand) {
    if constexpr (std::is_arithmetic_v<T>) {
        return static_cast<double>(operand);
    } else {
        return operand.value;
    }
}

template <Operand T>
const Node* constant_node(Record& record, const T& operand) {
    if constexpr (std::is_arithmetic_v<T>) {
        return number(record, static_cast<double>(operand), unit::none);
    } else {
        return number(record, raw(operand.value), operand.unit);
    }
}

template <class A, class B>
const Node* node_of(Operation operation, const A& a, const B& b) {
    if constexpr (is_term<A> && is_term<B>) {
        return a.node != nullptr && b.node != nullptr ? join(operation, a.node, b.node) : nullptr;
    } else if constexpr (is_term<A>) {
        return a.node != nullptr ? join(operation, a.node, constant_node(*a.node->record, b)) : nullptr;
    } else {
        return b.node != nullptr ? join(operation, constant_node(*b.node->record, a), b.node) : nullptr;
    }
}

/// A quantity whose units have cancelled becomes a plain number.
template <class Q>
auto term(Q value, const Node* node) {
    if constexpr (std::is_convertible_v<Q, double>) {
        return Term<double>{value, node};
    } else {
        return Term<Q>{value, node};
    }
}

inline const Node* apply(Operation operation, const Node* operand) {
    return operand != nullptr ? join(operation, operand, nullptr) : nullptr;
}

} // namespace detail

template <class A, class B>
    requires detail::Operands<A, B>
auto operator+(const A& a, const B& b) {
    return detail::term(detail::value_of(a) + detail::value_of(b), detail::node_of(Operation::add, a, b));
}

template <class A, class B>
    requires detail::Operands<A, B>
auto operator-(const A& a, const B& b) {
    return detail::term(detail::value_of(a) - detail::value_of(b), detail::node_of(Operation::subtract, a, b));
}

template <class A, class B>
    requires detail::Operands<A, B>
auto operator*(const A& a, const B& b) {
    return detail::term(detail::value_of(a) * detail::value_of(b), detail::node_of(Operation::multiply, a, b));
}

template <class A, class B>
    requires detail::Operands<A, B>
auto operator/(const A& a, const B& b) {
    return detail::term(detail::value_of(a) / detail::value_of(b), detail::node_of(Operation::divide, a, b));
}

template <class A, class B>
    requires detail::Operands<A, B>
auto least(const A& a, const B& b) {
    return detail::term(std::min(detail::value_of(a), detail::value_of(b)), detail::node_of(Operation::least, a, b));
}

template <class A, class B>
    requires detail::Operands<A, B>
auto greatest(const A& a, const B& b) {
    return detail::term(std::max(detail::value_of(a), detail::value_of(b)), detail::node_of(Operation::greatest, a, b));
}

namespace detail {
template <int N, class Q>
constexpr auto raised(Q value) {
    if constexpr (N == 1) {
        return value;
    } else {
        return raised<N - 1>(value) * value;
    }
}
} // namespace detail

template <int N, class Q>
auto power(const Term<Q>& base) {
    return detail::term(detail::raised<N>(base.value), detail::node_of(Operation::power, base, N));
}

template <detail::Operand Base, detail::Operand Exponent>
Term<double> power(const Base& base, const Exponent& exponent) {
    return {std::pow(detail::value_of(base), detail::value_of(exponent)),
            detail::node_of(Operation::power, base, exponent)};
}

/// The power numerator/denominator, printed as that fraction.
inline Term<double> power(const Term<double>& base, int numerator, int denominator) {
    const Node* top = base.node != nullptr ? detail::constant_node(*base.node->record, numerator) : nullptr;
    return power(base, Term<double>{static_cast<double>(numerator), top} / denominator);
}

inline Term<double> root(const Term<double>& operand) {
    return {std::sqrt(operand.value), detail::apply(Operation::root, operand.node)};
}

inline Term<double> logarithm(const Term<double>& operand) {
    return {std::log(operand.value), detail::apply(Operation::logarithm, operand.node)};
}

/// The same value under the name that the next formula gives it. It keeps its link to the step that it came from.
template <class Q>
Term<Q> called(const char* symbol, const Term<Q>& named) {
    if (named.node == nullptr) {
        return named;
    }
    Node node = *named.node;
    node.symbol = symbol;
    return {named.value, node.record->add(node)};
}

/// A named value as the bare number that an empirical formula takes: 25 for 25 MPa.
template <class Q>
Term<double> bare(const Term<Q>& named, Unit<Q> in) {
    if (named.node == nullptr) {
        return {in.of(named.value)};
    }
    Node node = *named.node;
    node.value = in.of(named.value);
    node.unit = unit::none;
    return {node.value, node.record->add(node)};
}

/// The number that an empirical formula gives, read in a unit.
template <class Q>
Term<Q> read_in(Unit<Q> in, const Term<double>& number) {
    if (number.node == nullptr) {
        return {in(number.value)};
    }
    return {in(number.value),
            number.node->record->add(Node{.operation = Operation::in_unit, .left = number.node, .unit = in})};
}

/// Adds terms one by one, without printing a leading zero.
template <class Q>
class Sum {
public:
    void add(const Term<Q>& term) {
        total_ = empty_ ? term : total_ + term;
        empty_ = false;
    }
    [[nodiscard]] bool empty() const { return empty_; }
    [[nodiscard]] Term<Q> total() const { return total_; }

private:
    Term<Q> total_;
    bool empty_ = true;
};

} // namespace lajedo
