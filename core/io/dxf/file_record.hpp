#pragma once

#include "core/geometry/geometry.hpp"
#include "core/io/dxf/groups.hpp"
#include "core/text/text.hpp"

namespace lajedo::dxf {

/// A group of code 0 or 9, and those that follow it.
struct FileRecord {
    std::string type;
    std::vector<Group> groups;

    [[nodiscard]] bool has(int code) const { return std::ranges::find(groups, code, &Group::code) != groups.end(); }
    [[nodiscard]] std::string text(int code) const {
        const auto found = std::ranges::find(groups, code, &Group::code);
        return found != groups.end() ? found->value : "";
    }
    [[nodiscard]] double number(int code, double otherwise = 0) const {
        double value = 0;
        return parse_number(text(code), value) ? value : otherwise;
    }
    [[nodiscard]] Point point(int code) const { return point_m(number(code), number(code + 10)); }
    [[nodiscard]] int whole(int code) const { return static_cast<int>(std::clamp(number(code), -1e9, 1e9)); }
    [[nodiscard]] bool flag(int code, unsigned bits) const { return (static_cast<unsigned>(whole(code)) & bits) != 0; }
    [[nodiscard]] std::string count(int code) const {
        return std::to_string(std::ranges::count(groups, code, &Group::code));
    }
    /// The values of a code that repeats.
    [[nodiscard]] std::vector<double> numbers(int code) const;
    /// Visits each run of groups that starts with a code, such as each vertex of a polyline.
    void for_each_part(int code, const std::function<void(const FileRecord&)>& visit) const;
};

} // namespace lajedo::dxf
