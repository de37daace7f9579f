#pragma once

#include "ui/paint/icons.hpp"

#include <QAction>
#include <QMenu>

namespace lajedo {

/// Commits a value that is still being typed in a field, for a command that must not miss it.
inline void finish_typing(const QWidget* window) {
    if (QWidget* typing = window->focusWidget()) {
        typing->clearFocus();
        typing->setFocus();
    }
}

/// Shows the one dialog of a kind that a window has, and makes it first if need be.
template <class Dialog, class Subject>
void show_dialog(Subject& subject, QWidget* window) {
    auto* open = window->findChild<Dialog*>();
    (open != nullptr && open->isVisible() ? open : new Dialog(subject, window))->show();
}

/// A command that belongs to `context`. It takes the icon of the same name, if there is one.
template <class Slot>
QAction* make_command(const QString& name, const QString& text, const QKeySequence& shortcut, QObject* context,
                      Slot slot) {
    auto* action = new QAction(themed_icon(name), text, context);
    action->setObjectName(name);
    action->setShortcut(shortcut);
    if (!shortcut.isEmpty()) {
        action->setToolTip(QString("%1 (%2)").arg(action->iconText(), shortcut.toString(QKeySequence::NativeText)));
    }
    QObject::connect(action, &QAction::triggered, context, std::move(slot));
    return action;
}

template <class Slot>
QAction* add_command(QMenu* menu, const QString& name, const QString& text, const QKeySequence& shortcut,
                     QObject* context, Slot slot) {
    QAction* action = make_command(name, text, shortcut, context, std::move(slot));
    action->setParent(menu);
    menu->addAction(action);
    return action;
}

template <class Slot>
QAction* add_switch(QMenu* menu, const QString& name, const QString& text, const QKeySequence& shortcut, bool on,
                    QObject* context, Slot slot) {
    QAction* action = add_command(menu, name, text, shortcut, context, std::move(slot));
    action->setCheckable(true);
    action->setChecked(on);
    action->setIconVisibleInMenu(false);
    return action;
}

} // namespace lajedo
