#include "ui/canvas/inline_editor.hpp"

#include <QKeyEvent>
#include <QLineEdit>

namespace lajedo {
namespace {

class InlineEditor : public QLineEdit {
public:
    InlineEditor(const QString& text, QWidget* canvas, std::function<bool(const QString&)> take)
        : QLineEdit(text, canvas), take_(std::move(take)) {}

protected:
    void keyPressEvent(QKeyEvent* event) override {
        const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
        if (event->key() == Qt::Key_Escape || (enter && take_(text().trimmed()))) {
            parentWidget()->setFocus();
            dismiss();
        } else if (enter) {
            selectAll();
        } else {
            QLineEdit::keyPressEvent(event);
        }
        event->accept();
    }

    void focusOutEvent(QFocusEvent* event) override {
        QLineEdit::focusOutEvent(event);
        if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason) {
            dismiss();
        }
    }

private:
    void dismiss() {
        hide();
        deleteLater();
    }

    std::function<bool(const QString&)> take_;
};

} // namespace

void edit_in_place(Canvas& canvas, Point place, const QString& text, int letters,
                   std::function<bool(const QString&)> take) {
    auto* editor = new InlineEditor(text, &canvas, std::move(take));
    const QSize size(editor->fontMetrics().horizontalAdvance('0') * letters + 12, editor->sizeHint().height());
    const QPoint at =
        canvas.viewport().map(place).toPoint() - QPoint(text.isEmpty() ? 0 : size.width() / 2, size.height() / 2);
    editor->setGeometry({QPoint(std::max(0, std::min(at.x(), canvas.width() - size.width())),
                                std::max(0, std::min(at.y(), canvas.height() - size.height()))),
                         size});
    editor->selectAll();
    editor->show();
    editor->setFocus();
}

} // namespace lajedo
