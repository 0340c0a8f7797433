cmake_minimum_required(VERSION 3.20)
project(json LANGUAGES C)

if(NOT COMMAND seuyacc_add_parser)
  find_package(seuyacc REQUIRED)
endif()
find_package(FLEX REQUIRED)

flex_target(json_lexer json.l "${CMAKE_CURRENT_BINARY_DIR}/json.lex.c")
add_executable(json main.c value.c ${FLEX_json_lexer_OUTPUTS})
target_compile_features(json PRIVATE c_std_99)

seuyacc_add_parser(json GRAMMAR json.y OUTPUT json.tab.c HEADER json.tab.h)
