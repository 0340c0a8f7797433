//%- What the header of the C++ class declares. Parse parameters become members, so private names
//%- start with yy to stay out of their way.
#ifndef $(guard)
#define $(guard)
$(code_requires)

//% if assertions
#include <cassert>
#include <typeinfo>
//% end
#include <cstddef>
#include <cstdlib>
#include <iostream>
#include <memory>
#include <new>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

//% include macros.h
#ifndef YY_MOVE
# define YY_MOVE std::move
#endif
//% if assertions
#ifndef YY_ASSERT
# define YY_ASSERT assert
#endif
//% end
//% if variant
#ifndef YY_MAY_ALIAS
# ifdef __GNUC__
#  define YY_MAY_ALIAS __attribute__ ((__may_alias__))
# else
#  define YY_MAY_ALIAS
# endif
#endif
//% end

//% include debug_switch.h

//% if locations
//% if has_location_file
#include $(location_include)

//% else
//% if !has_location_type
//% include class_locations.hh

//% end
//% end
//% end
//% if tree
#include <stdio.h>
#include <string.h>

//% end
$(open_namespace)
//% if tree

//% include tree_interface.h
//% end

class $(class)
{
public:
#ifdef $(API_PREFIX)STYPE
  using value_type = $(API_PREFIX)STYPE;
#else
//% if variant
//% include class_variant.hh
//% else
//% if union
  union value_type
  {
//% if union_directive
$(code_union)
//% else
$(union_members)
//% end
  };
//% else
  using value_type = $(value_type);
//% end
//% end
#endif
  /// The older name of value_type.
  using semantic_type = value_type;
//% if locations
//% if has_location_type
  using location_type = $(location_type);
//% else
  using location_type = location;
//% end
//% end

  /// The lexer or an action can throw this to report an error and start recovery.
  struct syntax_error : std::runtime_error
  {
    syntax_error ($(location_parameter)const std::string& yymessage)
//% if locations
      : std::runtime_error (yymessage), location (yylocation)
//% else
      : std::runtime_error (yymessage)
//% end
    {}
    syntax_error (const syntax_error&) = default;
    ~syntax_error () noexcept override;
//% if locations

    location_type location;
//% end
  };

  /// The numbers that the lexer returns.
  struct token
  {
    enum token_kind_type
    {
$(token_enumerators)
    };
    using yytokentype = token_kind_type;
  };
  using token_kind_type = token::token_kind_type;
  /// The older name of token_kind_type.
  using token_type = token_kind_type;

  /// The parser's own numbers for tokens and nonterminals.
  struct symbol_kind
  {
    enum symbol_kind_type
    {
      YYNTOKENS = $(token_count),
$(kind_enumerators)
    };
  };
  using symbol_kind_type = symbol_kind::symbol_kind_type;
  static const symbol_kind_type YYNTOKENS = symbol_kind::YYNTOKENS;

  static $(name_type) symbol_name (symbol_kind_type yykind);

//% include class_symbols.hh

  $(class) ($(constructor_declarations));
  $(class) (const $(class)&) = delete;
  $(class)& operator= (const $(class)&) = delete;
  virtual ~$(class) ();

  /// Returns 0 if the input is accepted, else 1.
  virtual int parse ();
  int operator() ();
//% if tree
  /// The root of the last parse's tree, if that returned 0; else null. It lives until the next parse.
  const $(node)* tree () const { return yysyntax_ ? $(tree)_root (yysyntax_) : nullptr; }
//% end

  /// Reports an error. The program defines this.
  virtual void error ($(location_parameter)const std::string& yymessage);
  void error (const syntax_error& yyproblem);

#if $(API_PREFIX)DEBUG
  using debug_level_type = int;

  std::ostream& debug_stream () const { return *yycdebug_; }
  void set_debug_stream (std::ostream& yystream) { yycdebug_ = &yystream; }
  debug_level_type debug_level () const { return yydebug_; }
  /// Nonzero prints a trace.
  void set_debug_level (debug_level_type yylevel) { yydebug_ = yylevel; }
#endif

private:
  struct yyentry;
  class yystack;

public:
  /// The circumstances of a syntax error.
  class context
  {
  public:
    const symbol_type& lookahead () const noexcept { return yyla_; }
    symbol_kind_type token () const noexcept { return yyla_.kind (); }
//% if locations
    const location_type& location () const noexcept { return yyla_.location; }
//% end

    /// Stores the tokens that could come next, and returns their number, or 0 if there are more
    /// than `yyroom`. With a null `yykinds` it only counts them.
    int expected_tokens (symbol_kind_type yykinds[], int yyroom) const;
//% if repair

    /// The message for the repair that is about to be made, or null if none was found.
    const char* repair () const noexcept { return yyrepair_; }
//% end

  private:
    friend class $(class);
    context (const $(class)& yyparser, const yyentry* yytop, const symbol_type& yyla)
      : yyparser_ (yyparser), yytop_ (yytop), yyla_ (yyla)
    {}

    const $(class)& yyparser_;
    const yyentry* yytop_;
    const symbol_type& yyla_;
//% if repair
    const char* yyrepair_ = nullptr;
//% end
  };

private:
  static symbol_kind_type yykind_of (int yycode) noexcept;
//% if custom_errors
  /// The program defines this.
  void report_syntax_error (const context& yyctx) const;
//% else
  static std::string yymessage_for (const context& yyctx);
//% end
//% if lac
  bool yylac (const yyentry* yytop, symbol_kind_type yytoken) const;
//% end
  template <typename YYSymbol>
  void yydestroy (const char* yytitle, symbol_kind_type yykind, YYSymbol& yysym) const;
  template <typename YYSymbol>
  void yyprint (const char* yytitle, symbol_kind_type yykind, const YYSymbol& yysym) const;

  int yydebug_;
  std::ostream* yycdebug_;
//% if tree
  $(tree)* yysyntax_ = nullptr;
  $(tree)* yyunfinished_ = nullptr;
//% end
$(parameter_members)
};

$(close_namespace)
//% if repair

/* The result of a parse that reached the end, but had syntax errors on the way. */
#define YYREPAIRED 3
//% end
$(code_provides)

#endif  // !$(guard)
