#pragma once

#include "ui/tools/trace_tool.hpp"

class QComboBox;
class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;
class QTreeWidget;
class QTreeWidgetItem;

namespace lajedo {

/// The guided step of tracing: the layers with their roles, the check of the scale, and what the result leaves out.
class TracePanel : public QWidget {
    Q_OBJECT

public:
    explicit TracePanel(TraceTool& tool, QWidget* parent = nullptr);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void lay_out_widgets();
    void list_layers();
    void show_outcome();
    void show_chosen_role();
    void show_lit(bool on_plan);
    void take_gap();
    [[nodiscard]] std::vector<int> chosen_layers() const;

    TraceTool* tool_;
    QTreeWidget* layers_;
    std::vector<QTreeWidgetItem*> items_; ///< by layer
    std::optional<int> lit_;
    QComboBox* role_;
    QLineEdit* gap_;
    QLabel* scale_;
    QPushButton* apply_scale_;
    QLabel* summary_;
    QListWidget* notes_;
    QPushButton* accept_;
};

} // namespace lajedo
