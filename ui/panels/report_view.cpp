#include "ui/panels/report_view.hpp"

#include "core/sheet/backwards_chapter.hpp"
#include "core/sheet/calculation_sheet.hpp"
#include "core/sheet/comparison_chapter.hpp"
#include "ui/language/words.hpp"
#include "ui/paint/lettering.hpp"

namespace lajedo {
namespace {

std::vector<Block> report_blocks(const Text& title, ReportView::Writer write, const Floor& floor,
                                 const Language& language, const Progress& progress) {
    Composer composer(language, text_width);
    composer.heading(2, title);
    try {
        if (floor.slabs.empty()) {
            composer.paragraph(phrase("Draw some slabs first."), Ink::faint);
        } else {
            write(composer, floor, progress);
        }
    } catch (...) {
        composer.paragraph(explain_failure(), Ink::failure);
    }
    return std::move(composer.blocks);
}

} // namespace

ReportView::ReportView(const Document& document, const QString& name, Text title, Writer write, QWidget* parent)
    : StepsView(parent), document_(&document), title_(std::move(title)), write_(write) {
    setObjectName(name);
    ticker_.setInterval(150);
    connect(&ticker_, &QTimer::timeout, this, &ReportView::show_progress);
    connect(&document, &Document::shown_changed, this, &ReportView::calculate);
}

void ReportView::showEvent(QShowEvent* /*event*/) {
    calculate();
}

void ReportView::hideEvent(QHideEvent* /*event*/) {
    job_.interrupt();
    ticker_.stop();
}

void ReportView::show_progress() {
    show_blocks({Paragraph{tr("Calculating… %1 %").arg(job_.percent()).toStdString(), Ink::faint}});
}

void ReportView::calculate() {
    job_.drop();
    if (!isVisible() || current()) {
        return;
    }
    reported_.reset();
    job_.request();
    show_progress();
    ticker_.start();
}

LatestJob<ReportView::Blocks>::Work ReportView::prepare() const {
    return [title = title_, write = write_, floor = document_->shown(), language = ui_language()](
               const Progress& progress) { return report_blocks(title, write, *floor, language, progress); };
}

void ReportView::receive(Blocks blocks) {
    ticker_.stop();
    reported_ = document_->shown(); // any change to it would have dropped the run
    show_blocks(std::move(blocks));
}

ReportView* make_compare_view(const Document& document) {
    return new ReportView(document, "compare", phrase("The methods compared"),
                          [](Composer& composer, const Floor& floor, const Progress& progress) {
                              const Solution solution =
                                  solve(floor, Recording::off, {part_of(progress, 0, 0), nullptr});
                              const Comparison comparison = compare(floor, progress, &solution);
                              write_verdict(composer, verdict_on(solution, &comparison));
                              write_comparison(composer, comparison);
                          });
}

ReportView* make_backwards_view(const Document& document) {
    return new ReportView(
        document, "backwards_view", phrase("Questions asked backwards"),
        [](Composer& composer, const Floor& floor, const Progress& progress) {
            const Solution solution = solve(floor, Recording::off, {part_of(progress, 0, 0), nullptr});
            write_verdict(composer, verdict_on(solution));
            if (exit_status(solution.problems) == 2) {
                composer.paragraph(solution.problems.front().text, Ink::failure);
            }
            if (const Capacity capacity = find_capacity(solution, progress); !capacity.slabs.empty()) {
                write_capacity(composer, solution, capacity, capacity.slabs.size() <= 60);
            }
        });
}

} // namespace lajedo
