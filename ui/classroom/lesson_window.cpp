#include "ui/classroom/lesson_window.hpp"

#include "ui/classroom/lesson_sliders.hpp"
#include "ui/classroom/slide_view.hpp"
#include "ui/language/words.hpp"
#include "ui/paint/lettering.hpp"
#include "ui/paint/theme.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QScreen>
#include <QToolButton>

namespace lajedo {

LessonWindow::LessonWindow(Document& document, Lesson first, QWidget* parent)
    : QDialog(parent, Qt::Window), document_(&document), lesson_(std::move(first)), first_panel_(panel()),
      view_(new SlideView), sliders_(new LessonSliders), contents_(new QComboBox), status_(new QLabel) {
    setObjectName("lesson_window");
    setWindowTitle(tr("Lesson"));
    setAttribute(Qt::WA_DeleteOnClose);
    setModal(true);
    setFocusPolicy(Qt::StrongFocus);
    lag_timer_.setSingleShot(true);
    lag_timer_.setInterval(200);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(view_, 1);
    column->addWidget(build_bar());
    connect(&lag_timer_, &QTimer::timeout, this, [this] { view_->veil(tr("Calculating…")); });
    connect(sliders_, &LessonSliders::moved, this, &LessonWindow::calculate);
    connect(view_, &SlideView::dragged, this, [this](QPointF way) { turn_camera(360 * way.x(), 240 * way.y()); });
    sliders_->start_from(document.floor(), panel());
    receive({lesson_, {}});
}

QWidget* LessonWindow::build_bar() {
    auto* bar = new QWidget;
    auto* top = new QHBoxLayout;
    const auto add_button = [&](const char* name, const QString& text, auto slot) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setFocusPolicy(Qt::NoFocus);
        connect(button, &QToolButton::clicked, this, slot);
        top->addWidget(button);
        return button;
    };
    add_button("previous", tr("Previous"), [this] { turn_page(-1); })->setArrowType(Qt::LeftArrow);
    add_button("next", tr("Next"), [this] { turn_page(1); })->setArrowType(Qt::RightArrow);
    contents_->setObjectName("contents");
    contents_->setFocusPolicy(Qt::NoFocus);
    contents_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    contents_->setMaxVisibleItems(16);
    connect(contents_, &QComboBox::activated, this, [this](int index) { go_to(steps_of(lesson_).at(index), 0); });
    top->addWidget(contents_);
    status_->setObjectName("status");
    status_->setTextFormat(Qt::PlainText);
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    top->addWidget(status_, 1);
    add_button("reset", tr("Reset"), &LessonWindow::reset);
    add_button("keep", tr("Keep in the project"), [this] {
        if (current() && !refusal_) {
            document_->commit(tr("Keep the lesson's values"), sliders_->floor());
            first_panel_ = panel();
        }
    });
    add_button("slides", tr("Slides…"), [this] { Q_EMIT slides_wanted(sliders_->floor(), panel().name); });
    add_button("leave", tr("Leave"), &QDialog::reject);

    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * std::clamp(parentWidget()->screen()->size().height() / 768.0, 1.0, 2.0));
    bar->setFont(large);
    large.setPointSizeF(1.3 * large.pointSizeF());
    sliders_->setFont(large);
    auto* rows = new QVBoxLayout(bar);
    rows->setContentsMargins(12, 3, 12, 4);
    rows->setSpacing(2);
    rows->addWidget(sliders_);
    rows->addLayout(top);
    return bar;
}

void LessonWindow::reset() {
    lesson_.panel = panel_to_teach(*lesson_.solution, first_panel_.name);
    sliders_->start_from(document_->floor(), first_panel_);
    calculate();
}

void LessonWindow::calculate() {
    if (!lag_timer_.isActive()) {
        job_.interrupt();
    }
    job_.request();
}

LatestJob<LessonWindow::Outcome>::Work LessonWindow::prepare() {
    lag_timer_.start();
    return [floor = sliders_->floor(), name = panel().name,
            meshed = step_ == LessonStep::shape](const Progress& progress) {
        const SolveContext context{progress, nullptr};
        Lesson lesson;
        std::optional<Text> refusal;
        try {
            const auto solution = std::make_shared<const Solution>(solve_for_lesson(floor, context));
            refusal =
                exit_status(solution->problems) == 2 ? std::optional(solution->problems.front().text) : std::nullopt;
            lesson = {solution, panel_to_teach(*solution, name), meshed ? mesh_for_lesson(solution, context) : nullptr};
            refusal.reset();
        } catch (...) {
            refusal = refusal.value_or(explain_failure());
        }
        return Outcome{lesson, refusal};
    };
}

