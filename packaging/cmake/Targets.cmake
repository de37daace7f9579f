find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE})
endif()

add_library(lajedo_options INTERFACE)
target_include_directories(lajedo_options INTERFACE ${PROJECT_SOURCE_DIR})
if(MSVC)
    target_compile_options(lajedo_options INTERFACE /W4 /utf-8 /permissive- /bigobj)
else()
    # Aggregates here give their members defaults, which designated initialisers rely on.
    target_compile_options(lajedo_options INTERFACE -Wall -Wextra -Wpedantic -Wno-missing-field-initializers)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # g++ 12 reports these falsely inside libstdc++'s string and optional (GCC bugs 105329 and 80635).
    target_compile_options(lajedo_options INTERFACE -Wno-restrict -Wno-maybe-uninitialized)
    # Qt wants position-independent code, which would otherwise stop functions from being inlined.
    target_compile_options(lajedo_options INTERFACE -fno-semantic-interposition)
endif()

# Precompiles HEADERS for a target, or reuses those of the target named by FROM.
function(lajedo_precompile target)
    cmake_parse_arguments(ARG "" FROM HEADERS ${ARGN})
    if(LAJEDO_PRECOMPILE AND ARG_FROM)
        target_precompile_headers(${target} REUSE_FROM ${ARG_FROM})
    elseif(LAJEDO_PRECOMPILE)
        target_precompile_headers(${target} PRIVATE ${ARG_HEADERS})
    endif()
endfunction()

# Sets `out` to the sources under a folder.
function(lajedo_sources out folder)
    file(GLOB_RECURSE found CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.hpp)
    set(${out} ${found} PARENT_SCOPE)
endfunction()

# Makes the library of one folder of core/. Its files may include only the stages that it USES, directly or through
# them, and never Qt: anything else stops the configuration.
function(lajedo_stage name)
    cmake_parse_arguments(ARG "" "" "USES;LIBRARIES" ${ARGN})
    lajedo_sources(sources ${name})
    set(allowed units ${name})
    foreach(used IN LISTS ARG_USES)
        get_target_property(inherited lajedo_${used} LAJEDO_STAGES)
        list(APPEND allowed ${inherited})
    endforeach()
    list(REMOVE_DUPLICATES allowed)
    list(JOIN allowed "|" pattern)
    foreach(source IN LISTS sources)
        file(STRINGS ${source} includes REGEX "^#include (\"|<Q)")
        list(FILTER includes EXCLUDE REGEX "\"core/(${pattern})/")
        if(includes)
            message(FATAL_ERROR "${source} reaches past the stages that core/${name} uses: ${includes}")
        endif()
    endforeach()

    list(TRANSFORM ARG_USES PREPEND lajedo_)
    add_library(lajedo_${name} STATIC ${sources})
    set_target_properties(lajedo_${name} PROPERTIES LAJEDO_STAGES "${allowed}")
    target_link_libraries(lajedo_${name} PUBLIC lajedo_options Boost::headers ${ARG_USES} PRIVATE ${ARG_LIBRARIES})
    if(name STREQUAL text)
        lajedo_precompile(lajedo_text HEADERS <algorithm> <array> <deque> <functional> <map> <memory> <optional> <set>
            <string> <variant> <vector> <boost/container/small_vector.hpp> ${PROJECT_SOURCE_DIR}/core/units/units.hpp)
    else()
        lajedo_precompile(lajedo_${name} FROM lajedo_text)
    endif()
endfunction()
