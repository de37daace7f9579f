#include "core/text/expression.hpp"

#include <algorithm>
#include <array>

namespace lajedo {
namespace {

/// Units of one kind have the same powers of force and of length. An angle counts as a kind of its own.
struct Kind {
    int force = 0;
    int length = 0;

    bool operator==(const Kind&) const = default;
};

struct Measured {
    double size = 1;
    Kind kind{};
};

struct NamedUnit {
    std::string_view name;
    Measured unit;
};

constexpr double kilogram_force = 9.80665;

/// In lower case, and a longer name before any that it starts with.
constexpr std::array<NamedUnit, 16> known_units{{
    {"knm", {1e3, {1, 1}}},
    {"tfm", {1e3 * kilogram_force, {1, 1}}},
    {"kgf", {kilogram_force, {1, 0}}},
    {"kpa", {1e3, {1, -2}}},
    {"mpa", {1e6, {1, -2}}},
    {"gpa", {1e9, {1, -2}}},
    {"deg", {unit::degree.size, {0, 9}}},
    {"°", {unit::degree.size, {0, 9}}},
    {"kn", {1e3, {1, 0}}},
    {"tf", {1e3 * kilogram_force, {1, 0}}},
    {"mm", {1e-3, {0, 1}}},
    {"cm", {1e-2, {0, 1}}},
    {"m", {1, {0, 1}}},
    {"n", {1, {1, 0}}},
    {"%", {1e-2, {0, 0}}},
    {"‰", {1e-3, {0, 0}}},
}};

struct Malformed {};

class Parser {
public:
    explicit Parser(std::string_view text) {
        std::ranges::transform(text, std::back_inserter(text_),
                               [](char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; });
    }

    /// A unit such as kN/m2, if one comes next.
    std::optional<Measured> unit() {
        std::optional<Measured> above = simple_unit();
        const std::size_t before = at_;
        if (const auto below = above && take("/") ? simple_unit() : std::nullopt) {
            return Measured{above->size / below->size,
                            {above->kind.force - below->kind.force, above->kind.length - below->kind.length}};
        }
        at_ = before;
        return above;
    }

    /// In the field's unit.
    double whole(const Measured& field) {
        field_ = field;
        const Value value = sum(0);
        if (!take("") || at_ != text_.size()) {
            throw Malformed();
        }
        return value.number;
    }

private:
    struct Value {
        double number;
        bool has_unit;
    };

    bool take(std::string_view token) {
        at_ = std::min(text_.find_first_not_of(" \t", at_), text_.size());
        const bool found = std::string_view(text_).substr(at_).starts_with(token);
        at_ += found ? token.size() : 0;
        return found;
    }

    std::optional<Measured> simple_unit() {
        const auto named =
            std::ranges::find_if(known_units, [this](const NamedUnit& known) { return take(known.name); });
        if (named == known_units.end()) {
            return std::nullopt;
        }
        const auto [size, kind] = named->unit;
        int power = 1;
        if (kind == Kind{0, 1} && at_ < text_.size() && text_[at_] != ' ') {
            power += take("2") || take("²") ? 1 : 0;
            power += power == 1 && (take("3") || take("³")) ? 2 : 0;
        }
        return Measured{std::pow(size, power), {kind.force, kind.length * power}};
    }

    Value sum(int depth) {
        Value total = product(depth);
        for (bool plus = take("+"); plus || take("-") || take("−"); plus = take("+")) {
            const Value term = product(depth);
            total = {total.number + (plus ? term.number : -term.number), total.has_unit || term.has_unit};
        }
        return total;
    }

    Value product(int depth) {
        Value total = factor(depth);
        for (bool over = take("/"); over || take("*") || take("×"); over = take("/")) {
            const Value next = factor(depth);
            if (next.has_unit && (over || total.has_unit)) {
                throw Malformed();
            }
            total = {over ? total.number / next.number : total.number * next.number, total.has_unit || next.has_unit};
        }
        return total;
    }

    Value factor(int depth) {
        if (depth > 32) {
            throw Malformed();
        }
        if (const bool plus = take("+"); plus || take("-") || take("−")) {
            const Value value = factor(depth + 1);
            return {plus ? value.number : -value.number, value.has_unit};
        }
        Value value{0, false};
        if (take("(")) {
            value = sum(depth + 1);
            if (!take(")")) {
                throw Malformed();
            }
        } else {
            const std::size_t start =
                std::exchange(at_, std::min(text_.find_first_not_of("0123456789.,", at_), text_.size()));
            if (!parse_number(std::string_view(text_).substr(start, at_ - start), value.number)) {
                throw Malformed();
            }
        }
        const std::optional<Measured> named = unit();
        if (named && (value.has_unit || named->kind != field_.kind)) {
            throw Malformed();
        }
        return named ? Value{value.number * named->size / field_.size, true} : value;
    }

    std::string text_;
    std::size_t at_ = 0;
    Measured field_;
};

} // namespace

std::optional<double> parse_quantity(std::string_view text, UnitName field) {
    try {
        const double value =
            Parser(text).whole({field.size, Parser(field.symbol).unit().value_or(Measured{}).kind}) * field.size;
        return std::isfinite(value) ? std::optional(value) : std::nullopt;
    } catch (const Malformed&) {
        return std::nullopt;
    }
}

} // namespace lajedo
