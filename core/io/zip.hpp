#pragma once

#include <string>
#include <vector>

namespace lajedo {

struct ZipEntry {
    std::string name;
    std::string bytes;
};

/// The first entry is stored without compression, as OpenDocument asks of its type. Throws InputError.
std::string write_zip(const std::vector<ZipEntry>& entries);

} // namespace lajedo
