src_libgenerator_a_SOURCES += \
    src/front/assemble.c \
    src/front/assemble.h \
    src/front/authors_code.c \
    src/front/authors_code.h \
    src/front/check_class.c \
    src/front/check_names.c \
    src/front/check_rules.c \
    src/front/check_settings.c \
    src/front/check_symbols.c \
    src/front/checks.h \
    src/front/declarations.c \
    src/front/declarations.h \
    src/front/directive_table.c \
    src/front/directives.c \
    src/front/directives.h \
    src/front/fallbacks.c \
    src/front/fallbacks.h \
    src/front/foreign.c \
    src/front/foreign.h \
    src/front/front.c \
    src/front/front.h \
    src/front/handlers.c \
    src/front/handlers.h \
    src/front/lexer.c \
    src/front/lexer.h \
    src/front/literals.c \
    src/front/literals.h \
    src/front/numbering.c \
    src/front/numbering.h \
    src/front/parameters.c \
    src/front/parameters.h \
    src/front/reader.c \
    src/front/reader.h \
    src/front/references.c \
    src/front/references.h \
    src/front/rules.c \
    src/front/rules.h \
    src/front/scanner.h \
    src/front/scope.c \
    src/front/scope.h \
    src/front/symbols.c \
    src/front/symbols.h

# The scanner and the parser are generated, and committed, so that a build needs neither re2c nor
# an earlier eland. Only `make bootstrap` writes them, never a timestamp.
src_libgenerator_a_SOURCES += \
    src/front/bootstrap/parser.c \
    src/front/bootstrap/parser.h \
    src/front/bootstrap/scanner.c

dist_man5_MANS = man/eland-grammar.5
dist_man7_MANS = man/eland-bison.7

EXTRA_DIST += src/front/parser.ll src/front/regenerate.sh src/front/scanner.re

front_regenerate = cd '$(abs_top_srcdir)/src/front/bootstrap' && $(SHELL) ../regenerate.sh ..

bootstrap: eland$(EXEEXT)
	$(front_regenerate) scanner "$${RE2C:-re2c}"
	$(front_regenerate) parser '$(abs_top_builddir)/eland$(EXEEXT)'

.PHONY: bootstrap
