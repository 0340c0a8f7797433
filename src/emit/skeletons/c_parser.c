//%- A parser with the C interface. Tokens may be macros with any name, so every name here, even
//%- that of a local or a member, starts with yy or YY.
$(banner)

//% include identity.h
#define YYSKELETON_NAME "yacc.c"
#define YYPURE $(purity)
//% if push
#define YYPUSH 1
//% else
#define YYPUSH 0
//% end
//% if pull
#define YYPULL 1
//% else
#define YYPULL 0
//% end
$(code_top)
//% if main
//% include main_hooks.h
//% end
//% include c_renames.h
$(code_before_types)

//% include macros.h

//% if includes_header
#include $(header_include)
//% else
//% include c_interface.h
//% end

enum yysymbol_kind_t
  {
$(kind_enumerators)
  };
typedef enum yysymbol_kind_t yysymbol_kind_t;
$(code_after_types)
$(code_unqualified)

//% include c_support.c

//% if descent
//% include descent_tables.c
//% else
//% include tables.c
//% end
//% if tree

#include <stdlib.h>
#include <string.h>

//% include tree.c
//% end

//% if simple_errors
/* Old grammars ask for verbose messages with this macro, often with no value. */
#if defined YYERROR_VERBOSE && (YYERROR_VERBOSE + 0 || 0 - YYERROR_VERBOSE - 1 == 1)
# define YY_VERBOSE 1
#else
# define YY_VERBOSE 0
#endif
//% else
#define YY_VERBOSE 1
//% end

//% if !token_table
#if $(API_PREFIX)DEBUG || YY_VERBOSE
//% end
//% include names.c

static YY_INLINE const char *
yysymbol_name (yysymbol_kind_t yysymbol)
{
  return yy_name (yysymbol);
}
//% if !token_table
#endif
//% end

//% if locations
//% include c_locations.c

//% end
//% include c_traces.c

//% include c_stack.c

//% include c_errors.c

//% if repair
//% include c_repair_support.c

//% end
//% if push
//% include c_push_state.c

//% end
//% if descent
//% include descent_driver.c
//% else
//% include c_driver.c
//% end
//% if push
//% if pull

//% include c_pull_from_push.c
//% end
//% end
//% if main

//% include main.c
//% end
$(code_epilogue)
