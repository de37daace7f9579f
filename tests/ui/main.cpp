#include "tests/ui/fault_watch.hpp"

#include <gtest/gtest.h>

#include <QTemporaryDir>

// Each run has a home of its own, so that it touches no one's settings and tests can run side by side.
int main(int argc, char** argv) {
    const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(name, home.path().toLocal8Bit());
    }
    testing::InitGoogleTest(&argc, argv);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QApplication::setOrganizationName("Lajedo");
    QApplication::setApplicationName("Lajedo");
    lajedo::Application application(argc, argv);
    testing::UnitTest::GetInstance()->listeners().Append(new lajedo::test::FaultWatch(application));
    return RUN_ALL_TESTS();
}
