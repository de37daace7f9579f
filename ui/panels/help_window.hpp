#pragma once

#include <QDialog>

namespace lajedo {

/// The tutorial, in the window's language. It stays open beside the plan while the user follows it.
class HelpWindow : public QDialog {
    Q_OBJECT

public:
    HelpWindow(const QString& page, QWidget* parent);
};

/// The resource path of the tutorial.
QString tutorial_page();

} // namespace lajedo
