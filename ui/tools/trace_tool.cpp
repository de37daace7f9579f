#include "ui/tools/trace_tool.hpp"

#include "core/text/input_error.hpp"
#include "core/trace/proposal.hpp"
#include "ui/language/words.hpp"
#include "ui/tools/marks.hpp"

namespace lajedo {

QString TraceTool::hint() const {
    return tr("Click a line or a text to pick its layer, and give it a role in the panel.  Ctrl: pick more  "
              "Enter: trace  Esc: stop");
}

bool TraceTool::activate() {
    const std::optional<Underlay>& underlay = document().floor().underlay;
    if (!underlay || underlay->content->layers.empty()) {
        tell(tr("Only a DXF plan can be traced by its layers. Draw over a picture with the other tools."));
        return false;
    }
    // The roles of a plan are kept, for one who stops to crop it or to scale it.
    if (&*underlay->content != &*content_) {
        content_ = underlay->content;
        roles_ = {};
        finder_.reset();
    }
    proposing_ = roles_.layers().empty();
    active_ = true;
    Q_EMIT started();
    return true;
}

bool TraceTool::cancel() {
    if (std::exchange(active_, false)) {
        job_.drop();
        outcome_ = {};
        lit_.reset();
        highlight_ = {};
        Q_EMIT stopped();
    }
    return false;
}

void TraceTool::stop() {
    Q_EMIT bench().finished();
}

void TraceTool::floor_changed() {
    const std::optional<Underlay>& underlay = document().floor().underlay;
    if (!underlay || &*underlay->content != &*content_) {
        stop();
    } else if (active_) {
        outcome_ = {};
        rework();
    }
}

void TraceTool::rework() {
    ringed_.clear();
    job_.drop();
    job_.request();
    bench().canvas.update();
    Q_EMIT changed();
}

LatestJob<TraceTool::Run>::Work TraceTool::prepare() {
    const Floor& patterns = bench().patterns.floor();
    TraceRequest request{roles_,
                         widest_gap_,
                         patterns.beams.front(),
                         patterns.slabs.front(),
                         patterns.walls.front(),
                         bench().first_thickness};
    return [floor = document().floor(), request = std::move(request), proposing = proposing_,
            finder = finder_](const Progress& progress) mutable {
        const Underlay& underlay = floor.underlay.value();
        Run run{{}, {}, finder ? finder : std::make_shared<const LayerFinder>(underlay.content)};
        if (proposing) {
            run.proposal = request.roles = propose_roles(floor, progress);
        }
        run.outcome.scale = check_scale(underlay, request.roles);
        try {
            run.outcome.traced = trace_plan(floor, request, progress);
        } catch (const InputError& error) {
            run.outcome.refusal = error.text();
        }
        return run;
    };
}

void TraceTool::receive(Run run) {
    finder_ = std::move(run.finder);
    outcome_ = std::move(run.outcome);
    if (run.proposal) {
        proposing_ = false;
        roles_ = std::move(*run.proposal);
        Q_EMIT proposed();
    }
    if (std::exchange(wants_zoom_, false) && outcome_.traced) {
        bench().canvas.zoom_to(bounds(outcome_.traced->floor).grown(unit::m(2)));
    }
    bench().canvas.update();
    Q_EMIT changed();
}

void TraceTool::set_role(const std::vector<int>& chosen, std::optional<LayerRole> role) {
    for (const int layer : chosen) {
        roles_.clear(layer);
        if (role) {
            roles_.add(layer, *role);
        }
    }
    proposing_ = false;
    rework();
}

void TraceTool::set_widest_gap(Length gap) {
    if (std::exchange(widest_gap_, gap) != gap && active_) {
        rework();
    }
}

void TraceTool::light(std::optional<int> layer) {
    if (std::exchange(lit_, layer) != layer) {
        bench().canvas.update();
        Q_EMIT lit_changed(false);
    }
}

void TraceTool::show_note(int note) {
    const bool exists = outcome_.traced && note >= 0 && note < std::ssize(outcome_.traced->notes);
    ringed_ = exists ? outcome_.traced->notes[note].places : std::vector<Box>{};
    Box all;
    std::ranges::for_each(ringed_, [&](const Box& place) { all.add(place); });
    if (!all.empty()) {
        bench().canvas.zoom_to(all.grown(unit::m(3)));
    }
    bench().canvas.update();
}

void TraceTool::apply_scale() {
    if (const std::optional<double> scale = outcome_.scale ? outcome_.scale->found : std::nullopt) {
        wants_zoom_ = true;
        document().edit(tr("Scale the underlay as its labels say"),
                        [&](Floor& floor) { floor.underlay.value().scale = *scale; });
        bench().canvas.zoom_to_fit();
    }
}

void TraceTool::accept() {
    if (busy() || !outcome_.traced) {
        return;
    }
    TracedFloor traced = std::move(*outcome_.traced);
    const Box place = bounds(traced.floor);
    stop();
    document().commit(card().title, std::move(traced.floor));
    bench().canvas.zoom_to(place.grown(unit::m(2)));
    tell(words(traced.summary));
}

std::optional<int> TraceTool::layer_under(const Pointer& pointer) const {
    return finder_ && active_ ? finder_->at(document().floor().underlay.value(), pointer.at, bench().reach())
                              : std::nullopt;
}

void TraceTool::move(const Pointer& pointer) {
    aim_at({pointer.at});
    if (const std::optional<int> layer = layer_under(pointer); std::exchange(lit_, layer) != layer) {
        Q_EMIT lit_changed(true);
    }
}

void TraceTool::press(const Pointer& pointer) {
    if (const std::optional<int> layer = layer_under(pointer)) {
        Q_EMIT layer_picked(*layer, pointer.modifiers.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier));
    }
}

bool TraceTool::wants(const QKeyEvent& event) const {
    return Tool::wants(event) || event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
}

void TraceTool::key(const QKeyEvent& event) {
    if (Tool::wants(event)) {
        escape();
    } else {
        accept();
    }
}

void TraceTool::paint(QPainter& painter, const Surface& surface) const {
    const Floor& floor = document().floor();
    if (!active_ || !floor.underlay) {
        return;
    }
    if (outcome_.traced) {
        paint_additions(painter, surface, outcome_.traced->floor, floor);
    }
    paint_rings(painter, surface, ringed_);
    if (lit_) {
        highlight_.paint(painter, surface, *floor.underlay, *lit_);
        if (bench().canvas.underMouse()) {
            paint_tag(painter, surface, aim(), tr("Layer %1").arg(qstring(layers().at(*lit_).name)));
        }
    }
}

} // namespace lajedo
