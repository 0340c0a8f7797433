//% include legacy_stack.hh

#include $(location_include)
