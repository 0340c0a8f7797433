  /// Holds a value of any of the grammar's types, or none, and destroys it.
  class value_type
  {
  public:
    using self_type = value_type;

    value_type () noexcept {}
    template <typename YYType, typename = typename std::enable_if<!std::is_same<YYType, value_type>::value>::type>
    value_type (YYType yyvalue) { emplace<YYType> (std::move (yyvalue)); }
    /// Leaves `yyother` empty.
    value_type (value_type&& yyother) { yytake (yyother); }
    value_type& operator= (value_type&& yyother)
    {
      if (this != &yyother)
        {
          yyclear ();
          yytake (yyother);
        }
      return *this;
    }
    ~value_type () { yyclear (); }

    template <typename YYType, typename... YYArguments>
    YYType& emplace (YYArguments&&... yyarguments)
    {
      static_assert (sizeof (YYType) <= sizeof (yystorage) && alignof (YYType) <= alignof (yystorage),
                     "the grammar does not mention this type");
//% if assertions
      YY_ASSERT (!yytype_);
//% end
      yyclear ();
      YYType* yyvalue = ::new (static_cast<void*> (&yystorage_)) YYType (std::forward<YYArguments> (yyarguments)...);
      yymanager_ = yymanager_for<YYType> (std::is_trivially_copyable<YYType> ());
//% if assertions
      yytype_ = &typeid (YYType);
//% end
      return *yyvalue;
    }

    /// The older name of emplace.
    template <typename YYType>
    YYType& build () { return emplace<YYType> (); }
    template <typename YYType>
    YYType& build (const YYType& yyvalue) { return emplace<YYType> (yyvalue); }

    template <typename YYType>
    YYType& as () noexcept
    {
//% if assertions
      YY_ASSERT (yytype_ && *yytype_ == typeid (YYType));
//% end
      return *static_cast<YYType*> (static_cast<void*> (&yystorage_));
    }
    template <typename YYType>
    const YYType& as () const noexcept { return const_cast<value_type*> (this)->as<YYType> (); }

    template <typename YYType>
    void swap (value_type& yyother) { std::swap (as<YYType> (), yyother.as<YYType> ()); }
    template <typename YYType>
    void move (value_type& yyother) { *this = std::move (yyother); }
    template <typename YYType>
    void move (value_type&& yyother) { *this = std::move (yyother); }
    template <typename YYType>
    void copy (const value_type& yyother) { emplace<YYType> (yyother.as<YYType> ()); }
    template <typename YYType>
    void destroy () { yyclear (); }

    /// Destroys the value, if there is one.
    void yyclear () noexcept
    {
      if (yymanager_)
        {
          yymanager_ (&yystorage_, nullptr);
          yymanager_ = nullptr;
        }
//% if assertions
      yytype_ = nullptr;
//% end
    }

    /// Moves the value of `yyother` here, where there must be none.
    void yytake (value_type& yyother)
    {
      if (yyother.yymanager_)
        {
          yyother.yymanager_ (&yyother.yystorage_, &yystorage_);
          std::swap (yymanager_, yyother.yymanager_);
        }
      else
        yystorage_ = yyother.yystorage_;
//% if assertions
      std::swap (yytype_, yyother.yytype_);
//% end
    }

  private:
    template <typename YYType>
    struct yyroom
    {
      alignas (YYType) unsigned char yybytes[sizeof (YYType)];
    };
    union YY_MAY_ALIAS yystorage
    {
      yyroom<int> yysmallest;
$(variant_members)
    };

    /// Destroys the object at `yyfrom`, after moving it to `yyto` unless that is null.
    using yymanager = void (*) (void* yyfrom, void* yyto);

    template <typename YYType>
    static void yymanage (void* yyfrom, void* yyto)
    {
      YYType* yyobject = static_cast<YYType*> (yyfrom);
      if (yyto)
        ::new (yyto) YYType (std::move (*yyobject));
      yyobject->~YYType ();
    }
    template <typename YYType>
    static yymanager yymanager_for (std::false_type) { return &yymanage<YYType>; }
    template <typename YYType>
    static yymanager yymanager_for (std::true_type) { return nullptr; }

    yystorage yystorage_ = {};
    /// Null if there is no value, or one that is just bytes.
    yymanager yymanager_ = nullptr;
//% if assertions
    const std::type_info* yytype_ = nullptr;
//% end
  };
