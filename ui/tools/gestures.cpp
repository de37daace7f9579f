#include "ui/tools/gestures.hpp"

#include "core/edit/element_faces.hpp"
#include "core/edit/elements.hpp"
#include "core/edit/move.hpp"
#include "ui/language/words.hpp"
#include "ui/tools/handle_key.hpp"
#include "ui/tools/marks.hpp"
#include "ui/tools/select_tool.hpp"

#include <QPainter>

namespace lajedo {
namespace {

class BoxSelection : public Gesture {
public:
    BoxSelection(Workbench& bench, Point from) : bench_(&bench), corners_{from, from} {}

    Snap move(const Pointer& pointer) override {
        corners_.to = pointer.at;
        return {pointer.at};
    }

    void finish(const Pointer& pointer) override {
        Selection found = elements_in(bench_->document.floor(), bounds(corners_), crossing());
        if (pointer.modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier)) {
            found.insert(bench_->document.selection().begin(), bench_->document.selection().end());
        }
        bench_->document.select(std::move(found));
    }

    void paint(QPainter& painter, const Surface& surface) const override {
        QColor ink = colour(crossing() ? Ink::hogging : Ink::sagging, surface.theme);
        painter.setPen(QPen(ink, 1, crossing() ? Qt::DashLine : Qt::SolidLine));
        ink.setAlpha(30);
        painter.setBrush(ink);
        painter.drawRect(QRectF(surface.viewport.map(corners_.from), surface.viewport.map(corners_.to)));
    }

private:
    [[nodiscard]] bool crossing() const { return corners_.to.x < corners_.from.x; }

    Workbench* bench_;
    Segment corners_;
};

/// Previews a changed floor as the pointer moves, and commits the last one that made sense.
class Reshaping : public Gesture {
public:
    explicit Reshaping(Workbench& bench) : bench_(&bench) {}

    Snap move(const Pointer& pointer) override {
        aim_ = aim(pointer);
        if (std::optional<Floor> floor = reshaped(aim_.at)) {
            bench_->document.preview(std::move(*floor));
            reached_ = aim_.at;
        }
        return aim_;
    }

    void finish(const Pointer& /*pointer*/) override {
        bench_->document.commit(SelectTool::tr("Move"), *bench_->document.shown());
    }

    void paint(QPainter& painter, const Surface& surface) const override {
        paint_snap(painter, surface, aim_);
        if (const QString text = reached_ ? describe(*reached_) : QString(); !text.isEmpty()) {
            paint_tag(painter, surface, aim_.at, text);
        }
    }

protected:
    [[nodiscard]] Workbench& bench() const { return *bench_; }
    [[nodiscard]] const Floor& floor() const { return bench_->document.floor(); }
    [[nodiscard]] virtual Snap aim(const Pointer& pointer) const = 0;
    [[nodiscard]] virtual std::optional<Floor> reshaped(Point to) const = 0;
    [[nodiscard]] virtual QString describe(Point to) const = 0;

private:
    Workbench* bench_;
    Snap aim_;
    std::optional<Point> reached_;
};

class BeamSlide : public Reshaping {
public:
    BeamSlide(Workbench& bench, int beam, Point from)
        : Reshaping(bench), beam_(beam), frame_(floor().beams[beam].axis().frame()), grip_(frame_.local(from).y) {}

protected:
    [[nodiscard]] Snap aim(const Pointer& pointer) const override {
        Pointer on_axis = pointer;
        on_axis.at = pointer.at - frame_.along.left() * grip_;
        Snap snap = bench().snap(on_axis, {}, &bench().document.selection());
        // The grid's points mean nothing to a skew beam, which moves by whole steps instead.
        if (snap.kind == SnapKind::grid && std::abs(frame_.along.x * frame_.along.y) > 1e-6) {
            const Point local = frame_.local(on_axis.at);
            const Length step = floor().settings.grid;
            snap.at = frame_.at(local.x, step * std::round(ratio(local.y, step)));
        }
        return snap;
    }
    [[nodiscard]] std::optional<Floor> reshaped(Point to) const override {
        const Length by = frame_.local(to).y;
        return magnitude(by) < unit::mm(0.01) ? floor() : slid(floor(), beam_, by);
    }
    [[nodiscard]] QString describe(Point to) const override {
        return words(measure(magnitude(frame_.local(to).y), unit::m));
    }

private:
    int beam_;
    Frame frame_;
    Length grip_;
};

/// The selection's point nearest to the press is the one that snaps. A single column may also be held by a corner or a
/// face.
class FreeMove : public Reshaping {
public:
    FreeMove(Workbench& bench, Point from) : Reshaping(bench), from_(from), base_(point_m(1e12, 1e12)) {
        for (const ElementIndex id : bench.document.selection()) {
            with_element(floor(), id, [&](const auto& element) {
                for_each_point(element,
                               [&](Point p) { base_ = distance(p, from) < distance(base_, from) ? p : base_; });
            });
        }
        if (const Selection& selection = bench.document.selection();
            selection.size() == 1 && selection.begin()->kind == ElementKind::column) {
            handles_ = handles_of(floor().columns[selection.begin()->index]);
            // As in snapping, the centre wins unless the press is clearly meant for the outline.
            const auto nearest = std::ranges::min_element(handles_, {}, [&](const Point& p) {
                return raw(distance(p, from) + bench.reach() * (p == handles_.front() ? 0 : 0.4));
            });
            handle_ = nearest - handles_.begin();
            base_ = *nearest;
        }
    }

