#include "ui/document/latest_job.hpp"

#include <QTest>
#include <gmock/gmock.h>

namespace lajedo::test {

namespace {

using testing::ElementsAre;

/// Each run gives ten times the input that it started with, once it is let go.
class LatestJobTest : public testing::Test {
protected:
    void request(int value) {
        input = value;
        job->request();
    }
    void wait_until_begun() const {
        ASSERT_TRUE(QTest::qWaitFor([this] { return begun.load(); }));
    }
    void finish() {
        held = false;
        ASSERT_TRUE(QTest::qWaitFor([this] { return !job->busy(); }));
    }
    LatestJob<int>::Work prepare() {
        started.push_back(input);
        return [this, value = input, reports = reports_progress](const Progress& progress) {
            begun = true;
            do {
                if (reports) {
                    progress(0.5);
                }
                std::this_thread::yield();
            } while (held);
            return 10 * value;
        };
    }

    int input = 0;
    bool reports_progress = true;
    std::atomic<bool> held = true;
    std::atomic<bool> begun = false;
    std::vector<int> started;
    std::vector<int> received;
    std::unique_ptr<LatestJob<int>> job = std::make_unique<LatestJob<int>>(
        [this] { return prepare(); }, [this](int result) { received.push_back(result); });
};

TEST_F(LatestJobTest, RequestsMadeDuringARunBecomeOne) {
    for (const int value : {1, 2, 3}) {
        request(value);
    }
    EXPECT_TRUE(job->waiting());
    finish();
    EXPECT_THAT(started, ElementsAre(1, 3));
    EXPECT_THAT(received, ElementsAre(10, 30));
}

TEST_F(LatestJobTest, AnInterruptedRunGivesWayToTheNext) {
    request(1);
    job->interrupt();
    request(2);
    finish();
    EXPECT_THAT(received, ElementsAre(20));
}

TEST_F(LatestJobTest, ADroppedRunIsNotReceivedEvenIfItEnds) {
    reports_progress = false;
    request(1);
    wait_until_begun();
    request(2);
    job->drop();
    EXPECT_FALSE(job->busy());
    request(3);
    finish();
    EXPECT_THAT(started, ElementsAre(1, 3));
    EXPECT_THAT(received, ElementsAre(30));
}

TEST_F(LatestJobTest, DestroyingItCancelsTheRun) {
    request(1);
    wait_until_begun();
    job.reset();
    QCoreApplication::processEvents();
    EXPECT_THAT(received, ElementsAre());
}

} // namespace

} // namespace lajedo::test