// Under a moving slider each result is shown, though the next is already on its way.
void LessonWindow::receive(Outcome outcome) {
    lag_timer_.stop();
    if (!outcome.refusal || !job_.waiting()) {
        refusal_ = outcome.refusal;
        lesson_ = refusal_ ? lesson_ : std::move(outcome.lesson);
        contents_->clear();
        std::ranges::for_each(steps_of(lesson_), [this](LessonStep step) {
            contents_->addItem(QString("%1. %2").arg(contents_->count() + 1).arg(words(step_title(lesson_, step))));
        });
        go_to(step_, part_);
    }
}

/// A step that this panel lacks gives way to the one before it, and a part past the end to the last.
void LessonWindow::go_to(LessonStep step, int part) {
    const std::vector<LessonStep> steps = steps_of(lesson_);
    const auto found = std::prev(std::ranges::upper_bound(steps, step));
    step_ = *found;
    std::vector<Page> pages = slides_of(lesson_, step_, ui_language(), text_width, camera_);
    parts_ = static_cast<int>(pages.size());
    part_ = std::min(part, parts_ - 1);
    contents_->setCurrentIndex(static_cast<int>(found - steps.begin()));
    view_->show_page(std::move(pages[part_]));
    view_->setCursor(step_ == LessonStep::shape ? Qt::OpenHandCursor : Qt::ArrowCursor);

    const Problems& problems = lesson_.solution->problems;
    const auto failure = std::ranges::find_if(problems, [this](const Problem& problem) {
        return problem.severity == Severity::failure &&
               std::ranges::count(problem.elements, ElementIndex{ElementKind::slab, panel().slab}) > 0;
    });
    QPalette inks = palette();
    if (failure != problems.end()) {
        inks.setColor(QPalette::WindowText, colour(Ink::failure, theme_for(inks)));
    }
    status_->setPalette(inks);
    const QString keys = step_ == LessonStep::shape ? tr("Drag, or Shift and the arrows: turn the floor")
                                                    : tr("← →: step · ↑ ↓: slab · Esc: leave");
    status_->setText(failure != problems.end() ? words(failure->text) : keys);
    status_->setToolTip(plain_tooltip(status_->text()));

    if (refusal_) {
        view_->veil(words(*refusal_));
    } else if (step_ == LessonStep::shape && !lesson_.meshed) {
        calculate();
    }
}

void LessonWindow::turn_page(int by) {
    const std::vector<LessonStep> steps = steps_of(lesson_);
    if (const auto next = std::ranges::find(steps, step_) - steps.begin() + by;
        part_ + by >= 0 && part_ + by < parts_) {
        go_to(step_, part_ + by);
    } else if (next >= 0 && next < std::ssize(steps)) {
        go_to(steps[next], by > 0 ? 0 : std::numeric_limits<int>::max());
    }
}

void LessonWindow::change_panel(int by) {
    if (job_.busy() || refusal_) {
        return;
    }
    const std::vector<Panel>& panels = lesson_.solution->layout.panels;
    const auto count = static_cast<int>(panels.size());
    lesson_.panel = (lesson_.panel + by + count) % count;
    while (panel().refused()) {
        lesson_.panel = (lesson_.panel + by + count) % count;
    }
    const Floor floor = sliders_->floor();
    first_panel_ = floor == document_->floor() ? panel() : first_panel_;
    sliders_->start_from(floor, panel());
    receive({lesson_, {}});
}

void LessonWindow::turn_camera(double across, double down) {
    if (step_ == LessonStep::shape) {
        camera_ = camera_.dragged(across, down);
        go_to(step_, part_);
    }
}

void LessonWindow::keyPressEvent(QKeyEvent* event) {
    const bool turning = event->modifiers().testFlag(Qt::ShiftModifier);
    switch (event->key()) {
    case Qt::Key_Right: turning ? turn_camera(10, 0) : turn_page(1); break;
    case Qt::Key_Left: turning ? turn_camera(-10, 0) : turn_page(-1); break;
    case Qt::Key_Down: turning ? turn_camera(0, 5) : change_panel(1); break;
    case Qt::Key_Up: turning ? turn_camera(0, -5) : change_panel(-1); break;
    case Qt::Key_Space:
    case Qt::Key_PageDown: turn_page(1); break;
    case Qt::Key_PageUp: turn_page(-1); break;
    case Qt::Key_Home: go_to(LessonStep::plan, 0); break;
    case Qt::Key_End: go_to(LessonStep::collapse, 0); break;
    default: QDialog::keyPressEvent(event);
    }
}

} // namespace lajedo