    [[nodiscard]] bool has_handles() const override { return !handles_.empty(); }
    void change_handle(const QKeyEvent& event) override {
        handle_ = next_handle(handle_, event, handles_.size());
        base_ = handles_[handle_];
    }

protected:
    [[nodiscard]] Snap aim(const Pointer& pointer) const override {
        Pointer at_base = pointer;
        at_base.at = base_ + pointer.at - from_;
        return bench().snap(at_base, base_, &bench().document.selection());
    }
    [[nodiscard]] std::optional<Floor> reshaped(Point to) const override {
        return distance(to, base_) < unit::mm(0.01) ? floor()
                                                    : moved(floor(), bench().document.selection(), to - base_);
    }
    [[nodiscard]] QString describe(Point to) const override {
        return words(measure(to.x - base_.x, unit::m)) + "; " + words(measure(to.y - base_.y, unit::m));
    }

private:
    Point from_;
    Point base_;
    std::vector<Point> handles_;
    std::size_t handle_ = 0;
};

class GripMove : public Reshaping {
public:
    GripMove(Workbench& bench, const Grip& grip) : Reshaping(bench), grip_(grip), own_{grip.element} {
        const std::vector<Grip> all = grips_of(floor(), own_);
        anchor_ = all.size() == 2 ? all[1 - grip.index].at : grip.at;
    }

protected:
    [[nodiscard]] Snap aim(const Pointer& pointer) const override { return bench().snap(pointer, anchor_, &own_); }
    [[nodiscard]] std::optional<Floor> reshaped(Point to) const override { return gripped(floor(), grip_, to); }
    [[nodiscard]] QString describe(Point /*to*/) const override {
        return words(measure(distance(anchor_, grips_of(*bench().document.shown(), own_).at(grip_.index).at), unit::m));
    }

private:
    Grip grip_;
    Selection own_;
    Point anchor_; ///< a line's other end, or where the grip was
};

class LabelMove : public Reshaping {
public:
    LabelMove(Workbench& bench, const PlacedLabel& placed, Point from)
        : Reshaping(bench), key_(moved_label_key(bench.calculator.view(), *placed.label)),
          shift_(placed.patch.frame.origin - from - placed.label->spots.at(placed.label->moved ? 1 : 0).at) {}

protected:
    [[nodiscard]] Snap aim(const Pointer& pointer) const override { return {pointer.at}; }
    [[nodiscard]] std::optional<Floor> reshaped(Point to) const override {
        Floor changed = floor();
        changed.labels[key_] = tidy(to + shift_);
        return norm(to + shift_) < unit::m(500) ? std::optional(std::move(changed)) : std::nullopt;
    }
    [[nodiscard]] QString describe(Point /*to*/) const override { return {}; }

private:
    std::string key_;
    Point shift_; ///< from the pointer to the label's offset
};

} // namespace

std::unique_ptr<Gesture> move_grip(Workbench& bench, const Grip& grip) {
    return std::make_unique<GripMove>(bench, grip);
}

std::unique_ptr<Gesture> move_label(Workbench& bench, const PlacedLabel& label, Point from) {
    return std::make_unique<LabelMove>(bench, label, from);
}

std::unique_ptr<Gesture> box_selection(Workbench& bench, Point from) {
    return std::make_unique<BoxSelection>(bench, from);
}

std::unique_ptr<Gesture> move_selection(Workbench& bench, Point from) {
    const Selection& selection = bench.document.selection();
    if (selection.size() == 1 && selection.begin()->kind == ElementKind::beam) {
        return std::make_unique<BeamSlide>(bench, selection.begin()->index, from);
    }
    return std::make_unique<FreeMove>(bench, from);
}

} // namespace lajedo
