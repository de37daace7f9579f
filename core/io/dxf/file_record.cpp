#include "core/io/dxf/file_record.hpp"

namespace lajedo::dxf {

std::vector<double> FileRecord::numbers(int code) const {
    std::vector<double> values;
    for (const Group& group : groups) {
        if (double value = 0; group.code == code) {
            values.push_back(parse_number(group.value, value) ? value : 0);
        }
    }
    return values;
}

void FileRecord::for_each_part(int code, const std::function<void(const FileRecord&)>& visit) const {
    FileRecord part;
    for (auto start = std::ranges::find(groups, code, &Group::code); start != groups.end();) {
        const auto end = std::ranges::find(start + 1, groups.end(), code, &Group::code);
        part.groups.assign(start, end);
        visit(part);
        start = end;
    }
}

} // namespace lajedo::dxf
