cmake_minimum_required(VERSION 3.25)
project(Lajedo VERSION 0.1.0 LANGUAGES CXX DESCRIPTION "Design of reinforced-concrete floors")

option(LAJEDO_TESTS "Build the tests and the benchmarks" OFF)
option(LAJEDO_PRECOMPILE "Use precompiled headers" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
include(packaging/cmake/Targets.cmake)

find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg PrintSupport)

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)

if(LAJEDO_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
