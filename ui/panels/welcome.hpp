#pragma once

#include <QFrame>

namespace lajedo {

/// Lies over an empty plan: says how to start, and offers the examples.
class Welcome : public QFrame {
    Q_OBJECT

public:
    explicit Welcome(QWidget* canvas);

Q_SIGNALS:
    void command_chosen(const QString& name);
    void example_chosen(const QString& path);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace lajedo
