find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

file(GLOB catalogues CONFIGURE_DEPENDS *.ts)
qt_add_translation(compiled ${catalogues} OPTIONS -silent)
add_library(lajedo_translations STATIC ${compiled})
set_target_properties(lajedo_translations PROPERTIES LINKER_LANGUAGE CXX)
target_link_libraries(lajedo_translations PRIVATE Qt6::Core)
qt_add_resources(lajedo_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

find_package(Python3)
set(scan ${Python3_EXECUTABLE} ${CMAKE_CURRENT_SOURCE_DIR}/update.py $<TARGET_FILE:Qt6::lupdate>)
add_custom_target(update_translations COMMAND ${scan} ${catalogues} VERBATIM)

if(LAJEDO_TESTS)
    add_test(NAME Translations.AreWhole COMMAND Python3::Interpreter ${PROJECT_SOURCE_DIR}/tests/check_translations.py
        ${CMAKE_CURRENT_SOURCE_DIR} ${scan})
endif()
