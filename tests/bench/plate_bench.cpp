// The whole floor by plate elements, beside a bare CHOLMOD factorisation and beside CalculiX, where `ccx` is installed.

#include "core/analysis/mesh/responses.hpp"
#include "core/analysis/mesh/structure.hpp"
#include "core/io/project_file.hpp"
#include "core/systems/systems.hpp"
#include "tests/support/floors.hpp"
#include "ui/document/files.hpp"

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <benchmark/benchmark.h>
#include <cholmod.h>

#include <sstream>

namespace lajedo::test {
namespace {

/// Bays of 5 x 4 m, with nodes 0.25 m apart. The third argument asks for built-in columns.
Floor plate_floor(const benchmark::State& state) {
    Floor floor = grid_floor(std::vector(state.range(0), 5.0), std::vector(state.range(1), 4.0));
    floor.settings.method = Method::plate;
    floor.settings.mesh_size = unit::m(0.25);
    floor.settings.column_supports = state.range(2) != 0 ? ColumnSupports::built_in : ColumnSupports::point;
    return floor;
}

/// A floor that is ready for its analysis.
struct LaidOut {
    explicit LaidOut(Floor input)
        : floor(std::move(input)), code(make_code(floor, {}, problems)),
          layout(lay_out(axis_model_of(floor, validate(floor, system_inputs()), problems),
                         validate(floor, system_inputs()), slab_systems(), *code, {}, problems)) {}

    Forces analysed(const SolveContext& context = {}) {
        const Loading loading(floor, layout, *code, {});
        return analyse(floor, layout, loading, solve_meshes(floor, layout, loading, *code, context, problems), *code,
                       {}, problems);
    }

