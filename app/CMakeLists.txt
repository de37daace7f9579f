lajedo_sources(sources .)
add_executable(lajedo ${sources})
target_link_libraries(lajedo PRIVATE lajedo_ui)
