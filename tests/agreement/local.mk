# The property test of the methods, which tests/scripts/workbench-agreement.sh runs.

check_PROGRAMS += tests/agreement/agreement
tests_agreement_agreement_SOURCES = \
    tests/agreement/language.c \
    tests/agreement/language.h \
    tests/agreement/main.c \
    tests/agreement/words.h
tests_agreement_agreement_LDADD = src/libgenerator.a

EXTRA_DIST += tests/agreement/driver.c
