# Defines seuyacc_fmt, and seuyacc_runtime for programs to link. On a small grammar, loading shared
# libraries would take most of the run, so by default the C++ library and fmt are linked in.
option(SEUYACC_STATIC_RUNTIME "Link the C++ library and fmt into the program" ON)

set(static_flags -static-libstdc++ -static-libgcc -Wl,--gc-sections -Wl,--as-needed)
set(fmt_runtime ${PROJECT_SOURCE_DIR}/src/support/fmt_runtime.cpp)
get_target_property(fmt_includes fmt::fmt INTERFACE_INCLUDE_DIRECTORIES)

if(SEUYACC_STATIC_RUNTIME AND NOT DEFINED SEUYACC_CAN_LINK_RUNTIME)
  set(probe ${PROJECT_BINARY_DIR}/CMakeFiles/runtime_probe.cpp)
  file(WRITE ${probe} [[
    #include <iterator>
    #include <fmt/format.h>
    int main() {
      std::string text = fmt::format("{} {}", 1, 0.5);
      fmt::format_to(std::back_inserter(text), "{}", text.size());
    }
  ]])
  try_compile(SEUYACC_CAN_LINK_RUNTIME ${PROJECT_BINARY_DIR}/CMakeFiles/runtime_probe
    SOURCES ${probe} ${fmt_runtime}
    CMAKE_FLAGS "-DINCLUDE_DIRECTORIES=${fmt_includes}"
    CXX_STANDARD 20
    LINK_OPTIONS ${static_flags})
endif()

add_library(seuyacc_runtime INTERFACE)
if(SEUYACC_STATIC_RUNTIME AND SEUYACC_CAN_LINK_RUNTIME)
  add_library(seuyacc_fmt STATIC ${fmt_runtime})
  target_compile_features(seuyacc_fmt PRIVATE cxx_std_20)
  target_include_directories(seuyacc_fmt SYSTEM PUBLIC ${fmt_includes})
  target_link_options(seuyacc_runtime INTERFACE ${static_flags})
else()
  add_library(seuyacc_fmt INTERFACE)
  target_link_libraries(seuyacc_fmt INTERFACE fmt::fmt)
endif()
