# The generator. All but main is one library, so that the tests can link it.

noinst_LIBRARIES = src/libgenerator.a
src_libgenerator_a_SOURCES =

include src/support/local.mk
include src/grammar/local.mk
include src/front/local.mk
include src/front/notation/local.mk
include src/analysis/local.mk
include src/bottomup/local.mk
include src/expand/local.mk
include src/topdown/local.mk
include src/explain/local.mk
include src/explain/conflict/local.mk
include src/explain/loss/local.mk
include src/explain/remedy/local.mk
include src/workbench/local.mk
include src/workbench/show/local.mk
include src/workbench/run/local.mk
include src/workbench/rewrite/local.mk
include src/workbench/report/local.mk
include src/plan/local.mk
include src/emit/local.mk
include src/pipeline/local.mk
include src/cli/local.mk
