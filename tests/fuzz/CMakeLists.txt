# The fuzzers, and the instrumentation of the libraries under them. ./run drives this.
if(NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang" OR SEUYACC_STATIC_RUNTIME)
  message(FATAL_ERROR "SEUYACC_FUZZ needs Clang and -DSEUYACC_STATIC_RUNTIME=OFF")
endif()

target_compile_definitions(seuyacc_options INTERFACE _GLIBCXX_ASSERTIONS)
target_compile_options(seuyacc_options INTERFACE
  -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all
  # The dictionary does the work of these hooks, which would take most of each run.
  -fno-sanitize-coverage=trace-cmp,stack-depth
  -gline-tables-only -UNDEBUG)
target_link_options(seuyacc_options INTERFACE -fsanitize=address,undefined)

# Without optimisation, most of the build would go into reading the same headers.
target_precompile_headers(seuyacc_support PRIVATE
  <algorithm> <array> <functional> <map> <optional> <set> <span> <string> <unordered_map> <vector>
  <fmt/format.h>)
foreach(name IN ITEMS grammar reader lr ll interpret emit explain report)
  target_precompile_headers(seuyacc_${name} REUSE_FROM seuyacc_support)
endforeach()

foreach(name IN ITEMS yacc arrow)
  add_executable(fuzz_${name} fuzz_${name}.cpp)
  target_link_libraries(fuzz_${name} PRIVATE seuyacc_emit seuyacc_report)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  set_target_properties(fuzz_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endforeach()
