$(banner)

//% include c_interface.h
