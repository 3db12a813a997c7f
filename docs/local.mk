# The pages link to each other, so all are installed.

dist_doc_DATA = \
    docs/architecture.md \
    docs/building.md \
    docs/conflicts.md \
    docs/derivation.md \
    docs/errors.md \
    docs/guards.md \
    docs/limits.md \
    docs/llk.md \
    docs/notation.md \
    docs/performance.md \
    docs/performance.svg \
    docs/recipes.md \
    docs/syntax-tree.md \
    docs/testing.md \
    docs/tutorial.md \
    docs/workbench.md
