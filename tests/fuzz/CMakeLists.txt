# Every build that has tests knows these targets, so that lint reads them. Only the fuzz preset can link them.

# The readers alone: lajedo_io and lajedo_edit would bring every stage of the design with them.
set(core ${PROJECT_SOURCE_DIR}/core)
lajedo_sources(dxf ${core}/io/dxf)
add_library(lajedo_fuzzed STATIC EXCLUDE_FROM_ALL ${dxf} ${core}/io/encoding.cpp ${core}/io/json.cpp
    ${core}/io/project_reader.cpp ${core}/io/project_writer.cpp ${core}/edit/move.cpp ${core}/edit/typed.cpp)
target_link_libraries(lajedo_fuzzed PUBLIC lajedo_codes PRIVATE nlohmann_json::nlohmann_json PkgConfig::dxflib)
# Lint looks for unity files, and has read these sources in their own libraries.
set_target_properties(lajedo_fuzzed PROPERTIES UNITY_BUILD OFF)

foreach(name project dxf number)
    add_executable(fuzz_${name} EXCLUDE_FROM_ALL ${name}_fuzzer.cpp mutator.cpp)
    target_link_libraries(fuzz_${name} PRIVATE lajedo_fuzzed)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
endforeach()
