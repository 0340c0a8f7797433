/* Nonzero compiles in the traces. */
#ifndef $(API_PREFIX)DEBUG
//% if renames_types
# if !defined YYDEBUG
#  define $(API_PREFIX)DEBUG $(debug_default)
# elif YYDEBUG
#  define $(API_PREFIX)DEBUG 1
# else
#  define $(API_PREFIX)DEBUG 0
# endif
//% else
# define YYDEBUG $(debug_default)
//% end
#endif
