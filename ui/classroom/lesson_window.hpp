#pragma once

#include "core/lesson/lesson.hpp"
#include "ui/document/document.hpp"
#include "ui/document/latest_job.hpp"

#include <QDialog>
#include <QTimer>

class QComboBox;
class QLabel;
class QToolButton;

namespace lajedo {

class LessonSliders;
class SlideView;

/// Steps through the document's floor on the whole screen. Its sliders leave the document alone until they are kept.
class LessonWindow : public QDialog {
    Q_OBJECT

public:
    /// `first` is a lesson on the document's floor.
    LessonWindow(Document& document, Lesson first, QWidget* parent);

    [[nodiscard]] LessonStep step() const { return step_; }
    /// Whether the slide is up to date with the sliders.
    [[nodiscard]] bool current() const { return !job_.busy(); }

Q_SIGNALS:
    void slides_wanted(const Floor& floor, const std::string& panel);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Outcome {
        Lesson lesson;
        std::optional<Text> refusal;
    };

    [[nodiscard]] const Panel& panel() const { return lesson_.solution->layout.panels[lesson_.panel]; }
    QWidget* build_bar();
    void calculate();
    LatestJob<Outcome>::Work prepare();
    void receive(Outcome outcome);
    void go_to(LessonStep step, int part);
    void turn_page(int by);
    void change_panel(int by);
    void turn_camera(double across, double down);
    void reset();

    Document* document_;
    Lesson lesson_;
    Panel first_panel_; ///< as it is in the document
    LessonStep step_ = LessonStep::plan;
    int part_ = 0;
    int parts_ = 1;
    Camera camera_;
    std::optional<Text> refusal_; ///< of the floor as the sliders have it; the lesson is then an earlier one
    SlideView* view_;
    LessonSliders* sliders_;
    QComboBox* contents_;
    QLabel* status_;
    QTimer lag_timer_;
    LatestJob<Outcome> job_{[this] { return prepare(); }, [this](Outcome outcome) { receive(std::move(outcome)); }};
};

} // namespace lajedo
