#pragma once

#include "ui/document/document.hpp"

#include <QDialog>

class QLabel;
class QTableWidget;

namespace lajedo {

/// Edits the project's catalogue of welded mesh. Each change is an undo step of the floor.
class MeshCatalogue : public QDialog {
    Q_OBJECT

public:
    explicit MeshCatalogue(Document& document, QWidget* parent = nullptr);

private:
    void show_meshes();
    void take_cell(int row, int column);
    void change(const std::function<void(std::vector<WeldedMesh>&)>& edit);

    Document* document_;
    QTableWidget* table_;
    QLabel* complaint_;
};

} // namespace lajedo
