add_subdirectory(support)
add_subdirectory(grammar)
add_subdirectory(reader)
add_subdirectory(lr)
add_subdirectory(interpret)
add_subdirectory(emit)

add_subdirectory(report)
add_subdirectory(cli)
