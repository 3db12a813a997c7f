/* Room for an object of any symbol's type. The parser knows the type from the symbol. The value
 * only knows how to move and destroy its object, for when an exception or an error passes. */
class value_type
{
    /* The standard trait would miss a constructor that is open only to the parser, as a friend. */
    template <typename yye_type, typename = decltype(yye_type())>
    static std::true_type yye_try(int);
    template <typename yye_type> static std::false_type yye_try(...);
    template <typename yye_type> struct yye_has_default : decltype(yye_try<yye_type>(0)) {
    };

  public:
    typedef value_type self_type;

    value_type() noexcept
    {
    }
    template <typename yye_type> value_type(yye_type yyobject)
    {
        yye_make<yye_type>(std::move(yyobject));
    }
    value_type(value_type &&yyother)
    {
        yye_take(yyother);
    }
    value_type &operator=(value_type &&yyother)
    {
        yye_reset();
        yye_take(yyother);
        return *this;
    }
    ~value_type()
    {
        yye_reset();
    }

    template <typename yye_type, typename... yye_types> yye_type &emplace(yye_types &&...yye_parts)
    {
#if YYE_WITH_ASSERTIONS
        YY_ASSERT(!yye_held);
#endif
        yye_reset();
        return yye_make<yye_type>(std::forward<yye_types>(yye_parts)...);
    }
    template <typename yye_type> yye_type &emplace(const yye_type &yyobject)
    {
        return build<yye_type>(yyobject);
    }
    template <typename yye_type> yye_type &build()
    {
        return emplace<yye_type>();
    }
    template <typename yye_type> yye_type &build(const yye_type &yyobject)
    {
#if YYE_WITH_ASSERTIONS
        YY_ASSERT(!yye_held);
#endif
        yye_reset();
        return yye_make<yye_type>(yyobject);
    }

    template <typename yye_type> const yye_type &as() const noexcept
    {
        if (!yye_has_default<yye_type>::value && !yye_mover) {
            std::cerr << "a value with no default constructor is used before `$$ = ...`\n";
            std::abort();
        }
#if YYE_WITH_ASSERTIONS
        YY_ASSERT(yye_held && *yye_held == *yye_identity<yye_type>());
#endif
        return *static_cast<const yye_type *>(static_cast<const void *>(yye_bytes));
    }
    template <typename yye_type> yye_type &as() noexcept
    {
        return const_cast<yye_type &>(static_cast<const value_type *>(this)->as<yye_type>());
    }

    template <typename yye_type> void swap(value_type &yyother)
    {
        std::swap(as<yye_type>(), yyother.as<yye_type>());
    }
    template <typename yye_type> void copy(const value_type &yyother)
    {
        build<yye_type>(yyother.as<yye_type>());
    }
    template <typename yye_type> void move(value_type &yyother)
    {
        emplace<yye_type>(std::move(yyother.as<yye_type>()));
        yyother.destroy<yye_type>();
    }
    template <typename yye_type> void move(value_type &&yyother)
    {
        move<yye_type>(yyother);
    }
    template <typename yye_type> void destroy()
    {
        as<yye_type>().~yye_type();
        if (yye_needs_mover<yye_type>())
            yye_mover = nullptr;
#if YYE_WITH_ASSERTIONS
        yye_held = nullptr;
#endif
    }

    /* The rest is for the parser. To make or take an object, a value must have none. */
    template <typename yye_type, typename... yye_types> yye_type &yye_make(yye_types &&...yye_parts)
    {
        static_assert(sizeof(yye_type) <= sizeof yye_bytes && alignof(yye_type) <= alignof(yye_any),
                      "no symbol has this type");
        yye_type *const yyobject =
            ::new (static_cast<void *>(yye_bytes)) yye_type(std::forward<yye_types>(yye_parts)...);
        if (yye_needs_mover<yye_type>())
            yye_mover = yye_move<yye_type>;
#if YYE_WITH_ASSERTIONS
        yye_held = yye_identity<yye_type>();
#endif
        return *yyobject;
    }
    template <typename yye_type> void yye_take(value_type &yyother)
    {
        yye_make<yye_type>(std::move(yyother.as<yye_type>()));
        yyother.destroy<yye_type>();
    }
    void yye_take(value_type &yyother)
    {
        if (yyother.yye_mover) {
            yyother.yye_mover(yyother, this);
            return;
        }
        std::memcpy(yye_bytes, yyother.yye_bytes, sizeof yye_bytes);
#if YYE_WITH_ASSERTIONS
        yye_held = yyother.yye_held;
        yyother.yye_held = nullptr;
#endif
    }
    void yye_reset()
    {
        if (yye_mover)
            yye_mover(*this, nullptr);
#if YYE_WITH_ASSERTIONS
        yye_held = nullptr;
#endif
    }

    /* `$$` starts as a new object if its type allows, and otherwise the first assignment makes one.
     */
    template <typename yye_type> struct yye_unmade {
        value_type &yye_place;
        yye_type &operator=(yye_type yyobject) const
        {
            yye_place.yye_reset();
            return yye_place.yye_make<yye_type>(std::move(yyobject));
        }
    };
    template <typename yye_type, bool yye_is_so>
    using yye_if_default =
        typename std::enable_if<yye_has_default<yye_type>::value == yye_is_so, int>::type;
    template <typename yye_type, yye_if_default<yye_type, true> = 0> bool yye_start()
    {
        yye_make<yye_type>();
        return true;
    }
    template <typename yye_type, yye_if_default<yye_type, false> = 0> bool yye_start()
    {
        return false;
    }
    template <typename yye_type, yye_if_default<yye_type, true> = 0> yye_type &yye_target()
    {
        return as<yye_type>();
    }
    template <typename yye_type, yye_if_default<yye_type, false> = 0>
    yye_unmade<yye_type> yye_target()
    {
        return {*this};
    }

    /* Tells the compiler that there is no object. */
    void yye_forget()
    {
        yye_mover = nullptr;
    }
    void yye_zero()
    {
        std::memset(yye_bytes, 0, sizeof yye_bytes);
    }

  private:
    template <typename yye_type> static constexpr bool yye_needs_mover()
    {
        return !std::is_trivially_copyable<yye_type>::value ||
               !std::is_trivially_destructible<yye_type>::value ||
               !yye_has_default<yye_type>::value;
    }
    template <typename yye_type> static void yye_move(value_type &yyfrom, value_type *yyto)
    {
        if (yyto)
            yyto->yye_take<yye_type>(yyfrom);
        else
            yyfrom.destroy<yye_type>();
    }

    alignas(yye_any) unsigned char yye_bytes[sizeof(yye_any)];
    /* Null if there is no object, or just bytes that are always valid. */
    void (*yye_mover)(value_type &, value_type *) = nullptr;
#if YYE_WITH_ASSERTIONS

#if defined __cpp_rtti || defined __GXX_RTTI || defined _CPPRTTI
    const std::type_info *yye_held = nullptr;
    template <typename yye_type> static const std::type_info *yye_identity()
    {
        return &typeid(yye_type);
    }
#else
    const std::size_t *yye_held = nullptr;
    template <typename yye_type> static const std::size_t *yye_identity()
    {
        static const std::size_t yysize = sizeof(yye_type);
        return &yysize;
    }
#endif
#endif
};
