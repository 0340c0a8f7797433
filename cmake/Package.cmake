# `cpack` in the build folder writes a Debian package.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The seuyacc authors" CACHE STRING "The maintainer of the package")
set(CPACK_PACKAGE_DESCRIPTION
  "seuyacc writes C and C++ parsers for yacc and Bison grammars, explains their
conflicts, and runs grammars on input with no compiler.")
set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS "${CMAKE_CURRENT_LIST_DIR}/DebianLayout.cmake")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "flex, graphviz")
include(CPack)
