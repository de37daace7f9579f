#pragma once

#include "core/text/progress.hpp"

#include <QString>

class QWidget;

namespace lajedo {

/// Runs work on another thread. If it takes a while, a dialog shows its progress and lets the user cancel it.
/// Returns whether it finished. An InputError is shown to the user, and any other exception is a fault.
bool run_long_task(QWidget* window, const QString& title, const std::function<void(const Progress&)>& work);

/// A message box whose text is never taken for markup.
void show_error(QWidget* parent, const QString& text);

} // namespace lajedo
