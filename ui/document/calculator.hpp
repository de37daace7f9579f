#pragma once

#include "core/drawing/plan.hpp"
#include "ui/document/document.hpp"
#include "ui/document/latest_job.hpp"

#include <QTimer>

namespace lajedo {

/// Keeps a solution and a drawing of the document up to date, off the GUI thread.
///
/// One run is in flight at a time. Edits made meanwhile are skipped but for the last, which runs next. A run on a
/// mesh is cancelled by them.
class Calculator : public QObject {
    Q_OBJECT

public:
    explicit Calculator(Document& document, QObject* parent = nullptr);

    /// The latest, which may be of an earlier floor. Never null.
    [[nodiscard]] const std::shared_ptr<const Solution>& solution() const { return result_.solution; }
    [[nodiscard]] const std::shared_ptr<const Drawing>& drawing() const { return result_.drawing; }
    /// Whether they are of the floor and the view that are shown.
    [[nodiscard]] bool current() const { return result_.floor == document_->shown() && !job_.busy(); }
    /// Whether they have been out of date for long enough to be seen. They must then be shown as such.
    [[nodiscard]] bool lagging() const { return lagging_; }

    [[nodiscard]] View view() const { return view_; }
    void set_view(View view);
    [[nodiscard]] const PlanOptions& options() const { return options_; }
    void set_options(const PlanOptions& options);

    /// How far the run in flight has got. Only a mesh says.
    [[nodiscard]] int percent() const { return job_.percent(); }

Q_SIGNALS:
    void updated();
    void lagging_changed();
    /// Now and then, while it lags.
    void progressed();

private:
    struct Result {
        std::shared_ptr<const Floor> floor;
        std::shared_ptr<const Solution> solution;
        std::shared_ptr<const Drawing> drawing;
    };

    void redraw();
    LatestJob<Result>::Work prepare();
    void receive(Result result);
    void set_lagging(bool lagging);

    Document* document_;
    View view_ = View::formwork;
    PlanOptions options_;
    std::shared_ptr<const Floor> solving_;
    Result result_;
    Result previous_; ///< kept until the views have let go of it, so that the worker is the one to free it
    bool lagging_ = false;
    QTimer lag_timer_;
    LatestJob<Result> job_{[this] { return prepare(); }, [this](Result result) { receive(std::move(result)); }};
};

} // namespace lajedo
