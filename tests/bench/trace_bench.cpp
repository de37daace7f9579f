#include "core/io/dxf/reader.hpp"
#include "core/trace/proposal.hpp"
#include "core/trace/trace.hpp"
#include "tests/support/dice.hpp"
#include "tests/support/dxf_text.hpp"
#include "tests/support/floors.hpp"
#include "tests/support/formwork_plans.hpp"

#include <benchmark/benchmark.h>

#ifdef __linux__
#include <sys/resource.h>
#endif

namespace lajedo::test {
namespace {

constexpr int slabs_on_plan = 150;

/// A formwork plan at 1:50, under furniture and hatching on 20 other layers.
const std::string& plan_of_150_slabs() {
    static const std::string file = [] {
        const Floor floor = uneven_floor(15, 10);
        const Point size = bounds(floor).high * 2;
        Dice dice(1);
        std::string clutter;
        for (int entity = 0; entity < 100'000; ++entity) {
            const double x = dice.between(0, raw(size.x));
            const double y = dice.between(0, raw(size.y));
            const double width = dice.between(0.1, 1.5);
            const double height = dice.between(0.1, 1.5);
            clutter += (entity % 4 == 0 ? dxf_rectangle : dxf_line)(std::to_string(100 + entity % 20), x, y, x + width,
                                                                    y + height);
        }
        return formwork_plan({floor}, {.columns = PlanStyle::Columns::hatched, .wording = 1}, clutter);
    }();
    return file;
}

LayerRoles roles_by_number(const Tracing& plan) {
    LayerRoles roles;
    for (const auto& [name, role] : {std::pair{plan_layer::beams, LayerRole::beams},
                                     {plan_layer::columns, LayerRole::columns},
                                     {plan_layer::beam_labels, LayerRole::labels},
                                     {plan_layer::column_labels, LayerRole::labels},
                                     {plan_layer::slab_labels, LayerRole::labels}}) {
        roles.add(static_cast<int>(std::ranges::find(plan.layers, name, &TracedLayer::name) - plan.layers.begin()),
                  role);
    }
    return roles;
}

/// From the bytes of the file to the floor, with the scale found from the labels. The memory is the peak of the whole
/// process, so run it alone.
void trace_150_slabs(benchmark::State& state) {
    const std::string& file = plan_of_150_slabs();
    while (state.KeepRunning()) {
        Floor floor;
        Underlay& underlay = floor.underlay.emplace(read_dxf(file).underlay);
        const TraceRequest request{roles_by_number(*underlay.content)};
        underlay.scale = check_scale(underlay, request.roles).found.value_or(1);
        if (trace_plan(floor, request).floor.slabs.size() != slabs_on_plan) {
            state.SkipWithError("slabs are missing");
        }
    }
#ifdef __linux__
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    state.counters["peak_MB"] = static_cast<double>(usage.ru_maxrss) / 1024;
#endif
}

/// What the window does once, in the background, before its first preview.
void propose_roles_for_150_slabs(benchmark::State& state) {
    Floor floor;
    floor.underlay = read_dxf(plan_of_150_slabs()).underlay;
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(propose_roles(floor));
    }
}

BENCHMARK(trace_150_slabs)->Unit(benchmark::kMillisecond);
BENCHMARK(propose_roles_for_150_slabs)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace lajedo::test
