cmake_minimum_required(VERSION 3.20)
project(ast LANGUAGES CXX)

if(NOT COMMAND seuyacc_add_parser)
  find_package(seuyacc REQUIRED)
endif()
find_package(FLEX REQUIRED)

flex_target(ast_lexer scanner.l "${CMAKE_CURRENT_BINARY_DIR}/scanner.lex.cpp")
add_executable(ast main.cpp tree.cpp ${FLEX_ast_lexer_OUTPUTS})
target_compile_features(ast PRIVATE cxx_std_17)

seuyacc_add_parser(ast GRAMMAR parser.y OUTPUT parser.tab.cpp HEADER parser.tab.hpp)
