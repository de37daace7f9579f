#include "ui/panels/compare_view.hpp"

#include "core/sheet/comparison_chapter.hpp"
#include "ui/language/words.hpp"
#include "ui/paint/lettering.hpp"

namespace lajedo {
namespace {

std::vector<Block> comparison_blocks(const Floor& floor, const Language& language, const Progress& progress) {
    Composer composer(language, text_width);
    composer.heading(2, phrase("The methods compared"));
    try {
        if (floor.slabs.empty()) {
            composer.paragraph(phrase("Draw some slabs, and every method that can analyse them is shown here."),
                               Ink::faint);
        } else {
            write_comparison(composer, compare(floor, progress));
        }
    } catch (const Cancelled&) {
        return {};
    } catch (const std::exception& error) {
        composer.paragraph(verbatim(error.what()), Ink::failure);
    }
    return std::move(composer.blocks);
}

} // namespace

CompareView::CompareView(const Document& document, QWidget* parent) : StepsView(parent), document_(&document) {
    setObjectName("compare");
    worker_.setMaxThreadCount(1);
    ticker_.setInterval(150);
    connect(&ticker_, &QTimer::timeout, this, &CompareView::show_progress);
    connect(&document, &Document::shown_changed, this, &CompareView::calculate);
}

void CompareView::showEvent(QShowEvent* /*event*/) {
    calculate();
}

void CompareView::hideEvent(QHideEvent* /*event*/) {
    job_.cancel();
    ticker_.stop();
}

void CompareView::show_progress() {
    show_blocks({Paragraph{tr("Calculating… %1 %").arg(job_.percent()).toStdString(), Ink::faint}});
}

void CompareView::calculate() {
    std::exchange(job_, {}).cancel();
    if (!isVisible() || current()) {
        return;
    }
    compared_.reset();
    show_progress();
    ticker_.start();
    worker_.start([this, floor = document_->shown(), language = ui_language(), progress = job_.progress()] {
        QMetaObject::invokeMethod(
            this,
            [this, floor, blocks = comparison_blocks(*floor, language, progress)]() mutable {
                if (!blocks.empty() && floor == document_->shown()) {
                    ticker_.stop();
                    compared_ = floor;
                    show_blocks(std::move(blocks));
                }
            },
            Qt::QueuedConnection);
    });
}

} // namespace lajedo
