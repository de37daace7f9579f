#pragma once

#include "ui/document/faults.hpp"
#include "ui/document/job.hpp"
#include "ui/document/worker.hpp"

#include <optional>
#include <utility>

namespace lajedo {

/// Works out a T off the GUI thread, again and again, when only the latest request matters.
///
/// One run is in flight at a time, and all the requests made meanwhile become one, which runs next. It cancels its run
/// and waits for it when it is destroyed, so it is the last member of its owner.
template <class T>
class LatestJob {
public:
    /// Runs on another thread. If it throws, it has no result. Anything but Cancelled is reported as a fault.
    using Work = std::function<T(const Progress&)>;

    /// Both are called on the GUI thread: `prepare` as each run starts, to copy what it needs, and `receive` as it
    /// ends.
    LatestJob(std::function<Work()> prepare, std::function<void(T)> receive)
        : prepare_(std::move(prepare)), receive_(std::move(receive)) {}
    LatestJob(const LatestJob&) = delete;
    LatestJob(LatestJob&&) = delete;
    LatestJob& operator=(const LatestJob&) = delete;
    LatestJob& operator=(LatestJob&&) = delete;
    ~LatestJob() { job_.cancel(); }

    /// Starts a run now, or after the one in flight, whose result is still received.
    void request() {
        waiting_ = true;
        start_waiting();
    }

    /// Stops the run in flight at its next report of progress. If it makes none, its result is still received.
    void interrupt() { job_.cancel(); }

    /// Nothing that was requested so far will be received.
    void drop() {
        job_.cancel();
        worker_.clear();
        ++serial_;
        running_ = waiting_ = false;
    }

    /// Starts the request that is waiting, if it can. This follows `receive` anyway, which may call it sooner.
    void start_waiting() {
        if (running_ || !std::exchange(waiting_, false)) {
            return;
        }
        Work prepared = prepare_();
        running_ = true;
        job_ = {};
        worker_.start([this, serial = serial_, work = std::move(prepared), progress = job_.progress()] {
            std::optional<T> result;
            try {
                result = work(progress);
            } catch (const Cancelled&) {
                result.reset();
            } catch (...) {
                report_fault();
            }
            worker_.reply([this, serial, result = std::move(result)]() mutable { finish(serial, std::move(result)); });
        });
    }

    /// Frees a large result on the other thread.
    void dispose_of(T spent) {
        worker_.start([spent = std::move(spent)] {});
    }

    [[nodiscard]] bool busy() const { return running_ || waiting_; }
    /// Whether a request has come since the last run started.
    [[nodiscard]] bool waiting() const { return waiting_; }
    /// How far the run in flight has got.
    [[nodiscard]] int percent() const { return job_.percent(); }

private:
    void finish(unsigned serial, std::optional<T> result) {
        if (serial != serial_) {
            return;
        }
        running_ = false;
        if (result) {
            guarded([&] { receive_(std::move(*result)); });
        }
        start_waiting();
    }

    std::function<Work()> prepare_;
    std::function<void(T)> receive_;
    Job job_;
    unsigned serial_ = 0; ///< counts the drops, which tells a dropped run's result from a wanted one
    bool running_ = false;
    bool waiting_ = false;
    Worker worker_;
};

} // namespace lajedo
