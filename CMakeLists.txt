cmake_minimum_required(VERSION 3.20)

file(STRINGS include/seuyacc/support/version.hpp version_line REGEX "seuyacc_version")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")
project(seuyacc VERSION ${version} LANGUAGES CXX
  DESCRIPTION "A fast parser generator, compatible with yacc and Bison")

if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  set(top_level ON)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  option(BUILD_TESTING "Build the tests" ON)
else()
  set(top_level OFF)
endif()
option(SEUYACC_WERROR "Treat compiler warnings as errors" OFF)

find_package(fmt 8 REQUIRED)
find_package(CLI11 2 REQUIRED)
find_package(nlohmann_json 3 REQUIRED)

include(cmake/Runtime.cmake)
include(cmake/Components.cmake)
include(cmake/EmbedFiles.cmake)
add_subdirectory(src)

if(top_level AND BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
