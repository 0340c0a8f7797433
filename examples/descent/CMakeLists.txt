cmake_minimum_required(VERSION 3.20)
project(descent LANGUAGES C)

if(NOT COMMAND seuyacc_add_parser)
  find_package(seuyacc REQUIRED)
endif()

add_executable(descent)
target_compile_features(descent PRIVATE c_std_99)
seuyacc_add_parser(descent GRAMMAR descent.y OUTPUT descent.tab.c)
