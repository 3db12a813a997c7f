# The generator. All but main is one library, so that the tests can link it.

noinst_LIBRARIES = src/libgenerator.a
src_libgenerator_a_SOURCES =

include src/support/local.mk
include src/grammar/local.mk
include src/front/local.mk
include src/analysis/local.mk
include src/bottomup/local.mk
include src/topdown/local.mk
include src/explain/local.mk
include src/explain/conflict/local.mk
include src/explain/show/local.mk
include src/explain/run/local.mk
include src/explain/rewrite/local.mk
include src/explain/report/local.mk
include src/emit/local.mk
include src/cli/local.mk
