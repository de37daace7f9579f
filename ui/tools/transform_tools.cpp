#include "ui/tools/transform_tools.hpp"

#include "core/edit/move.hpp"
#include "core/io/project_file.hpp"
#include "core/text/expression.hpp"
#include "ui/tools/marks.hpp"

#include <QClipboard>
#include <QGuiApplication>

namespace lajedo {

bool TransformTool::activate() {
    subject = extracted(document().floor(), document().selection());
    if (is_empty(subject)) {
        tell(tr("Select something first."));
    }
    return !is_empty(subject);
}

QString TransformTool::hint() const {
    return prompts().value(std::ssize(points)) + "  " + point_keys();
}

void TransformTool::take(Point p) {
    if (points.empty()) {
        points.push_back(p);
    } else if (distance(points.front(), p) > tolerance || prompts().front().isEmpty()) {
        apply(motion(p));
    }
}

void TransformTool::add_copies_and_finish(const std::vector<Motion>& motions) {
    Floor floor = document().floor();
    Selection added;
    std::ranges::for_each(motions, [&](const Motion& motion) { added.merge(add_copies(floor, subject, motion)); });
    if (added.empty()) {
        tell(tr("Nothing was added: it is all there already."));
    }
    document().commit(card().title.remove('&'), std::move(floor), added);
    Q_EMIT bench().finished();
}

void TransformTool::paint_preview(QPainter& painter, const Surface& surface) const {
    if (points.empty()) {
        return;
    }
    const Motion now = motion(aim());
    paint_ghost(painter, surface, {points.front(), aim()});
    for (const ElementIndex id : everything_in(subject)) {
        Polygon outline = footprint(subject, id);
        std::ranges::transform(outline, outline.begin(), now);
        paint_ghost(painter, surface, outline);
    }
}

void MoveTool::apply(const Motion& motion) {
    if (std::optional<Floor> floor = moved(document().floor(), document().selection(), motion({}))) {
        document().commit(tr("Move"), std::move(*floor));
        Q_EMIT bench().finished();
    } else {
        tell(tr("That would turn a slab or a beam inside out."));
    }
}

QString RotateTool::hint() const {
    return points.empty() || typing() ? TransformTool::hint() : prompts().back();
}

bool RotateTool::take_typed(const std::string& text) {
    const std::optional<Angle> angle = points.empty() ? std::nullopt : parse_as(text, unit::degree);
    if (angle) {
        apply(Motion::turn(points.front(), direction_at(*angle)));
    }
    return angle || TransformTool::take_typed(text);
}

void RotateTool::apply(const Motion& motion) {
    document().edit(tr("Rotate"), [&](Floor& floor) { transform(floor, document().selection(), motion); });
    Q_EMIT bench().finished();
}

QString ArrayTool::hint() const {
    return points.size() < 2 ? TransformTool::hint()
                             : tr("Type the number of copies, up to 100, and press Enter.  Esc: stop");
}

void ArrayTool::take(Point p) {
    if (points.empty() || (points.size() == 1 && distance(points.front(), p) > tolerance)) {
        points.push_back(p);
    }
}

bool ArrayTool::take_typed(const std::string& text) {
    if (points.size() < 2) {
        return TransformTool::take_typed(text);
    }
    const double count = parse_as(text, unit::none).value_or(0);
    if (count < 1 || count > 100 || count != std::round(count)) {
        return false;
    }
    std::vector<Motion> motions;
    for (int copy = 1; copy <= count; ++copy) {
        motions.push_back(Motion::shift((points[1] - points[0]) * copy));
    }
    add_copies_and_finish(motions);
    return true;
}

bool PasteTool::activate() {
    try {
        subject = read_project(QGuiApplication::clipboard()->text().toStdString());
    } catch (const InputError&) {
        subject = {};
    }
    // The corner is a point that some element has, so that it can be snapped onto its like.
    for_each_element(subject, [this](ElementIndex, const auto& element) {
        for_each_point(element, [this](Point p) {
            points = points.empty() || p.x + p.y < points[0].x + points[0].y ? std::vector{p} : points;
        });
    });
    if (points.empty()) {
        tell(tr("The clipboard holds no elements of a floor."));
    }
    return !points.empty();
}

bool PasteTool::cancel() {
    TransformTool::cancel();
    return false;
}

} // namespace lajedo
