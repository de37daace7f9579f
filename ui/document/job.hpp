#pragma once

#include "core/text/progress.hpp"

#include <atomic>
#include <memory>

namespace lajedo {

/// Thrown through a calculation that is no longer wanted.
struct Cancelled : std::exception {};

/// What the GUI thread and a worker share about one calculation. Copies are the same job.
class Job {
public:
    void cancel() const { state_->cancelled = true; }
    [[nodiscard]] int percent() const { return state_->percent; }

    /// For the worker to report to. It throws Cancelled once the job is.
    [[nodiscard]] Progress progress() const {
        return [state = state_](double share) {
            state->percent = static_cast<int>(99 * share);
            if (state->cancelled) {
                throw Cancelled();
            }
        };
    }

private:
    struct State {
        std::atomic<bool> cancelled = false;
        std::atomic<int> percent = 0;
    };

    std::shared_ptr<State> state_ = std::make_shared<State>();
};

} // namespace lajedo