    Floor floor;
    Problems problems;
    std::unique_ptr<DesignCode> code;
    Layout layout;
};

/// Meshing, assembly, factorisation, loads, the first frequency, moments by bands, beams and columns.
void plate_analysis(benchmark::State& state) {
    LaidOut ready(plate_floor(state));
    while (state.KeepRunning()) {
        state.counters["unknowns"] = ready.analysed().mesh->unknowns;
    }
}

void plate_change_of_load(benchmark::State& state) {
    LaidOut ready(plate_floor(state));
    const SolveContext context{{}, ready.analysed().mesh->structure};
    while (state.KeepRunning()) {
        ready.floor.slabs[0].dead += unit::kN_m2(0.01);
        benchmark::DoNotOptimize(ready.analysed(context));
    }
}

/// The same matrix, ordered and factorised by CHOLMOD with its own defaults. Its threads stay off, as the
/// analysis leaves them, since that is faster.
void plate_bare_cholmod(benchmark::State& state) {
    LaidOut ready(plate_floor(state));
    const Scope scope = ready.analysed().mesh->structure->scope;
    const MeshPlan plan = plan_mesh(ready.floor, ready.layout, scope);
    Structure structure = build_structure(ready.floor, ready.layout, *ready.code, scope, plan, make_mesh(plan.request));
    const SparseUpper matrix = assemble(structure);
    cholmod_common common;
    cholmod_start(&common);
    common.supernodal = CHOLMOD_SUPERNODAL;
    cholmod_sparse* copy =
        cholmod_allocate_sparse(matrix.size(), matrix.size(), matrix.rows.size(), 1, 1, 1, CHOLMOD_REAL, &common);
    std::ranges::copy(matrix.starts, static_cast<int*>(copy->p));
    std::ranges::copy(matrix.rows, static_cast<int*>(copy->i));
    std::ranges::copy(matrix.values, static_cast<double*>(copy->x));
    while (state.KeepRunning()) {
        cholmod_factor* factor = cholmod_analyze(copy, &common);
        cholmod_factorize(copy, factor, &common);
        cholmod_free_factor(&factor, &common);
    }
    state.counters["Mflop"] = common.fl / 1e6;
    cholmod_free_sparse(&copy, &common);
    cholmod_finish(&common);
}

/// Runs a program under GNU time, and counts its peak memory.
void run_measured(benchmark::State& state, const QTemporaryDir& folder, const QStringList& command) {
    const QString time = QStandardPaths::findExecutable("time");
    if (time.isEmpty() || command[0].isEmpty()) {
        state.SkipWithError("install the [bench] packages: packaging/install bench");
    }
    while (state.KeepRunning()) {
        QProcess process;
        process.setWorkingDirectory(folder.path());
        process.setStandardOutputFile(folder.filePath("output"));
        process.start(time, QStringList{"-f", "%M"} + command);
        if (!process.waitForFinished(-1) || process.exitCode() > 1) {
            state.SkipWithError("it failed");
        }
        state.counters["peak_MB"] = process.readAllStandardError().trimmed().split('\n').back().toDouble() / 1024;
    }
}

void plate_lajedo_design(benchmark::State& state) {
    const QTemporaryDir folder;
    write_file(folder.filePath("floor.lajedo"), write_project(plate_floor(state)));
    run_measured(state, folder, {LAJEDO_PROGRAM, "design", "floor.lajedo", "--json"});
}

/// S8R shells of 0.5 m, and so nodes 0.25 m apart, on rigid lines. That is less than Lajedo is asked to do.
std::string calculix_deck(int columns, int rows) {
    const auto node = [columns](int x, int y) { return y * (columns + 1) + x + 1; };
    std::ostringstream deck;
    std::ostringstream held;
    deck << "*NODE, NSET=ALL\n";
    for (int y = 0; y <= rows; ++y) {
        for (int x = 0; x <= columns; x += y % 2 + 1) {
            deck << node(x, y) << ", " << x * 0.25 << ", " << y * 0.25 << ", 0\n";
            if (x % 20 == 0 || y % 16 == 0) {
                held << node(x, y) << ", 3, 3\n";
            }
        }
    }
    deck << "*ELEMENT, TYPE=S8R, ELSET=SLAB\n";
    for (int y = 0; y < rows; y += 2) {
        for (int x = 0; x < columns; x += 2) {
            deck << node(x, y);
            for (const auto& [right, up] : {std::pair{0, 0}, {2, 0}, {2, 2}, {0, 2}, {1, 0}, {2, 1}, {1, 2}, {0, 1}}) {
                deck << ", " << node(x + right, y + up);
            }
            deck << '\n';
        }
    }
    deck << "*MATERIAL, NAME=C\n*ELASTIC\n24e9, 0.2\n*SHELL SECTION, ELSET=SLAB, MATERIAL=C\n0.12\n*BOUNDARY\n"
         << held.str() << "1, 1, 2\n"
         << node(columns, 0) << ", 2, 2\n"
         << "*STEP\n*STATIC\n*DLOAD\nSLAB, P, 6000\n*NODE FILE\nU\n*EL FILE\nS\n*END STEP\n";
    return deck.str();
}

void plate_calculix(benchmark::State& state) {
    const QTemporaryDir folder;
    write_file(folder.filePath("floor.inp"),
               calculix_deck(20 * static_cast<int>(state.range(0)), 16 * static_cast<int>(state.range(1))));
    run_measured(state, folder, {QStandardPaths::findExecutable("ccx"), "floor"});
    if (!state.error_occurred() &&
        read_file(folder.filePath("output"), 1 << 20).find("Job finished") == std::string::npos) {
        state.SkipWithError("CalculiX did not finish");
    }
}

void usual_and_tenfold(benchmark::internal::Benchmark* bench) {
    bench->Args({6, 5, 0})->Args({6, 5, 1})->Args({20, 15, 1})->Unit(benchmark::kMillisecond)->UseRealTime();
}

BENCHMARK(plate_analysis)->Apply(usual_and_tenfold);
BENCHMARK(plate_bare_cholmod)->Apply(usual_and_tenfold);
BENCHMARK(plate_lajedo_design)->Apply(usual_and_tenfold);
BENCHMARK(plate_change_of_load)->Args({6, 5, 1})->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK(plate_calculix)->Args({6, 5})->Unit(benchmark::kMillisecond)->UseRealTime();

} // namespace
} // namespace lajedo::test
