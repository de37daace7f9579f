#pragma once

#include <string>
#include <string_view>

namespace lajedo::dxf {

struct Group {
    int code = 0;
    std::string value;
};

/// Splits a DXF file, text or binary, into its group pairs. The library's own line readers hang on binary files and
/// on long lines, and accept files that are not DXF.
class GroupReader {
public:
    /// Throws InputError unless the file starts as a DXF does. The bytes must outlive this.
    explicit GroupReader(std::string_view bytes);

    /// False at the end. Throws InputError where the file is damaged.
    bool next(Group& group);
    /// From 0 to 1.
    [[nodiscard]] double share_read() const { return static_cast<double>(at_) / static_cast<double>(bytes_.size()); }

private:
    bool next_text(Group& group);
    bool next_binary(Group& group);
    std::string_view line();
    std::string_view take(std::size_t count);
    long long integer(std::size_t size);

    std::string_view bytes_;
    std::size_t at_ = 0;
    int line_number_ = 0;
    bool binary_ = false;
    bool short_codes_ = false; ///< one byte each, as before R13
    bool started_ = false;
};

} // namespace lajedo::dxf
