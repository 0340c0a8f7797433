$(banner)

#ifndef $(location_guard)
#define $(location_guard)

#include <iostream>
#include <string>

//% include macros.h

//% include class_locations.hh

#endif  // !$(location_guard)
