cmake_minimum_required(VERSION 3.20)
project(c99check LANGUAGES C)

if(NOT COMMAND seuyacc_add_parser)
  find_package(seuyacc REQUIRED)
endif()
find_package(FLEX REQUIRED)

set(C99_GRAMMARS "${CMAKE_CURRENT_SOURCE_DIR}/../../grammars"
    CACHE PATH "The folder that holds c99.y and c99.l")

flex_target(c99_lexer "${C99_GRAMMARS}/c99.l" "${CMAKE_CURRENT_BINARY_DIR}/c99.lex.c")
add_executable(c99check main.c "${C99_GRAMMARS}/c99_scopes.c" ${FLEX_c99_lexer_OUTPUTS})
target_compile_features(c99check PRIVATE c_std_99)
target_include_directories(c99check PRIVATE "${C99_GRAMMARS}")

seuyacc_add_parser(c99check
  GRAMMAR "${C99_GRAMMARS}/c99.y"
  OUTPUT c99.tab.c
  HEADER c99.tab.h
  OPTIONS -Dparse.error=detailed -Dparse.repair "-Dapi.value.type={C99Place}")
set_source_files_properties("${CMAKE_CURRENT_BINARY_DIR}/c99.tab.c" PROPERTIES
  COMPILE_OPTIONS "-include;${CMAKE_CURRENT_SOURCE_DIR}/hooks.h")
