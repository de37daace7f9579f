#include "ui/document/worker.hpp"

#include "ui/document/faults.hpp"

#include <QCoreApplication>

#include <utility>

namespace lajedo {
namespace {

Worker::Task take_first(std::deque<Worker::Task>& queue) {
    Worker::Task first = std::move(queue.front());
    queue.pop_front();
    return first;
}

} // namespace

Worker::~Worker() {
    std::unique_lock lock(mutex_);
    closing_ = true;
    changed_.notify_all();
    lock.unlock();
    if (thread_.joinable()) {
        thread_.join();
    }
}

void Worker::start(Task task) {
    const std::scoped_lock lock(mutex_);
    tasks_.push_back(std::move(task));
    if (!thread_.joinable()) {
        thread_ = std::thread(&Worker::serve, this);
    }
    changed_.notify_all();
}

void Worker::clear() {
    const std::scoped_lock lock(mutex_);
    tasks_.clear();
}

void Worker::wait() {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [this] { return idle(); });
}

bool Worker::wait_for(std::chrono::milliseconds time) {
    std::unique_lock lock(mutex_);
    return changed_.wait_for(lock, time, [this] { return idle(); });
}

void Worker::reply(Task answer) {
    const std::scoped_lock lock(mutex_);
    replies_.push_back(std::move(answer));
    QCoreApplication::postEvent(this, new QEvent(QEvent::User));
}

void Worker::customEvent(QEvent* /*event*/) {
    std::unique_lock lock(mutex_);
    const Task answer = take_first(replies_);
    lock.unlock();
    answer();
}

void Worker::serve() {
    std::unique_lock lock(mutex_);
    while (true) {
        changed_.wait(lock, [this] { return closing_ || !tasks_.empty(); });
        if (tasks_.empty()) {
            return;
        }
        Task task = take_first(tasks_);
        busy_ = true;
        lock.unlock();
        guarded(task);
        task = nullptr; // what it holds is freed outside the lock
        lock.lock();
        busy_ = false;
        changed_.notify_all();
    }
}

} // namespace lajedo
