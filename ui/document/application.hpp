#pragma once

#include "core/text/text.hpp"

#include <QApplication>
#include <mutex>

namespace lajedo {

/// The application object of the window. No exception gets past it: each event, timer and queued slot is guarded.
class Application : public QApplication {
    Q_OBJECT

public:
    Application(int& argc, char** argv) : QApplication(argc, argv) {}

    bool notify(QObject* receiver, QEvent* event) override;

    /// May be called on any thread.
    void add_fault(Text fault);
    /// Announces the faults that are waiting. The event loop does this by itself.
    void announce_faults();

Q_SIGNALS:
    /// On the GUI thread, after the handler that met the fault has ended.
    void fault_caught(const Text& fault);

protected:
    void customEvent(QEvent* event) override;

private:
    std::mutex mutex_;
    std::vector<Text> waiting_;
};

} // namespace lajedo
