/* What a grammar needs as a C++ class, in place of parser.h. */
#ifndef ELAND_BENCH_VARIANTS_HPP
#define ELAND_BENCH_VARIANTS_HPP

extern "C" {
#include "input.h"
}
#undef yylex
#undef YYSTYPE

void subtree_release(node_id node);

/* Owns its node as a std::unique_ptr would, until that is taken out. */
class subtree
{
  public:
    subtree() = default;
    subtree(subtree &&other) noexcept : node(other.take())
    {
    }
    subtree &operator=(subtree &&other) noexcept
    {
        return *this = other.take();
    }
    subtree &operator=(node_id other) noexcept
    {
        if (node != NO_NODE)
            subtree_release(node);
        node = other;
        return *this;
    }
    ~subtree()
    {
        *this = NO_NODE;
    }
    operator node_id() &&
    {
        return take();
    }

  private:
    node_id take()
    {
        const node_id taken = node;
        node = NO_NODE;
        return taken;
    }

    node_id node = NO_NODE;
};

/* Makes a value depend on all of a location, so that no parser can leave it uncomputed. */
#define SPANNING(node, at)                                                                         \
    ((node) + (node_id)(((at).begin.line ^ (at).end.column) + ((at).end.line ^ (at).begin.column)))

#endif
