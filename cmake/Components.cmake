# How every target of seuyacc itself is compiled.
add_library(seuyacc_options INTERFACE)
target_compile_features(seuyacc_options INTERFACE cxx_std_20)
target_include_directories(seuyacc_options INTERFACE ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(seuyacc_options INTERFACE seuyacc_fmt)
target_compile_options(seuyacc_options INTERFACE
  -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow
  $<$<BOOL:${SEUYACC_WERROR}>:-Werror>
  # GCC 12 sees overlaps in std::string's operator+ that are not there.
  $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

# One folder of src/, as a library that may use the folders after USES.
function(seuyacc_component name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "USES;SOURCES")
  list(TRANSFORM arg_USES PREPEND seuyacc_)
  add_library(seuyacc_${name} STATIC ${arg_SOURCES})
  target_link_libraries(seuyacc_${name} PUBLIC seuyacc_options ${arg_USES})
endfunction()
