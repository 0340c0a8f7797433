# seuyacc_add_parser(<target>
#                    GRAMMAR <file.y>
#                    OUTPUT <file>
#                    [HEADER <file>]
#                    [OPTIONS <option>...]
#                    [BYPRODUCTS <file>...])
#
# Generates a parser and adds it to the sources of <target>, which must be defined in the calling
# directory. The parser is generated before any source of <target> is compiled, and again
# whenever the grammar, the options or seuyacc change.
#
# GRAMMAR is relative to the current source directory, the other files to the current binary
# directory, in which seuyacc runs. The target's include path gains the folder of the header, and
# that of the grammar, so that the grammar's code finds the headers beside it.
#
# BYPRODUCTS names further files that the run writes, such as location.hh, so that they are cleaned
# and can be depended on. The report of -v is known without it.

include_guard(GLOBAL)

function(seuyacc_add_parser target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "GRAMMAR;OUTPUT;HEADER" "OPTIONS;BYPRODUCTS")
  if(DEFINED arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "seuyacc_add_parser: unknown arguments: ${arg_UNPARSED_ARGUMENTS}")
  endif()
  foreach(keyword IN ITEMS GRAMMAR OUTPUT)
    if(NOT DEFINED arg_${keyword})
      message(FATAL_ERROR "seuyacc_add_parser: ${keyword} <file> is required")
    endif()
  endforeach()
  if("HEADER" IN_LIST arg_KEYWORDS_MISSING_VALUES)
    message(FATAL_ERROR "seuyacc_add_parser: HEADER needs a file name")
  endif()
  if(NOT TARGET ${target})
    message(FATAL_ERROR "seuyacc_add_parser: '${target}' is not a target; "
                        "call add_executable or add_library first")
  endif()
  # CMake attaches a custom command only to the targets of its own directory.
  get_target_property(target_folder ${target} BINARY_DIR)
  if(NOT target_folder STREQUAL CMAKE_CURRENT_BINARY_DIR)
    message(FATAL_ERROR "seuyacc_add_parser: call it in the directory that defines '${target}'")
  endif()

  get_filename_component(grammar "${arg_GRAMMAR}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_SOURCE_DIR}")
  get_filename_component(parser "${arg_OUTPUT}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
  get_filename_component(grammar_folder "${grammar}" DIRECTORY)
  get_filename_component(parser_folder "${parser}" DIRECTORY)
  set(header_folder "${parser_folder}")
  set(outputs "${parser}")
  set(arguments ${arg_OPTIONS} "--output=${parser}")

  if(DEFINED arg_HEADER)
    get_filename_component(header "${arg_HEADER}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
    get_filename_component(header_folder "${header}" DIRECTORY)
    list(APPEND outputs "${header}")
    list(APPEND arguments "--header=${header}")
  endif()

  set(byproducts ${arg_BYPRODUCTS})
  if("-v" IN_LIST arg_OPTIONS OR "--verbose" IN_LIST arg_OPTIONS)
    if(NOT arg_OPTIONS MATCHES "(^|;)--report-file")
      string(REGEX REPLACE "(\\.tab)?\\.[^./]*$" "" stem "${parser}")
      list(APPEND arguments "--report-file=${stem}.output")
      list(APPEND byproducts "${stem}.output")
    endif()
  endif()

  add_custom_command(
    OUTPUT ${outputs}
    BYPRODUCTS ${byproducts}
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${parser_folder}" "${header_folder}"
    COMMAND seuyacc::seuyacc ${arguments} "${grammar}"
    DEPENDS "${grammar}" seuyacc::seuyacc
    COMMENT "Generating ${arg_OUTPUT} with seuyacc"
    VERBATIM)
  target_sources(${target} PRIVATE ${outputs})
  target_include_directories(${target}
    PUBLIC "$<BUILD_INTERFACE:${header_folder}>"
    PRIVATE "${grammar_folder}")
endfunction()
