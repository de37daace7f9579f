#pragma once

#include "ui/document/document.hpp"

#include <QDialog>

class QLabel;
class QTableWidget;

namespace lajedo {

/// Edits the project's catalogue of welded fabric. Each change is an undo step of the floor.
class FabricCatalogue : public QDialog {
    Q_OBJECT

public:
    explicit FabricCatalogue(Document& document, QWidget* parent = nullptr);

private:
    void show_fabrics();
    void take_cell(int row, int column);
    void change(const std::function<void(std::vector<WeldedFabric>&)>& edit);

    Document* document_;
    QTableWidget* table_;
    QLabel* complaint_;
};

} // namespace lajedo
