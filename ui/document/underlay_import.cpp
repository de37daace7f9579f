#include "ui/document/underlay_import.hpp"

#include "core/io/dxf/reader.hpp"
#include "ui/document/files.hpp"

#include <QBuffer>
#include <QImageReader>
#include <QStringDecoder>

namespace lajedo {
namespace {

constexpr int most_megapixels = 30;
constexpr std::size_t largest_picture = std::size_t{48} << 20;

std::optional<std::string> decode_code_page(std::string_view bytes, const std::string& page) {
    QStringDecoder decoder(
        QByteArray::fromStdString(page).toUpper().replace("ANSI_", "windows-").replace("DOS", "IBM").constData());
    return decoder.isValid() ? std::optional(QString(decoder(QByteArrayView(bytes))).toStdString()) : std::nullopt;
}

QByteArray as_jpeg(const QImage& picture) {
    constexpr int quality = 92;
    QBuffer file;
    picture.save(&file, "JPEG", quality);
    return file.data();
}

ImportedUnderlay import_picture(const std::string& bytes) {
    QByteArray data = QByteArray::fromStdString(bytes);
    QBuffer buffer(&data);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    const QSize size = reader.size();
    if (bytes.size() > largest_picture || static_cast<double>(size.width()) * size.height() > most_megapixels * 1e6) {
        throw InputError(
            phrase("The picture has more than %1 megapixels or %2 MB, which is the limit. Save it smaller.")
                .with(most_megapixels, static_cast<int>(largest_picture >> 20)));
    }
    const bool turned = reader.transformation() != QImageIOHandler::TransformationNone;
    const QImage picture = reader.read();
    if (picture.isNull()) {
        throw InputError(phrase("The picture is damaged: %1.").with(reader.errorString().toStdString()));
    }
    // A camera stores its picture as the sensor lay, with a note on how to turn it. The project keeps it upright.
    return {{.content = Shared(Tracing{{},
                                       (turned ? as_jpeg(picture) : data).toBase64().toStdString(),
                                       point_m(picture.width(), picture.height())}),
             .scale = 20.0 / picture.width()},
            phrase("A picture has no unit, so its size is a guess. Set the scale from a known distance.")};
}

} // namespace

ImportedUnderlay import_underlay(const QString& path, const Progress& progress) {
    const std::string bytes = read_file(path, largest_dxf_file);
    const std::string name = readable_name(path).toStdString();
    try {
        ImportedUnderlay result;
        if (bytes.starts_with("\x89PNG") || bytes.starts_with("\xFF\xD8\xFF")) {
            result = import_picture(bytes);
        } else {
            const ImportedDxf dxf = read_dxf(bytes, decode_code_page, progress);
            result = {dxf.underlay, dxf.summary(), dxf.contents()};
        }
        result.underlay.name = name;
        return result;
    } catch (const InputError& error) {
        throw InputError(Text("%1: %2").with(name, error.text()));
    }
}

} // namespace lajedo
