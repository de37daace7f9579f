#pragma once

#include "core/formula/term.hpp"

namespace lajedo {

/// Where formulas write their steps. A default one writes nowhere, which is how live recalculation runs.
class Steps {
public:
    Steps() = default;
    explicit Steps(Record* record) : record_(record) {}

    [[nodiscard]] bool recording() const { return record_ != nullptr; }

    /// Opens a new passage in the same record.
    [[nodiscard]] Steps passage(Owner owner, Chapter chapter, const Text& heading) const {
        Steps result(record_);
        if (recording()) {
            result.passage_ = record_->add(Passage{owner, chapter, heading, {}});
        }
        return result;
    }

    /// Names a value for use in formulas, without a line of its own.
    template <class Q>
    [[nodiscard]] Term<Q> known(const char* symbol, Unit<Q> in, std::type_identity_t<Q> value) const {
        if (!recording()) {
            return {value};
        }
        return {value,
                record_->add(Node{.operation = Operation::symbol, .value = raw(value), .unit = in, .symbol = symbol})};
    }

    /// A line for a value that was typed, measured on the plan or read from a table.
    template <class Q>
    Term<Q> given(const Text& title, const char* symbol, Unit<Q> in, std::type_identity_t<Q> value,
                  const char* clause = "") const {
        return let(title, symbol, in, Term<Q>{value}, clause);
    }

    /// A line for a formula. The result carries the symbol, to be used in later ones.
    template <class Q>
    Term<Q> let(const Text& title, const char* symbol, Unit<Q> in, const Term<Q>& formula,
                const char* clause = "") const {
        if (!recording()) {
            return {formula.value};
        }
        return {formula.value,
                write(title, clause, Node{.value = raw(formula.value), .unit = in, .symbol = symbol}, formula.node)};
    }

    /// A line for `acting <= limit`, both of them named values. Returns whether it holds.
    template <class Q>
    bool check(const Text& title, const Term<Q>& acting, const Term<Q>& limit, const char* clause = "") const {
        const bool passes = raw(acting.value) <= raw(limit.value) * (1 + 1e-9);
        if (recording()) {
            write_check(title, clause, acting.node, limit.node, passes);
        }
        return passes;
    }

    void remark(const Text& text, const char* clause = "") const;

private:
    [[nodiscard]] const Node* write(const Text& title, const char* clause, Node symbol, const Node* formula) const;
    void write_check(const Text& title, const char* clause, const Node* acting, const Node* limit, bool passes) const;

    Record* record_ = nullptr;
    int passage_ = 0;
};

} // namespace lajedo
