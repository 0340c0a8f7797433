include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(TARGETS seuyacc EXPORT seuyacc RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR})

# The links are relative, so that the tree can be staged or moved. Off the PATH, they shadow nothing.
file(RELATIVE_PATH link_target
  "${CMAKE_INSTALL_FULL_LIBEXECDIR}/seuyacc" "${CMAKE_INSTALL_FULL_BINDIR}/seuyacc")
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/links")
foreach(name IN ITEMS yacc bison)
  file(CREATE_LINK "${link_target}" "${PROJECT_BINARY_DIR}/links/${name}" SYMBOLIC)
endforeach()
install(DIRECTORY "${PROJECT_BINARY_DIR}/links/" DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/seuyacc)

# The package holds a program and no library, so it suits a project for any architecture.
set(package_folder ${CMAKE_INSTALL_DATADIR}/cmake/seuyacc)
write_basic_package_version_file(seuyacc-config-version.cmake
  COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)
install(EXPORT seuyacc NAMESPACE seuyacc:: FILE seuyacc-targets.cmake DESTINATION ${package_folder})
install(FILES
  cmake/seuyacc-config.cmake
  cmake/SeuyaccAddParser.cmake
  "${PROJECT_BINARY_DIR}/seuyacc-config-version.cmake"
  DESTINATION ${package_folder})

install(FILES docs/seuyacc.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES scripts/completion/seuyacc.bash RENAME seuyacc
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES scripts/completion/_seuyacc DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/site-functions)

install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR} OPTIONAL)
install(DIRECTORY docs grammars examples DESTINATION ${CMAKE_INSTALL_DOCDIR} USE_SOURCE_PERMISSIONS
  # Sources only, and nothing that building an example in place has left.
  FILES_MATCHING
  REGEX "\\.(md|svg|png|bnf|y|l|[ch]|[ch]pp|toy|txt)$|/(Makefile|preprocess)$"
  REGEX "/build$|\\.(tab|lex)\\.[a-z]+$" EXCLUDE)
