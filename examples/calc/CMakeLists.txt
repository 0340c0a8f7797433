cmake_minimum_required(VERSION 3.20)
project(calc LANGUAGES C)

if(NOT COMMAND seuyacc_add_parser)
  find_package(seuyacc REQUIRED)
endif()
find_package(FLEX REQUIRED)

flex_target(calc_lexer calc.l "${CMAKE_CURRENT_BINARY_DIR}/calc.lex.c")
add_executable(calc symbols.c ${FLEX_calc_lexer_OUTPUTS})
target_compile_features(calc PRIVATE c_std_99)
if(UNIX)
  target_link_libraries(calc PRIVATE m)
endif()

seuyacc_add_parser(calc GRAMMAR calc.y OUTPUT calc.tab.c HEADER calc.tab.h)
