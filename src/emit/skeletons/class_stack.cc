/// A symbol on the stack. Its state tells which symbol it is.
struct $(class)::yyentry
{
//% if locations
  yyentry () : state (0), value (), location () {}
  yyentry (int yystate, value_type&& yyvalue, const location_type& yylocation)
    : state (yystate), value (std::move (yyvalue)), location (yylocation)
  {}
//% else
  yyentry () : state (0), value () {}
  yyentry (int yystate, value_type&& yyvalue) : state (yystate), value (std::move (yyvalue)) {}
//% end

  symbol_kind_type kind () const { return static_cast<symbol_kind_type> (yy_state_symbol[state]); }

  int state;
  value_type value;
//% if locations
  location_type location;
//% end
};

class $(class)::yystack
{
public:
  yystack () { yyentries_.reserve (200); }

  /// 0 is the top.
  yyentry& operator[] (std::ptrdiff_t yydepth) { return *(yyentries_.end () - 1 - yydepth); }
  std::size_t size () const { return yyentries_.size (); }

  /// Takes the value of `yysym`. The lexer may rely on finding its last location, and any value
  /// but a variant, still there.
  template <typename YYSymbol>
  void push (int yystate, YYSymbol& yysym)
  {
//% if variant
    value_type& yyvalue = yysym.value;
//% else
    value_type yyvalue = yysym.value;
//% end
//% if locations
    yyentries_.emplace_back (yystate, std::move (yyvalue), yysym.location);
//% else
    yyentries_.emplace_back (yystate, std::move (yyvalue));
//% end
  }

  void shift (int yystate, symbol_type& yytoken)
  {
    push (yystate, yytoken);
    yytoken.clear ();
  }

  void pop (int yycount = 1)
  {
    for (; yycount > 0; --yycount)
      yyentries_.pop_back ();
  }

  void print (std::ostream& yyo) const
  {
    yyo << "Stack now";
    for (const yyentry& yysym : yyentries_)
      yyo << ' ' << yysym.state;
    yyo << '\n';
  }

private:
  std::vector<yyentry> yyentries_;
};
