#pragma once

#include "core/sheet/result_tables.hpp"

#include <QTableView>

namespace lajedo {

/// One table of results.
class ResultView : public QTableView {
    Q_OBJECT

public:
    explicit ResultView(ResultKind kind, QWidget* parent = nullptr);

    [[nodiscard]] ResultKind kind() const { return kind_; }
    [[nodiscard]] QString title() const;
    void show_solution(std::shared_ptr<const Solution> solution);

Q_SIGNALS:
    void chosen(const Selection& elements, int row, int column, bool calculated);

protected:
    void showEvent(QShowEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Model;

    ResultKind kind_;
    Model* model_;
};

} // namespace lajedo
