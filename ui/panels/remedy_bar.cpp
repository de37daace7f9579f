#include "ui/panels/remedy_bar.hpp"

#include "ui/language/words.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace lajedo {

RemedyBar::RemedyBar(Workbench& bench, QWidget* parent) : QWidget(parent), bench_(&bench) {
    setObjectName("remedies");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    (new QHBoxLayout(this))->setContentsMargins(6, 3, 6, 3);
    connect(&bench.calculator, &Calculator::updated, this, &RemedyBar::offer);
    connect(&bench.document, &Document::selection_changed, this, &RemedyBar::offer);
    offer();
}

void RemedyBar::offer() {
    const Solution& solution = *bench_->calculator.solution();
    const Selection& selection = bench_->document.selection();
    const auto rank = [&](const Problem& problem) {
        return std::pair{problem.remedies.empty(),
                         problem.elements.empty() || !selection.contains(problem.elements.front())};
    };
    const auto chosen = std::ranges::min_element(solution.problems, {}, rank);
    setHidden(chosen == solution.problems.end() || chosen->remedies.empty());
    while (const std::unique_ptr<QLayoutItem> item{layout()->takeAt(0)}) {
        if (QWidget* widget = item->widget()) {
            widget->hide();
            widget->setObjectName({});
            widget->deleteLater();
        }
    }
    if (isHidden()) {
        return;
    }
    auto* about = new QLabel(tr("Mend %1:").arg(qstring(name_of(solution.floor, chosen->elements.front()))));
    about->setTextFormat(Qt::PlainText);
    layout()->addWidget(about);
    for (const Remedy& remedy : chosen->remedies) {
        auto* button = new QPushButton(words(remedy.title));
        button->setObjectName(QString("remedy_") + remedy.key);
        layout()->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, remedy] {
            if (bench_->calculator.current()) {
                bench_->document.edit(words(remedy.title), remedy.apply);
            }
        });
    }
    layout()->addItem(new QSpacerItem(0, 0, QSizePolicy::Expanding));
}

} // namespace lajedo
