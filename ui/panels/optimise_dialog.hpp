#pragma once

#include "core/backwards/optimise.hpp"
#include "ui/document/document.hpp"

#include <QDialog>

namespace lajedo {

/// Shows what an optimum saves, and applies it as one undo step.
class OptimiseDialog : public QDialog {
    Q_OBJECT

public:
    /// Optimises the document's floor, and then shows the dialog unless that was cancelled or refused.
    static void run(Document& document, QWidget* window);

private:
    OptimiseDialog(Document& document, const Optimum& optimum, QWidget* parent);
};

} // namespace lajedo
