#pragma once

#include "core/model/floor.hpp"
#include "core/text/text.hpp"

#include <exception>
#include <memory>

namespace lajedo {

inline constexpr int format_version = 1;
inline constexpr std::size_t largest_project_file = std::size_t{256} << 20;

/// Input that cannot be read at all.
class InputError : public std::exception {
public:
    explicit InputError(Text text) : text_(std::make_shared<const Text>(std::move(text))) {}

    /// Names the place and the cause.
    [[nodiscard]] const Text& text() const { return *text_; }
    [[nodiscard]] const char* what() const noexcept override { return text_->pattern(); }

private:
    std::shared_ptr<const Text> text_;
};

/// Throws InputError for bad syntax, a wrong type or an unknown key. Implausible values are left to validate().
Floor read_project(std::string_view bytes);

/// The same floor always gives the same bytes.
std::string write_project(const Floor& floor);

} // namespace lajedo
