/* The life of values and locations. In C++ every element of a stack is a constructed object. */

#ifdef __cplusplus
/* Placement new, without <new> and whatever the author has made of the word. */
#pragma push_macro("new")
#pragma push_macro("delete")
#undef new
#undef delete
extern "C++" {
namespace
{
template <typename yye_type> struct yye_box {
    yye_type yye_content;
    static void *operator new(yye_size, void *yye_place)
    {
        return yye_place;
    }
    static void operator delete(void *, void *)
    {
    }
};

template <typename yye_type> void yye_construct(yye_type *yye_items, yye_count yye_n)
{
    for (yye_count yye_i = 0; yye_i < yye_n; yye_i++)
        new (static_cast<void *>(yye_items + yye_i)) yye_box<yye_type>;
}

template <typename yye_type> void yye_renew(yye_type *yye_at)
{
    new (static_cast<void *>(yye_at)) yye_box<yye_type>();
}

template <typename yye_type> void yye_reassign(yye_type *yye_at)
{
    *yye_at = yye_type();
}

template <typename yye_type> void yye_destruct(yye_type *yye_items, yye_count yye_n)
{
    while (yye_n > 0)
        yye_items[--yye_n].~yye_type();
}
#if YYE_WITH_QUEUE || YYE_WITH_VARIANTS

template <typename yye_function> struct yye_finally {
    yye_function yye_run;
    ~yye_finally()
    {
        yye_run();
    }
};
#endif
} // namespace
}
#pragma pop_macro("delete")
#pragma pop_macro("new")
#else
#define yye_construct(yye_items, yye_n) ((void)0)
#define yye_destruct(yye_items, yye_n) ((void)0)
#endif

/* What an empty rule's value starts as. In C++ a static one would need a constructor to run. */
static YYE_INLINE void yye_clear(yye_value *yye_at)
{
#if YYE_WITH_VARIANTS
    yye_at->yye_reset();
#else
#ifdef __cplusplus
    /* A large temporary would add to the native stack. */
    __is_trivial(yye_value) ? yye_renew(yye_at) : yye_reassign(yye_at);
#else
    static yye_value yye_zero;
    *yye_at = yye_zero;
#endif
#endif
}

#if YYE_WITH_LOCATIONS
static YYE_INLINE void yye_clear_location(yye_location *yye_at)
{
#if defined __cplusplus && !defined YYE_TRIVIAL_LOCATION_TYPE
    *yye_at = yye_location();
#else
    static yye_location yye_first YYE_FIRST_LOCATION;
    *yye_at = yye_first;
#endif
}

/* In a block, the locations start this many of themselves in. */
#define YYE_FIRST_PLACE(yye_n)                                                                     \
    (YY_CAST(yye_size, yye_n) * sizeof(yye_value) / sizeof(yye_location) + 1)
#define YYE_ENTRY_SIZE (sizeof(yye_value) + sizeof(yye_location))
#define YYE_BLOCK_SIZE(yye_n)                                                                      \
    ((YYE_FIRST_PLACE(yye_n) + YY_CAST(yye_size, yye_n)) * sizeof(yye_location))
#else
#define YYE_ENTRY_SIZE sizeof(yye_value)
#define YYE_BLOCK_SIZE(yye_n) (YY_CAST(yye_size, yye_n) * sizeof(yye_value))
#endif

static void yye_destruct_stacks(const yye_state *yye_self)
{
    if (yye_self->yye_value_block) {
        yye_destruct(yye_self->yye_values, yye_self->yye_core.yycapacity);
        YYE_LOCATED(yye_destruct(yye_self->yye_locations, yye_self->yye_core.yycapacity));
    }
}

#ifndef yyoverflow
/* Moves the values and locations into the block, and returns the one that they were in, if any. */
static YYE_COLD void *yye_move_stacks(yye_state *yye_self, void *yye_block, yye_count yye_capacity)
{
    void *const yye_old = yye_self->yye_value_block;
    yye_value *const yye_values = YY_CAST(yye_value *, yye_block);
#if YYE_WITH_LOCATIONS
    yye_location *const yye_locations =
        YY_CAST(yye_location *, yye_block) + YYE_FIRST_PLACE(yye_capacity);
#endif
    yye_count yye_i;
    yye_construct(yye_values, yye_capacity);
    YYE_LOCATED(yye_construct(yye_locations, yye_capacity));
    for (yye_i = 0; yye_i <= yye_self->yye_core.yytop; yye_i++) {
        yye_values[yye_i] = YYE_MOVE(yye_value, yye_self->yye_values[yye_i]);
        YYE_LOCATED(yye_locations[yye_i] =
                        YYE_HAND_OVER(yye_location, yye_self->yye_locations[yye_i]));
    }
    yye_destruct_stacks(yye_self);
    yye_self->yye_value_block = yye_block;
    yye_self->yye_values = yye_values;
    YYE_LOCATED(yye_self->yye_locations = yye_locations);
    yye_self->yye_core.yycapacity = yye_capacity;
    return yye_old;
}
#endif

