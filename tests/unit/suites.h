/* Declares every suite. make derives suite_list.h from the names of the files in local.mk. */
#ifndef ELAND_TESTS_UNIT_SUITES_H
#define ELAND_TESTS_UNIT_SUITES_H

#include <check.h>

/* Check's macros paste commas as only GNU C does. */
#ifdef __clang__
#pragma clang diagnostic ignored "-Wgnu-zero-variadic-macro-arguments"
#endif

#define SUITE(name) Suite *name##_suite(void);
#include "suite_list.h"
#undef SUITE

#endif
