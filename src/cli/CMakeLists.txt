seuyacc_component(cli USES emit reader report SOURCES
  command.cpp
  command_line.cpp
  console.cpp
  explain.cpp
  files.cpp
  generate.cpp
  generate_descent.cpp
  generate_options.cpp
  graphviz.cpp
  help.cpp
  option_values.cpp
  output_names.cpp
  parse.cpp
  rewrite.cpp
  sample.cpp
  show.cpp
  token_options.cpp
)
target_link_libraries(seuyacc_cli PRIVATE CLI11::CLI11)

add_executable(seuyacc main.cpp)
add_executable(seuyacc::seuyacc ALIAS seuyacc)
target_link_libraries(seuyacc PRIVATE seuyacc_cli seuyacc_runtime)
set_target_properties(seuyacc PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
