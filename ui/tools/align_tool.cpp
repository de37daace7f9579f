#include "ui/tools/align_tool.hpp"

#include "ui/language/words.hpp"
#include "ui/tools/marks.hpp"

#include <QPainter>

namespace lajedo {

QString AlignTool::hint() const {
    return fixed_ ? tr("Click each face to bring in line with %1.  Esc: choose another face")
                        .arg(qstring(name_of(document().floor(), fixed_->element)))
                  : tr("Click the face that stays, of a column, a beam or a wall.  Esc: select");
}

bool AlignTool::activate() {
    document().select({});
    return true;
}

void AlignTool::move(const Pointer& pointer) {
    aim_at({pointer.at});
    const Floor& floor = document().floor();
    const std::optional<ElementFace> before = std::exchange(
        pointed_, face_at(floor, pointer.at, bench().reach(), fixed_ ? std::optional(fixed_->element) : std::nullopt));
    if (!fixed_ || !pointed_) {
        ghost_.clear();
    } else if (!before || before->element != pointed_->element || before->line.from != pointed_->line.from) {
        const Aligned result = aligned(floor, *pointed_, *fixed_);
        ghost_ = result.floor ? footprint(*result.floor, pointed_->element) : Polygon{};
    }
}

void AlignTool::press(const Pointer& pointer) {
    move(pointer);
    if (!pointed_) {
        return;
    }
    if (!fixed_) {
        fixed_ = std::exchange(pointed_, std::nullopt);
        return;
    }
    const ElementFace fixed = *fixed_;
    Aligned result = aligned(document().floor(), *pointed_, fixed);
    if (!result.floor) {
        tell(words(result.obstacle));
        return;
    }
    document().commit(tr("Align faces"), std::move(*result.floor));
    // Any other change, such as an undo, may move the fixed face, and so drops it.
    fixed_ = fixed;
}

bool AlignTool::cancel() {
    pointed_.reset();
    ghost_.clear();
    return std::exchange(fixed_, std::nullopt).has_value();
}

void AlignTool::paint(QPainter& painter, const Surface& surface) const {
    const auto draw = [&](const Segment& line, double width, Qt::PenStyle style) {
        painter.setPen(QPen(accent(surface.theme), width, style));
        painter.drawLine(surface.viewport.map(line.from), surface.viewport.map(line.to));
    };
    if (!ghost_.empty()) {
        paint_ghost(painter, surface, ghost_);
    }
    if (fixed_ && !fixed_->curved) {
        const Box seen = surface.viewport.window();
        const Frame frame = fixed_->line.frame();
        const Length middle = frame.local(seen.centre()).x;
        const Length reach = seen.width() + seen.height();
        draw({frame.at(middle - reach), frame.at(middle + reach)}, 1, Qt::DashLine);
    }
    for (const std::optional<ElementFace>& face : {fixed_, pointed_}) {
        if (face) {
            draw(face->line, 3, Qt::SolidLine);
        }
    }
}

} // namespace lajedo
