  /// Gives a symbol its kind.
  struct by_kind
  {
    using kind_type = token_kind_type;

    by_kind () noexcept {}
    by_kind (kind_type yycode) noexcept : kind_ (yykind_of (yycode)) {}
    by_kind (symbol_kind_type yykind) noexcept : kind_ (yykind) {}

    symbol_kind_type kind () const noexcept { return kind_; }
    /// The older name of kind.
    symbol_kind_type type_get () const noexcept { return kind_; }

    symbol_kind_type kind_ = symbol_kind::$(symbol_prefix)YYEMPTY;
  };
  using by_type = by_kind;

  /// A token with what the lexer said of it. As a template, it is only required to be copyable
  /// if the program copies it.
  template <typename YYBase>
  struct basic_symbol : YYBase
  {
    using super_type = YYBase;

//% if locations
    basic_symbol () : value (), location () {}
    basic_symbol (YYBase yybase, location_type yylocation)
      : YYBase (yybase), value (), location (std::move (yylocation))
    {}
    basic_symbol (YYBase yybase, value_type yyvalue, location_type yylocation)
      : YYBase (yybase), value (std::move (yyvalue)), location (std::move (yylocation))
    {}
//% else
    basic_symbol () : value () {}
    basic_symbol (YYBase yybase) : YYBase (yybase), value () {}
    basic_symbol (YYBase yybase, value_type yyvalue) : YYBase (yybase), value (std::move (yyvalue)) {}
//% end
//% if variant
    basic_symbol (basic_symbol&& yyother) noexcept : basic_symbol () { move (yyother); }
    basic_symbol (const basic_symbol& yyother) : basic_symbol ()
    {
      switch (static_cast<int> (yyother.kind ()))
        {
$(copy_cases)
        default:
          break;
        }
      this->kind_ = yyother.kind ();
//% if locations
      location = yyother.location;
//% end
    }
    basic_symbol& operator= (basic_symbol yyother)
    {
      move (yyother);
      return *this;
    }
//% end

    bool empty () const noexcept { return this->kind () == symbol_kind::$(symbol_prefix)YYEMPTY; }

    void clear () noexcept
    {
      this->kind_ = symbol_kind::$(symbol_prefix)YYEMPTY;
//% if variant
      value.yyclear ();
//% end
    }

    /// Takes over the contents of `yyother`, and leaves it empty.
    void move (basic_symbol& yyother)
    {
      value = std::move (yyother.value);
//% if locations
      location = std::move (yyother.location);
//% end
      this->kind_ = yyother.kind ();
      yyother.clear ();
    }

    $(name_type) name () const { return symbol_name (this->kind ()); }

    value_type value;
//% if locations
    location_type location;
//% end
  };

  struct symbol_type : basic_symbol<by_kind>
  {
    using super_type = basic_symbol<by_kind>;

    symbol_type () {}
//% if variant
$(token_constructors)
//% else
    using super_type::basic_symbol;
//% end
  };
//% if variant

$(token_makers)
//% end
