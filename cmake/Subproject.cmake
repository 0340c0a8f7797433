# Inside another project, seuyacc is a tool of the build: it should be fast and should compile,
# whatever that project asks of its own code. Nothing here reaches beyond our own folders.
if(CMAKE_CROSSCOMPILING AND NOT CMAKE_CROSSCOMPILING_EMULATOR)
  message(FATAL_ERROR "seuyacc must run during the build, so it cannot be cross-compiled with your "
                      "project. Install it on this machine and use find_package(seuyacc).")
endif()

add_compile_options(-O2 -g0 -fexceptions -frtti -w)
add_compile_definitions(NDEBUG)
set(CMAKE_UNITY_BUILD OFF)
set(CMAKE_CXX_CLANG_TIDY "")
