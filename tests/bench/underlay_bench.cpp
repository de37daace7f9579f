#include "core/io/dxf/reader.hpp"
#include "tests/support/dxf_text.hpp"
#include "ui/window/main_window.hpp"

#include <benchmark/benchmark.h>

#include <QAction>
#include <QApplication>
#include <QTest>

namespace lajedo::test {
namespace {

/// Short lines and small rectangles, on 20 layers, over 100 x 80 m.
const std::string& plan_of_200000_entities() {
    static const std::string file = [] {
        std::string entities;
        for (int row = 0; row < 400; ++row) {
            for (int column = 0; column < 500; ++column) {
                const auto draw = column % 4 == 0 ? dxf_rectangle : dxf_line;
                entities +=
                    draw("L" + std::to_string(row % 20), 20.0 * column, 20.0 * row, 20.0 * column + 15, 20.0 * row + 9);
            }
        }
        return dxf_file(entities);
    }();
    return file;
}

void read_200000_entities(benchmark::State& state) {
    const std::string& file = plan_of_200000_entities();
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(read_dxf(file));
    }
}

/// From a mouse move to the repainted window, with the whole underlay in view. It pans, or aims a beam.
void move_over_200000_entities(benchmark::State& state) {
    const bool pan = state.range(0) == 0;
    state.SetLabel(pan ? "pan" : "snap");
    Floor floor;
    floor.underlay = read_dxf(plan_of_200000_entities()).underlay;
    Document document;
    MainWindow window(document);
    window.resize(1920, 1080);
    window.show();
    document.reset(floor);
    window.findChild<QAction*>("beam")->trigger();
    const QPoint start(800, 400);
    const Qt::MouseButton button = pan ? Qt::MiddleButton : Qt::LeftButton;
    QTest::mouseMove(window.windowHandle(), start);
    do {
        QTest::qWait(200);
    } while (window.bench().canvas.drawing_underlay());
    QTest::mousePress(window.windowHandle(), button, {}, start);
    for (int step = 0; state.KeepRunning(); ++step) {
        QTest::mouseMove(window.windowHandle(), start + QPoint(5 * (step % 40), 3 * (step % 50)));
        QApplication::processEvents();
    }
    QTest::mouseRelease(window.windowHandle(), button, {}, start);
}

BENCHMARK(read_200000_entities)->Unit(benchmark::kMillisecond);
BENCHMARK(move_over_200000_entities)->DenseRange(0, 1)->Unit(benchmark::kMillisecond)->UseRealTime();

} // namespace
} // namespace lajedo::test
