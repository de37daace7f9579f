#pragma once

#include <QObject>

#include <chrono>
#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

namespace lajedo {

/// Runs tasks one after another on a thread of its own. It finishes them all before it is destroyed, so it is the last
/// member of its owner.
///
/// It uses the standard library's locks, as the thread sanitizer cannot see Qt's.
class Worker : public QObject {
public:
    using Task = std::function<void()>;

    Worker() = default;
    Worker(const Worker&) = delete;
    Worker(Worker&&) = delete;
    Worker& operator=(const Worker&) = delete;
    Worker& operator=(Worker&&) = delete;
    ~Worker() override;

    /// What a task throws is reported as a fault, and the next task still runs.
    void start(Task task);
    /// Drops the tasks that have not begun.
    void clear();
    void wait();
    /// Whether every task ended within that time.
    [[nodiscard]] bool wait_for(std::chrono::milliseconds time);

    /// For a task to have something done on the GUI thread. It is not done if the worker is destroyed first.
    void reply(Task answer);

protected:
    void customEvent(QEvent* event) override;

private:
    void serve();
    [[nodiscard]] bool idle() const { return tasks_.empty() && !busy_; }

    std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<Task> tasks_;
    std::deque<Task> replies_;
    bool busy_ = false;
    bool closing_ = false;
    std::thread thread_;
};

} // namespace lajedo
