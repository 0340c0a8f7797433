# Finds a library, unless a parent project already has its target.
macro(seuyacc_require package version target debian_package)
  if(NOT TARGET ${target})
    find_package(${package} ${version} QUIET)
  endif()
  if(NOT TARGET ${target})
    message(FATAL_ERROR "seuyacc needs ${package} ${version} or later. On Debian or Ubuntu:\n"
                        "  apt install ${debian_package}\n"
                        "If it is installed elsewhere, add its prefix to CMAKE_PREFIX_PATH.")
  endif()
endmacro()

seuyacc_require(fmt 8 fmt::fmt libfmt-dev)
seuyacc_require(CLI11 2 CLI11::CLI11 libcli11-dev)
seuyacc_require(nlohmann_json 3 nlohmann_json::nlohmann_json nlohmann-json3-dev)
