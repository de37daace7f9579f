#pragma once

#include "ui/document/application.hpp"

#include <gtest/gtest.h>

namespace lajedo::test {

/// Fails any test in which the program's guard catches an exception, unless the test takes that fault.
class FaultWatch : public testing::EmptyTestEventListener {
public:
    explicit FaultWatch(Application& application) {
        QObject::connect(&application, &Application::fault_caught, &application,
                         [](const Text& fault) { caught().push_back(Language()(fault)); });
    }

    /// The faults since the last call.
    static std::vector<std::string> take() {
        qobject_cast<Application*>(QCoreApplication::instance())->announce_faults();
        return std::exchange(caught(), {});
    }

    void OnTestEnd(const testing::TestInfo& /*test*/) override {
        for (const std::string& fault : take()) {
            ADD_FAILURE() << fault;
        }
    }

private:
    static std::vector<std::string>& caught() {
        static std::vector<std::string> all;
        return all;
    }
};

} // namespace lajedo::test
