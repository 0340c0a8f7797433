//%- What the header declares. The parser repeats it, so that it stands alone.
//%- Build scripts read and edit some of these lines: keep their shape.
#ifndef $(guard)
# define $(guard)

//% include debug_switch.h
#if $(API_PREFIX)DEBUG
extern int $(name_prefix)debug;
#endif
$(code_requires)

#ifndef $(API_PREFIX)TOKENTYPE
# define $(API_PREFIX)TOKENTYPE
  enum $(api_prefix)tokentype
  {
$(token_enumerators)
  };
  typedef enum $(api_prefix)tokentype $(api_prefix)token_kind_t;
#endif
//% if token_macros
$(token_macros)
//% end

//% if declares_value_type
#if ! defined $(API_PREFIX)STYPE && ! defined $(API_PREFIX)STYPE_IS_DECLARED
//% if union
union $(union_name)
{
//% if union_directive
$(code_union)
//% else
$(union_members)
//% end
};
typedef union $(union_name) $(API_PREFIX)STYPE;
//% else
typedef $(value_type) $(API_PREFIX)STYPE;
//% end
# define $(API_PREFIX)STYPE_IS_TRIVIAL 1
# define $(API_PREFIX)STYPE_IS_DECLARED 1
#endif
//% else
/* The grammar has tags and no %union, so its own code declares $(API_PREFIX)STYPE. */
//% end
//% if locations

//% if has_location_type
typedef $(location_type) $(API_PREFIX)LTYPE;
//% else
#if ! defined $(API_PREFIX)LTYPE && ! defined $(API_PREFIX)LTYPE_IS_DECLARED
typedef struct $(API_PREFIX)LTYPE $(API_PREFIX)LTYPE;
struct $(API_PREFIX)LTYPE
{
  int first_line;
  int first_column;
  int last_line;
  int last_column;
};
# define $(API_PREFIX)LTYPE_IS_DECLARED 1
# define $(API_PREFIX)LTYPE_IS_TRIVIAL 1
#endif
//% end
//% end
//% if !pure

extern $(API_PREFIX)STYPE $(name_prefix)lval;
//% if locations
extern $(API_PREFIX)LTYPE $(name_prefix)lloc;
//% end
//% end

//% if push
#ifndef YYPUSH_MORE_DEFINED
# define YYPUSH_MORE_DEFINED
enum { YYPUSH_MORE = 4 };
#endif

typedef struct $(name_prefix)pstate $(name_prefix)pstate;

$(name_prefix)pstate *$(name_prefix)pstate_new (void);
void $(name_prefix)pstate_delete ($(name_prefix)pstate *yyps);
int $(name_prefix)push_parse ($(name_prefix)pstate *yyps$(pushed_declarations)$(more_declarations));
//% if pull
int $(name_prefix)pull_parse ($(name_prefix)pstate *yyps$(more_declarations));
int $(name_prefix)parse ($(parse_declarations));
//% end
//% else
//% if parse_parameters
int $(name_prefix)parse ($(parse_declarations));
//% else
#ifdef YYPARSE_PARAM
int $(name_prefix)parse (void *YYPARSE_PARAM);
#else
int $(name_prefix)parse (void);
#endif
//% end
//% end
//% if tree

#include <stdio.h>

//% include tree_interface.h
//% end
//% if repair

/* The result of a parse that reached the end, but had syntax errors on the way. */
#define YYREPAIRED 3
//% end
$(code_provides)

#endif /* !$(guard) */
