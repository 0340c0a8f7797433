$(banner)

//% include class_interface.hh
