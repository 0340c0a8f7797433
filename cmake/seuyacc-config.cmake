# find_package(seuyacc) gives the program seuyacc::seuyacc and the function seuyacc_add_parser.
include("${CMAKE_CURRENT_LIST_DIR}/seuyacc-targets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/SeuyaccAddParser.cmake")
