#pragma once

#include "core/sheet/report.hpp"

#include <QPageLayout>

class QPagedPaintDevice;

namespace lajedo {

/// A page's paper and orientation, with no margins.
QPageLayout layout_of(const Page& page);

/// Paints pages at true size, black on white, whatever the device's resolution. The device's layout must be set.
/// Throws InputError if the device does not take them.
void print_pages(QPagedPaintDevice& device, const std::vector<Page>& pages, const Progress& progress = {});

std::string write_pdf(const std::vector<Page>& pages, const std::string& title, const Progress& progress = {},
                      int dots_per_inch = 1200);

} // namespace lajedo
