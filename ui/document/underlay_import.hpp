#pragma once

#include "core/model/underlay.hpp"
#include "core/text/progress.hpp"
#include "core/text/text.hpp"

#include <QString>

namespace lajedo {

struct ImportedUnderlay {
    Underlay underlay;
    Text summary;
    Text contents{}; ///< the summary of a drawing, without what it says of the size
};

/// A DXF drawing, or a PNG or JPEG picture, by its content. Throws InputError. It may run on any thread.
ImportedUnderlay import_underlay(const QString& path, const Progress& progress = {});

} // namespace lajedo
