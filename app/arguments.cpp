#include "app/arguments.hpp"

#include "ui/language/words.hpp"

#include <iostream>

namespace lajedo {

Arguments::Arguments(const Text& description) {
    parser_.setApplicationDescription(words(description));
    parser_.addOption({{"h", "help"}, words(phrase("Show this help."))});
}

void Arguments::takes_file() {
    takes_file("FILE", phrase("A project file."), phrase("Name a project file. See “lajedo %1 --help”."));
}

void Arguments::takes_file(const char* name, const Text& help, const Text& if_missing) {
    file_name_ = name;
    if_missing_ = if_missing;
    parser_.addPositionalArgument(name, words(help));
}

void Arguments::flag(const char* name, const Text& help) {
    parser_.addOption({name, words(help)});
}

void Arguments::option(const char* name, const char* value_name, const Text& help) {
    parser_.addOption({name, words(help), value_name});
}

bool Arguments::parse(QStringList words) {
    const std::string command = words.front().toStdString();
    if (!parser_.parse(words)) {
        throw InputError(phrase("%1 See “lajedo %2 --help”.").with(parser_.errorText().toStdString(), command));
    }
    if (has("help")) {
        // Qt's first line shows how the program was called, without the subcommand.
        const QString help = parser_.helpText();
        std::cout << "lajedo " << command << (file_name_.empty() ? "" : " ") << file_name_ << " [--…]"
                  << help.mid(help.indexOf('\n')).toStdString();
        return false;
    }
    words = parser_.positionalArguments();
    if (!file_name_.empty() && words.isEmpty()) {
        throw InputError(if_missing_.with(command));
    }
    if (words.size() > (file_name_.empty() ? 0 : 1)) {
        throw InputError(
            phrase("“%1” was not expected. See “lajedo %2 --help”.").with(words.back().toStdString(), command));
    }
    return true;
}

std::string Arguments::text(const char* name) const {
    if (!has(name)) {
        throw InputError(phrase("The option --%1 is missing.").with(name));
    }
    return parser_.value(name).toStdString();
}

double Arguments::number(const char* name) const {
    double value = 0;
    if (!parse_number(text(name), value)) {
        throw InputError(phrase("The option --%1 takes a number, not “%2”.").with(name, text(name)));
    }
    return value;
}

} // namespace lajedo
