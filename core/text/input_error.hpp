#pragma once

#include "core/text/text.hpp"

#include <exception>
#include <memory>

namespace lajedo {

/// A file or a request that cannot be dealt with at all.
class InputError : public std::exception {
public:
    explicit InputError(Text text) : text_(std::make_shared<const Text>(std::move(text))) {}

    /// Names the place and the cause.
    [[nodiscard]] const Text& text() const { return *text_; }
    [[nodiscard]] const char* what() const noexcept override { return text_->pattern(); }

private:
    std::shared_ptr<const Text> text_;
};

} // namespace lajedo
