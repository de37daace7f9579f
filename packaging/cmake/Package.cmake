# What `cmake --install` lays out, and the Debian package that CPack makes of it.
include(GNUInstallDirs)

set(desktop ${PROJECT_SOURCE_DIR}/resources/desktop)
set(data ${CMAKE_INSTALL_DATAROOTDIR})
set(documents ${data}/doc/lajedo)
configure_file(${desktop}/lajedo.1.in lajedo.1 @ONLY)

install(TARGETS lajedo)
install(FILES README.md packaging/copyright DESTINATION ${documents})
# The README's links lead into docs/.
install(DIRECTORY docs resources/examples DESTINATION ${documents})
if(UNIX AND NOT APPLE)
    install(FILES ${desktop}/lajedo.desktop DESTINATION ${data}/applications)
    install(FILES ${desktop}/lajedo.xml DESTINATION ${data}/mime/packages)
    install(FILES ${desktop}/invalid.lajedo.lajedo.metainfo.xml DESTINATION ${data}/metainfo)
    install(FILES resources/icons/lajedo.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
    install(FILES ${PROJECT_BINARY_DIR}/lajedo.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_NAME lajedo)
# Debian requires an address, and the project has none.
set(CPACK_PACKAGE_CONTACT "Lajedo <lajedo@lajedo.invalid>")
set(CPACK_PACKAGE_DESCRIPTION
    "Lajedo analyses a floor of slabs, beams and columns as it is drawn, designs
the slabs to NBR 6118 or Eurocode 2, and prints the drawings, the bar
schedule and a calculation sheet with every formula. It speaks English and
the Portuguese of Brazil and of Portugal.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/DebianDocuments.cmake)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see. Qt's X11, off-screen, SVG and printing plugins come in
# the packages of the libraries that it does see. CHOLMOD alone would settle for the slow reference BLAS.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "fonts-dejavu-core, fonts-liberation2, libopenblas0-serial, qt6-qpa-plugins, qt6-translations-l10n")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS qt6-wayland)
include(CPack)
