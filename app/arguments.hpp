#pragma once

#include "core/io/project_file.hpp"
#include "core/model/choices.hpp"

#include <QCommandLineParser>

namespace lajedo {

/// A subcommand's arguments. Whatever is wrong with them throws InputError.
class Arguments {
public:
    explicit Arguments(const Text& description);

    void takes_file();
    /// For a file that is not a project.
    void takes_file(const char* name, const Text& help, const Text& if_missing);
    void flag(const char* name, const Text& help);
    void option(const char* name, const char* value_name, const Text& help);
    /// `words` starts with the subcommand. False if help was asked for, and printed.
    bool parse(QStringList words);

    [[nodiscard]] QString file() const { return parser_.positionalArguments().front(); }
    [[nodiscard]] bool has(const char* name) const { return parser_.isSet(name); }
    [[nodiscard]] std::string text(const char* name) const;
    [[nodiscard]] double number(const char* name) const;

    [[nodiscard]] QStringList all(const char* name) const { return parser_.values(name); }

    template <class Enum>
    [[nodiscard]] Enum choice(const char* name, Enum otherwise) const {
        const std::optional<Enum> chosen = has(name) ? choice_named<Enum>(text(name)) : otherwise;
        if (!chosen) {
            throw InputError(phrase("“%1” is “%2”, which is not available. Choose from %3.")
                                 .with(std::string("--") + name, text(name), keys_of(choices<Enum>())));
        }
        return *chosen;
    }

    template <class Q>
    [[nodiscard]] std::optional<Q> optional(const char* name, Unit<Q> in) const {
        return has(name) ? std::optional(in(number(name))) : std::nullopt;
    }

private:
    QCommandLineParser parser_;
    std::string file_name_; ///< as the help shows it; empty if it takes none
    Text if_missing_;
};

} // namespace lajedo
