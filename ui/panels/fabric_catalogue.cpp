#include "ui/panels/fabric_catalogue.hpp"

#include "core/codes/design_code.hpp"
#include "core/model/validate.hpp"
#include "core/systems/systems.hpp"
#include "core/text/expression.hpp"
#include "ui/language/words.hpp"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>

namespace lajedo {
namespace {

constexpr std::array<std::pair<Length WeldedFabric::*, Unit<Length>>, 6> mesh_sizes{
    {{&WeldedFabric::main_diameter, unit::mm},
     {&WeldedFabric::main_spacing, unit::cm},
     {&WeldedFabric::cross_diameter, unit::mm},
     {&WeldedFabric::cross_spacing, unit::cm},
     {&WeldedFabric::length, unit::m},
     {&WeldedFabric::width, unit::m}}};

} // namespace

FabricCatalogue::FabricCatalogue(Document& document, QWidget* parent)
    : QDialog(parent), document_(&document), table_(new QTableWidget(0, 1 + mesh_sizes.size())),
      complaint_(new QLabel) {
    setObjectName("mesh_catalogue");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Welded fabrics"));
    table_->setObjectName("meshes");
    table_->setHorizontalHeaderLabels({tr("Name"), tr("Main wires") + "\nmm", tr("Spacing") + "\ncm",
                                       tr("Cross wires") + "\nmm", tr("Spacing") + "\ncm", tr("Length") + "\nm",
                                       tr("Width") + "\nm"});
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->verticalHeader()->hide();
    complaint_->setObjectName("complaint");
    complaint_->setTextFormat(Qt::PlainText);
    complaint_->setWordWrap(true);
    auto* buttons = new QHBoxLayout;
    const auto add_button = [&](const char* name, const QString& text,
                                const std::function<void(std::vector<WeldedFabric>&)>& edit) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setAutoDefault(false);
        buttons->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, edit] { change(edit); });
    };
    add_button("add_mesh", tr("Add a fabric"), [this](std::vector<WeldedFabric>& fabrics) {
        WeldedFabric added = fabrics.at(std::max(table_->currentRow(), 0));
        while (std::ranges::count(fabrics, added.name, &WeldedFabric::name) > 0) {
            added.name += '\'';
        }
        fabrics.push_back(added);
    });
    add_button("remove_mesh", tr("Remove it"), [this](std::vector<WeldedFabric>& fabrics) {
        if (table_->currentRow() >= 0 && fabrics.size() > 1) {
            fabrics.erase(fabrics.begin() + table_->currentRow());
        }
    });
    add_button("usual_meshes", tr("Back to the usual ones"),
               [](std::vector<WeldedFabric>& fabrics) { fabrics.clear(); });
    buttons->addStretch();
    auto* rows = new QVBoxLayout(this);
    rows->addWidget(table_, 1);
    rows->addWidget(complaint_);
    rows->addLayout(buttons);
    resize(720, 480);
    connect(table_, &QTableWidget::cellChanged, this, &FabricCatalogue::take_cell, Qt::QueuedConnection);
    connect(&document, &Document::floor_changed, this, &FabricCatalogue::show_fabrics);
    show_fabrics();
}

void FabricCatalogue::show_fabrics() {
    const QSignalBlocker quiet(table_);
    const std::vector<WeldedFabric>& fabrics = fabrics_of(document_->floor());
    table_->setRowCount(static_cast<int>(fabrics.size()));
    for (int row = 0; row < std::ssize(fabrics); ++row) {
        table_->setItem(row, 0, new QTableWidgetItem(qstring(fabrics[row].name)));
        for (int column = 1; column < table_->columnCount(); ++column) {
            const auto& [member, in] = mesh_sizes.at(column - 1);
            table_->setItem(row, column,
                            new QTableWidgetItem(qstring(ui_language().number(brief(fabrics[row].*member, in)))));
            table_->item(row, column)->setTextAlignment(Qt::AlignCenter);
        }
    }
}

void FabricCatalogue::take_cell(int row, int column) {
    const std::string typed = table_->item(row, column)->text().trimmed().toStdString();
    if (column == 0) {
        change([&](std::vector<WeldedFabric>& fabrics) { fabrics.at(row).name = typed; });
    } else if (const std::optional<Length> size = parse_as(typed, mesh_sizes.at(column - 1).second, ui_language())) {
        change([&](std::vector<WeldedFabric>& fabrics) { fabrics.at(row).*mesh_sizes.at(column - 1).first = *size; });
    } else {
        complaint_->setText(words(phrase("“%1” is not a number, or its unit does not suit this field.").with(typed)));
        show_fabrics();
    }
}

void FabricCatalogue::change(const std::function<void(std::vector<WeldedFabric>&)>& edit) {
    Floor floor = document_->floor();
    floor.fabrics = fabrics_of(floor);
    edit(floor.fabrics);
    const std::optional<Text> refusal = new_refusal(document_->floor(), floor, system_inputs());
    complaint_->setText(refusal ? words(*refusal) : QString());
    if (!refusal) {
        document_->commit(tr("Change the welded fabrics"), std::move(floor));
    }
    show_fabrics();
}

} // namespace lajedo
