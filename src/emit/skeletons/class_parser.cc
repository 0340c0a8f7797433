//%- The implementation of the C++ class.
$(banner)

//% include identity.h
#define YYSKELETON_NAME "lalr1.cc"
$(code_top)
//% if renames_lexer

#define yylex $(name_prefix)lex
//% end
$(code_before_types)

//% if includes_header
#include $(header_include)
//% else
//% include class_interface.hh
//% end
$(code_after_types)
$(code_unqualified)

//% include messages.h

#if defined __GNUC__ && defined __OPTIMIZE__
# define YY_ALWAYS_INLINE __attribute__ ((__always_inline__))
#else
# define YY_ALWAYS_INLINE
#endif

#ifndef YY_EXCEPTIONS
# if defined __GNUC__ && !defined __EXCEPTIONS
#  define YY_EXCEPTIONS 0
# else
#  define YY_EXCEPTIONS 1
# endif
#endif
//% if locations

#ifndef YYRHSLOC
# define YYRHSLOC(Rhs, K) ((Rhs)[K].location)
#endif

// Sets Current from the locations of the N symbols of a rule. An empty rule is placed at the end
// of the symbol before it.
#ifdef YYLLOC_DEFAULT
# define YY_OWN_LOCATIONS 1
#else
//% if has_location_type
# define YY_OWN_LOCATIONS 1
//% else
# define YY_OWN_LOCATIONS 0
//% end
# define YYLLOC_DEFAULT(Current, Rhs, N) \
  do \
    { \
      (Current).begin = (N) ? YYRHSLOC (Rhs, 1).begin : YYRHSLOC (Rhs, 0).end; \
      (Current).end = YYRHSLOC (Rhs, N).end; \
    } \
  while (false)
#endif
//% end

#if $(API_PREFIX)DEBUG
# define YY_IF_TRACING(Code) do { if (yydebug_) { Code; } } while (false)
#else
# define YY_IF_TRACING(Code) ((void) 0)
#endif
#define YY_TRACE(Output) YY_IF_TRACING (*yycdebug_ << Output << '\n')
#define YYCDEBUG if (!$(API_PREFIX)DEBUG || !yydebug_) {} else *yycdebug_

$(open_namespace)
namespace {

//% include tables.c

//% include names.c
//% if !simple_errors
//% if !custom_errors

//% include message_format.c
//% end
//% end
//% if repair

//% include class_repair_support.cc
//% end

}  // namespace

//% if tree
//% include tree.c

//% end
//% include class_stack.cc

const $(class)::symbol_kind_type $(class)::YYNTOKENS;

$(class)::$(class) ($(constructor_declarations))
  : yydebug_ (0), yycdebug_ (&std::cerr)$(parameter_initializers)
{}

//% if tree
$(class)::~$(class) ()
{
  $(tree)_free (yysyntax_);
  $(tree)_free (yyunfinished_);
}
//% else
$(class)::~$(class) () {}
//% end

$(class)::syntax_error::~syntax_error () noexcept {}

int $(class)::operator() () { return parse (); }

$(class)::symbol_kind_type $(class)::yykind_of (int yycode) noexcept
{
  return static_cast<symbol_kind_type> (yy_translate (yycode));
}

$(name_type) $(class)::symbol_name (symbol_kind_type yykind)
{
  if (yykind == symbol_kind::$(symbol_prefix)YYEMPTY)
    return "empty symbol";
//% if verbose_errors
  std::string yyname = yy_name (yykind);
  yyname.resize (yy_unquote (&yyname[0], yy_name (yykind)));
  return yyname;
//% else
  return yy_name (yykind);
//% end
}

#if $(API_PREFIX)DEBUG
template <typename YYSymbol>
void $(class)::yyprint (const char* yytitle, symbol_kind_type yykind, const YYSymbol& yysym) const
{
  std::ostream& yyo = *yycdebug_;
  std::ostream& yyoutput = yyo;
  YY_USE (yyoutput);
  YY_USE (yysym);
  yyo << yytitle << (yykind < YYNTOKENS ? " token " : " nterm ") << symbol_name (yykind) << " (";
//% if locations
  yyo << yysym.location << ": ";
//% end
  const value_type& yyvalue = yysym.value;
  YY_USE (yyvalue);
  switch (static_cast<int> (yykind))
    {
$(printer_cases)
    default:
      break;
    }
  yyo << ")\n";
}
#endif

/// Runs the %destructor of a symbol that is thrown away. A null title leaves no trace.
template <typename YYSymbol>
void $(class)::yydestroy (const char* yytitle, symbol_kind_type yykind, YYSymbol& yysym) const
{
  if (yytitle)
    YY_IF_TRACING (yyprint (yytitle, yykind, yysym));
  value_type& yyvalue = yysym.value;
  YY_USE (yyvalue);
  switch (static_cast<int> (yykind))
    {
$(destructor_cases)
    default:
      break;
    }
}

//% include class_errors.cc

//% include class_driver.cc

$(close_namespace)
$(code_epilogue)
