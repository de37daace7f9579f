#pragma once

#include <QFileDialog>

namespace lajedo {

/// Runs a dialog that asks where to save, and asks before a file is replaced. Empty if the user gives up.
QString ask_where_to_save(QFileDialog& dialog);

/// True if nothing is there, or if the user agrees to lose it.
bool may_replace(const QString& path, QWidget* parent);

} // namespace lajedo
