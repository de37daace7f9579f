#include "ui/document/application.hpp"

#include "ui/document/faults.hpp"

namespace lajedo {

bool Application::notify(QObject* receiver, QEvent* event) {
    bool handled = true;
    guarded([&] { handled = QApplication::notify(receiver, event); });
    return handled;
}

void Application::add_fault(Text fault) {
    const std::scoped_lock lock(mutex_);
    waiting_.push_back(std::move(fault));
    postEvent(this, new QEvent(QEvent::User));
}

void Application::announce_faults() {
    std::unique_lock lock(mutex_);
    const std::vector<Text> faults = std::exchange(waiting_, {});
    lock.unlock();
    for (const Text& fault : faults) {
        Q_EMIT fault_caught(fault);
    }
}

void Application::customEvent(QEvent* /*event*/) {
    announce_faults();
}

} // namespace lajedo
