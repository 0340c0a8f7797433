/// A symbol on the stack. Its state tells which symbol it is.
struct $(class)::yyentry
{
//% if locations
  yyentry () : state (0), value (), location () {}
//% else
  yyentry () : state (0), value () {}
//% end

  symbol_kind_type kind () const { return static_cast<symbol_kind_type> (yy_state_symbol[state]); }

  int state;
  value_type value;
//% if locations
  location_type location;
//% end
};

/// Unlike a vector, this lets a compiler keep the top in a register. Entries above it are empty.
class $(class)::yystack
{
public:
  yystack () : yybottom_ (new yyentry[200]), yyend_ (yybottom_), yylimit_ (yybottom_ + 200) {}
  yystack (const yystack&) = delete;
  yystack& operator= (const yystack&) = delete;
  YY_ALWAYS_INLINE ~yystack () { delete[] yybottom_; }

  /// 0 is the top.
  YY_ALWAYS_INLINE yyentry& operator[] (std::ptrdiff_t yydepth) { return yyend_[-1 - yydepth]; }
  YY_ALWAYS_INLINE std::size_t size () const { return static_cast<std::size_t> (yyend_ - yybottom_); }

  /// Takes the value of `yysym`. The lexer may rely on finding its last location, and any value
  /// but a variant, still there.
  template <typename YYSymbol>
  YY_ALWAYS_INLINE void push (int yystate, YYSymbol& yysym)
  {
    if (YY_RARELY (yyend_ == yylimit_))
      {
        const std::size_t yysize = size ();
        yybottom_ = yydoubled (yybottom_, yysize);
        yyend_ = yybottom_ + yysize;
        yylimit_ = yyend_ + yysize;
      }
    yyend_->state = yystate;
//% if locations
    yyend_->location = yysym.location;
//% end
//% if variant
    yyend_->value.yytake (yysym.value);
//% else
    yyend_->value = yysym.value;
//% end
    ++yyend_;
  }

  YY_ALWAYS_INLINE void shift (int yystate, symbol_type& yytoken)
  {
    push (yystate, yytoken);
    yytoken.kind_ = symbol_kind::$(symbol_prefix)YYEMPTY;
  }

  YY_ALWAYS_INLINE void pop (int yycount = 1)
  {
    for (; yycount > 0; --yycount)
      {
        --yyend_;
//% if variant
        yyend_->value.yyclear ();
//% else
        if (!std::is_trivially_destructible<value_type>::value)
          yyend_->value = value_type ();
//% end
      }
  }

  void print (std::ostream& yyo) const
  {
    yyo << "Stack now";
    for (const yyentry* yysym = yybottom_; yysym != yyend_; ++yysym)
      yyo << ' ' << yysym->state;
    yyo << '\n';
  }

private:
  static yyentry* yydoubled (yyentry* yyold, std::size_t yysize)
  {
    std::unique_ptr<yyentry[]> yynew (new yyentry[2 * yysize]);
    for (std::size_t yyi = 0; yyi < yysize; ++yyi)
      yynew[yyi] = std::move (yyold[yyi]);
    delete[] yyold;
    return yynew.release ();
  }

  yyentry* yybottom_;
  yyentry* yyend_;
  yyentry* yylimit_;
};
