#pragma once

#include "core/geometry/geometry.hpp"
#include "core/text/text.hpp"

namespace lajedo {

/// Something about a traced floor that its user must know.
struct TraceNote {
    enum class Kind : std::uint8_t { doubt, left_out, assumed };

    Kind kind = Kind::assumed;
    Text text;
    std::vector<Box> places{};

    /// The text, after a word for its kind.
    [[nodiscard]] Text line() const;
};

namespace tracer {

/// Gathers notes. Like things are one note, with their names or their count.
class Notes {
public:
    using Kind = TraceNote::Kind;

    void say(Kind kind, Text sentence);
    /// Adds a case to those that `what` describes. It has no full stop, since the cases follow it.
    void add(Kind kind, const Text& what, const Box& place, const std::string& name = {});

    /// Doubts first, and assumptions last.
    [[nodiscard]] std::vector<TraceNote> all() const;

private:
    struct Entry {
        TraceNote note;
        std::vector<std::string> names;
    };

    std::vector<Entry> entries_;
};

} // namespace tracer
} // namespace lajedo
