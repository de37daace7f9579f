# CPack runs this on the staged files: Debian's policy asks for a changelog, and for compressed manual pages.
set(share ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share)
string(TIMESTAMP now "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(CONFIGURE OUTPUT ${share}/doc/lajedo/changelog CONTENT "lajedo (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium

  * Lajedo ${CPACK_PACKAGE_VERSION}. The changes are in the history of its repository.

 -- ${CPACK_PACKAGE_CONTACT}  ${now}
")
execute_process(COMMAND gzip -9n ${share}/doc/lajedo/changelog ${share}/man/man1/lajedo.1 COMMAND_ERROR_IS_FATAL ANY)
