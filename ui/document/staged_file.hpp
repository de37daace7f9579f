#pragma once

#include <QString>
#include <memory>
#include <string_view>

namespace lajedo {

/// New content for a file. It is written beside the file, and takes its place on commit(). Throws InputError.
class StagedFile {
public:
    StagedFile() = default;
    StagedFile(const StagedFile&) = delete;
    StagedFile(StagedFile&&) = delete;
    StagedFile& operator=(const StagedFile&) = delete;
    StagedFile& operator=(StagedFile&&) = delete;
    virtual ~StagedFile() = default;

    virtual void commit() = 0;
};

std::unique_ptr<StagedFile> stage_file(const QString& path, std::string_view bytes);

} // namespace lajedo
