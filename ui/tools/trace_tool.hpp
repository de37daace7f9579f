#pragma once

#include "core/trace/layer_finder.hpp"
#include "core/trace/trace.hpp"
#include "ui/document/latest_job.hpp"
#include "ui/tools/tool.hpp"
#include "ui/tools/trace_marks.hpp"

namespace lajedo {

/// Traces the underlay in one step. It holds the layers' roles, picks layers on the plan, and previews the result.
/// TracePanel shows the rest.
class TraceTool : public Tool {
    Q_OBJECT

public:
    /// What the roles give.
    struct Outcome {
        std::optional<TracedFloor> traced;
        Text refusal; ///< why nothing was traced
        std::optional<ScaleCheck> scale;
    };

    using Tool::Tool;

    [[nodiscard]] ToolCard card() const override {
        return {"underlay_trace", tr("Trace the plan"), Qt::CTRL | Qt::Key_T, {}, ToolCard::underlay_menu};
    }
    [[nodiscard]] QString hint() const override;
    bool activate() override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    [[nodiscard]] bool wants(const QKeyEvent& event) const override;
    void key(const QKeyEvent& event) override;
    bool cancel() override;
    void floor_changed() override;
    void paint(QPainter& painter, const Surface& surface) const override;

    /// Of the underlay that is being traced.
    [[nodiscard]] const std::vector<TracedLayer>& layers() const { return content_->layers; }
    [[nodiscard]] const LayerRoles& roles() const { return roles_; }
    [[nodiscard]] Length widest_gap() const { return widest_gap_; }
    [[nodiscard]] std::optional<int> lit_layer() const { return lit_; }
    /// Whether the outcome is still being worked out.
    [[nodiscard]] bool busy() const { return job_.busy(); }
    [[nodiscard]] const Outcome& outcome() const { return outcome_; }

    void set_role(const std::vector<int>& chosen, std::optional<LayerRole> role);
    void set_widest_gap(Length gap);
    /// Highlights a layer on the plan.
    void light(std::optional<int> layer);
    /// Zooms to what a note is about, and rings it.
    void show_note(int note);
    /// Scales the underlay as its labels say.
    void apply_scale();
    /// Adds the result to the floor, as one undo step.
    void accept();
    void stop();

Q_SIGNALS:
    void started();
    void stopped();
    /// The layers have been given their likely roles.
    void proposed();
    /// The roles, the outcome, or whether it is busy.
    void changed();
    void lit_changed(bool on_plan);
    void layer_picked(int layer, bool besides);

private:
    struct Run {
        Outcome outcome;
        std::optional<LayerRoles> proposal;
        std::shared_ptr<const LayerFinder> finder;
    };

    [[nodiscard]] LatestJob<Run>::Work prepare();
    void receive(Run run);
    void rework();
    [[nodiscard]] std::optional<int> layer_under(const Pointer& pointer) const;

    bool active_ = false;
    bool proposing_ = false;
    bool wants_zoom_ = false;
    Shared<Tracing> content_;
    LayerRoles roles_;
    Length widest_gap_ = TraceRequest{}.widest_gap;
    std::shared_ptr<const LayerFinder> finder_;
    std::optional<int> lit_;
    std::vector<Box> ringed_;
    Outcome outcome_;
    mutable LayerHighlight highlight_;
    LatestJob<Run> job_{[this] { return prepare(); }, [this](Run run) { receive(std::move(run)); }};
};

} // namespace lajedo
