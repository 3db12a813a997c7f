/* Grammars count on these headers and macros. */

#include <cassert>
#include <cstdlib>
#include <cstring>
#include <iostream>
#include <new>
#include <stdexcept>
#include <string>
#include <type_traits>
#if YYE_WITH_ASSERTIONS
#include <typeinfo>
#endif
#include <utility>
#include <vector>

#ifndef YY_CPLUSPLUS
#define YY_CPLUSPLUS __cplusplus
#endif
#ifndef YY_MOVE
#define YY_MOVE std::move
#define YY_MOVE_OR_COPY move
#define YY_MOVE_REF(yye_type) yye_type &&
#define YY_RVREF(yye_type) yye_type &&
#define YY_COPY(yye_type) yye_type
#endif
#ifndef YY_NOEXCEPT
#define YY_NOEXCEPT noexcept
#define YY_NOTHROW
#endif
#ifndef YY_CONSTEXPR
#if __cplusplus >= 201703L
#define YY_CONSTEXPR constexpr
#else
#define YY_CONSTEXPR
#endif
#endif
#ifndef YY_EXCEPTIONS
#if defined __GNUC__ && !defined __EXCEPTIONS
#define YY_EXCEPTIONS 0
#else
#define YY_EXCEPTIONS 1
#endif
#endif
#ifndef YY_USE
#define YY_USE(yye_operand) ((void)(yye_operand))
#endif
#ifndef YY_ATTRIBUTE_UNUSED
#if defined __GNUC__
#define YY_ATTRIBUTE_UNUSED __attribute__((__unused__))
#else
#define YY_ATTRIBUTE_UNUSED
#endif
#endif
#if YYE_WITH_ASSERTIONS
#ifndef YY_ASSERT
#define YY_ASSERT assert
#endif
#endif

#include "skeleton/casts.h"
