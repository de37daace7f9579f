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

/// Adds a command to a menu. It takes the icon of the same name, if there is one.
template <class Slot>
QAction* add_command(QMenu* menu, const QString& name, const QString& text, const QKeySequence& shortcut,
                     QObject* context, Slot slot) {
    QAction* action = menu->addAction(themed_icon(name), text);
    action->setObjectName(name);
    action->setShortcut(shortcut);
    if (!shortcut.isEmpty()) {
        action->setToolTip(QString("%1 (%2)").arg(action->iconText(), shortcut.toString(QKeySequence::NativeText)));
    }
    QObject::connect(action, &QAction::triggered, context, std::move(slot));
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
