#include "ui/panels/checks_list.hpp"

#include "core/solve/verdict.hpp"
#include "ui/language/words.hpp"
#include "ui/paint/icons.hpp"

#include <QHeaderView>
#include <numeric>

namespace lajedo {

ChecksList::ChecksList(QWidget* parent) : QTreeWidget(parent) {
    setObjectName("checks");
    setFrameShape(QFrame::NoFrame);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setHeaderLabels({words(phrase("Check")), words(phrase("Outcome")), tr("Where, or why not")});
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    const auto choose = [this](const QTreeWidgetItem* item) {
        const std::vector<ElementIndex>& failing = solution_->checks.at(item->data(0, Qt::UserRole).toInt()).failing;
        if (!failing.empty()) {
            Q_EMIT chosen({failing.begin(), failing.end()});
        }
    };
    connect(this, &QTreeWidget::itemClicked, this, choose);
    connect(this, &QTreeWidget::itemActivated, this, choose);
}

void ChecksList::show_solution(std::shared_ptr<const Solution> solution) {
    solution_ = std::move(solution);
    const CheckResults& checks = solution_->checks;
    std::vector<int> order(solution_->floor.slabs.empty() ? 0 : checks.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater{}, [&](int index) { return checks[index].outcome; });
    // Rows are reused, so that the list keeps its place while the floor is edited.
    while (topLevelItemCount() > std::ssize(order)) {
        delete topLevelItem(topLevelItemCount() - 1);
    }
    for (int row = 0; row < std::ssize(order); ++row) {
        const CheckResult& check = checks[order[row]];
        QTreeWidgetItem* item = row < topLevelItemCount() ? topLevelItem(row) : new QTreeWidgetItem(this);
        const QString details = words(details_of(check, solution_->floor));
        item->setData(0, Qt::UserRole, order[row]);
        item->setText(0, words(check.title));
        item->setText(1, words(outcome_title(check)));
        item->setText(2, details);
        item->setToolTip(2, plain_tooltip(details));
        const char* failed = check.advisory ? "warning" : "error";
        item->setIcon(1, check.outcome < Outcome::not_checked
                             ? QIcon()
                             : themed_icon(check.outcome == Outcome::failed ? failed : "note"));
    }
}

} // namespace lajedo
