find_package(GTest REQUIRED)
find_package(benchmark REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test Xml)
include(GoogleTest)
set(LAJEDO_TEST_SECONDS 120 CACHE STRING "After which a test counts as hung")

# Tests spend their time in the program, so their own code is not optimised: it then builds twice as fast.
function(lajedo_tests name)
    cmake_parse_arguments(ARG "" "" "FOLDERS;LIBRARIES;PRECOMPILE" ${ARGN})
    add_executable(${name})
    foreach(folder IN LISTS ARG_FOLDERS)
        lajedo_sources(sources ${folder})
        target_sources(${name} PRIVATE ${sources})
    endforeach()
    target_link_libraries(${name} PRIVATE lajedo_test_support GTest::gmock ${ARG_LIBRARIES})
    target_compile_definitions(${name} PRIVATE LAJEDO_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    target_compile_options(${name} PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
    lajedo_precompile(${name} HEADERS <gmock/gmock.h> ${PROJECT_SOURCE_DIR}/core/units/units.hpp ${ARG_PRECOMPILE})
    # A property that fails must fail again, so its seed is fixed.
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
        PROPERTIES TIMEOUT ${LAJEDO_TEST_SECONDS} ENVIRONMENT "RC_PARAMS=seed=6118")
endfunction()

lajedo_sources(sources support)
add_library(lajedo_test_support STATIC ${sources})
target_compile_definitions(lajedo_test_support PRIVATE LAJEDO_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(lajedo_test_support PUBLIC lajedo_lesson lajedo_trace lajedo_io)

lajedo_tests(core_tests FOLDERS core LIBRARIES rapidcheck GTest::gtest_main nlohmann_json::nlohmann_json)

lajedo_tests(ui_tests FOLDERS ui examples LIBRARIES lajedo_ui Qt6::Test Qt6::Xml nlohmann_json::nlohmann_json
    PRECOMPILE <QApplication> <QMainWindow> <QTest>)
target_compile_definitions(ui_tests PRIVATE LAJEDO_PROGRAM="$<TARGET_FILE:lajedo>")
add_dependencies(ui_tests lajedo)

lajedo_sources(sources bench)
add_executable(lajedo_bench ${sources})
target_link_libraries(lajedo_bench PRIVATE lajedo_test_support lajedo_ui Qt6::Test benchmark::benchmark Eigen3::Eigen
    lajedo_meshing)
target_compile_definitions(lajedo_bench PRIVATE LAJEDO_PROGRAM="$<TARGET_FILE:lajedo>")

add_subdirectory(fuzz)