/* These are macros since YYFREE may be one, and use the parameters of yyparse. */
#define YYE_FREE(yye_free, yye_pointer)                                                            \
    do {                                                                                           \
        if (YYE_RARE(yye_pointer)) {                                                               \
            yye_free(yye_pointer);                                                                 \
        }                                                                                          \
        (yye_pointer) = YY_NULLPTR;                                                                \
    } while (0)
#if YYE_WITH_MESSAGE_BLOCK
#define YYE_RELEASE_REST() YYE_FREE(YYSTACK_FREE, yye_self->yye_message_block)
#elif YYE_WITH_REPAIR
#define YYE_RELEASE_REST()                                                                         \
    do {                                                                                           \
        yye_destruct(yye_self->yye_queue, yye_self->yye_queue_capacity);                           \
        yye_self->yye_queue_capacity = 0;                                                          \
        YYE_FREE(YYFREE, yye_self->yye_queue);                                                     \
        YYE_FREE(YYFREE, yye_self->yye_core.yysearch);                                             \
    } while (0)
#else
#define YYE_RELEASE_REST() ((void)0)
#endif
#if YYE_WITH_NESTING
#define YYE_RELEASE_SCRAPS()                                                                       \
    while (YYE_RARE(yye_self->yye_scraps)) {                                                       \
        yye_scrap *const yye_newest = yye_self->yye_scraps;                                        \
        yye_self->yye_scraps = yye_newest->yye_older;                                              \
        yye_newest->yye_free(yye_newest);                                                          \
    }
#else
#define YYE_RELEASE_SCRAPS()
#endif
#define YYE_RELEASE_STACKS()                                                                       \
    do {                                                                                           \
        YYE_RELEASE_SCRAPS()                                                                       \
        yye_destruct_stacks(yye_self);                                                             \
        YYE_FREE(YYSTACK_FREE, yye_self->yye_value_block);                                         \
        YYE_FREE(YYSTACK_FREE, yye_self->yye_call_block);                                          \
        YYE_RELEASE_REST();                                                                        \
    } while (0)
#if YYE_WITH_GUARDS && !YYE_WITH_REPAIR
#define YYE_RELEASE()                                                                              \
    do {                                                                                           \
        if (YYE_RARE(yye_self->yye_queue != yye_self->yye_ring)) {                                 \
            yye_destruct(yye_self->yye_queue, yye_self->yye_queue_capacity);                       \
            YYE_FREE(YYFREE, yye_self->yye_queue);                                                 \
        }                                                                                          \
        YYE_RELEASE_STACKS();                                                                      \
    } while (0)
#else
#define YYE_RELEASE YYE_RELEASE_STACKS
#endif

#if !YYE_WITH_PUSH
/* Where it can be, the memory is released even if an action returns or throws. */
#if YYE_WITH_PARAMETERS && !YYE_WITH_CLASS
#if !defined YYE_FREE_IS_OWN && (defined __cplusplus || defined __GNUC__)
#define YYE_IS_GUARDED
#endif
#else
#if defined __cplusplus || defined __GNUC__
#define YYE_IS_GUARDED
#endif
#endif
#ifdef YYE_IS_GUARDED
static YYE_INLINE void yye_release(yye_state *const *yye_guarded)
{
    yye_state *const yye_self = *yye_guarded;
    YYE_RELEASE();
}
#endif

#if !defined YYE_IS_GUARDED
#define YYE_GUARD(yye_state_at) yye_state *const yye_self = (yye_state_at)
#elif defined __GNUC__
#define YYE_GUARD(yye_state_at)                                                                    \
    yye_state *const yye_self __attribute__((__cleanup__(yye_release))) = (yye_state_at)
#else
namespace
{
struct yye_guard {
    yye_state *yye_self;
    ~yye_guard()
    {
        yye_release(&yye_self);
    }
};
} // namespace
#define YYE_GUARD(yye_state_at)                                                                    \
    yye_state *const yye_self = (yye_state_at);                                                    \
    const yye_guard yye_guarded = {yye_self}
#endif
#endif
