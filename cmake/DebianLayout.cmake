# CPack runs this on the staged files, to put them where Debian looks for them.
if(NOT CPACK_GENERATOR STREQUAL "DEB")
  return()
endif()
set(share "${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share")

file(RENAME "${share}/zsh/site-functions" "${share}/zsh/vendor-completions")
execute_process(COMMAND gzip -9n "${share}/man/man1/seuyacc.1" COMMAND_ERROR_IS_FATAL ANY)

# These libraries are compiled into the program, so their notices go with it.
file(READ "${share}/doc/seuyacc/LICENSE" copyright)
foreach(package IN ITEMS libcli11-dev libfmt-dev nlohmann-json3-dev)
  if(EXISTS /usr/share/doc/${package}/copyright)
    file(READ /usr/share/doc/${package}/copyright notice)
    string(APPEND copyright "\n\nThe program contains code from ${package}:\n\n${notice}")
  endif()
endforeach()
file(WRITE "${share}/doc/seuyacc/copyright" "${copyright}")
