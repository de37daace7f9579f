#pragma once

#include "core/io/project_file.hpp"

#include <QCommandLineParser>

namespace lajedo {

/// A subcommand's arguments. Whatever is wrong with them throws InputError.
class Arguments {
public:
    explicit Arguments(const Text& description);

    void takes_file();
    void flag(const char* name, const Text& help);
    void option(const char* name, const char* value_name, const Text& help);
    /// `words` starts with the subcommand. False if help was asked for, and printed.
    bool parse(QStringList words);

    [[nodiscard]] QString file() const { return parser_.positionalArguments().front(); }
    [[nodiscard]] bool has(const char* name) const { return parser_.isSet(name); }
    [[nodiscard]] std::string text(const char* name) const;
    [[nodiscard]] double number(const char* name) const;

    template <class Q>
    [[nodiscard]] std::optional<Q> optional(const char* name, Unit<Q> in) const {
        return has(name) ? std::optional(in(number(name))) : std::nullopt;
    }

private:
    QCommandLineParser parser_;
    bool takes_file_ = false;
};

} // namespace lajedo
