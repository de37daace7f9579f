lajedo_sources(sources .)
add_library(lajedo_ui STATIC ${sources})
set_target_properties(lajedo_ui PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
target_link_libraries(lajedo_ui PUBLIC lajedo_lesson lajedo_trace lajedo_io lajedo_translations Qt6::Widgets Qt6::Svg Qt6::PrintSupport)
target_compile_definitions(lajedo_ui PUBLIC QT_NO_KEYWORDS LAJEDO_VERSION="${PROJECT_VERSION}")
lajedo_precompile(lajedo_ui HEADERS <algorithm> <deque> <functional> <map> <memory> <optional> <set> <variant>
    <QAction> <QApplication> <QBoxLayout> <QComboBox> <QLabel> <QLineEdit> <QMouseEvent> <QPainter> <QTimer> <QWidget>
    ${PROJECT_SOURCE_DIR}/core/units/units.hpp)

file(GLOB resources CONFIGURE_DEPENDS ../resources/icons/*.svg ../resources/examples/*.lajedo
    ../resources/examples/*.dxf)
qt_add_resources(lajedo_ui resources PREFIX / BASE ../resources FILES ${resources})
file(GLOB tutorial CONFIGURE_DEPENDS ../docs/first-floor*.md ../docs/images/first-floor*.png)
qt_add_resources(lajedo_ui tutorial PREFIX / BASE .. FILES ${tutorial})
