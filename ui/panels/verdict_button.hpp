#pragma once

#include "ui/document/calculator.hpp"

#include <QToolButton>

namespace lajedo {

/// The verdict in a few words, for the status line. Its tooltip has all of it.
class VerdictButton : public QToolButton {
    Q_OBJECT

public:
    explicit VerdictButton(const Calculator& calculator, QWidget* parent = nullptr);

private:
    void show_verdict();

    const Calculator* calculator_;
};

} // namespace lajedo
