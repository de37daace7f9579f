#include "core/io/zip.hpp"

#include "core/text/input_error.hpp"

#include <zip.h>

namespace lajedo {

std::string write_zip(const std::vector<ZipEntry>& entries) {
    const auto require = [](bool done) {
        if (!done) {
            throw InputError(phrase("The document could not be packed. Memory may be short."));
        }
    };
    const std::unique_ptr<zip_source_t, decltype(&zip_source_free)> buffer(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    require(buffer != nullptr);
    std::unique_ptr<zip_t, decltype(&zip_discard)> archive(zip_open_from_source(buffer.get(), ZIP_TRUNCATE, nullptr),
                                                           zip_discard);
    require(archive != nullptr);
    zip_source_keep(buffer.get());
    for (const auto& [name, bytes] : entries) {
        zip_source_t* source = zip_source_buffer(archive.get(), bytes.data(), bytes.size(), 0);
        const zip_int64_t index =
            source != nullptr ? zip_file_add(archive.get(), name.c_str(), source, ZIP_FL_ENC_UTF_8) : -1;
        if (index < 0) {
            zip_source_free(source);
        }
        require(index >= 0 && zip_set_file_compression(archive.get(), index, index == 0 ? ZIP_CM_STORE : ZIP_CM_DEFLATE,
                                                       index == 0 ? 0 : 3) == 0);
        // A fixed date, so that the same report gives the same bytes: 1 January 1980.
        zip_file_set_dostime(archive.get(), index, 0, 33, 0);
    }
    zip_t* closing = archive.release();
    if (zip_close(closing) != 0) {
        zip_discard(closing);
        require(false);
    }
    zip_stat_t status;
    require(zip_source_stat(buffer.get(), &status) == 0 && zip_source_open(buffer.get()) == 0);
    std::string bytes(status.size, '\0');
    require(zip_source_read(buffer.get(), bytes.data(), bytes.size()) == std::ssize(bytes));
    zip_source_close(buffer.get());
    return bytes;
}

} // namespace lajedo
