AC_PREREQ([2.69])
AC_INIT([eland], [0.1.0])
AC_CONFIG_SRCDIR([src/grammar/grammar.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIR([build-aux/m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

# All that a plain build needs.
AC_PROG_CC
AC_PROG_SED
: ${AR_FLAGS=cr} ${ARFLAGS=cr}
AC_SUBST([ARFLAGS])
AM_PROG_AR
LT_INIT

# Warnings: each that the compiler knows.
AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat compiler warnings as errors])])
AC_MSG_CHECKING([which warning options $CC accepts])
WARNING_CFLAGS=
saved_CFLAGS=$CFLAGS
for option in -Wall -Wextra -pedantic -Wshadow -Wconversion -Wstrict-prototypes \
              -Wmissing-prototypes
do
  CFLAGS="$saved_CFLAGS -Werror $option"
  AC_COMPILE_IFELSE([AC_LANG_SOURCE([[int main(void) { return 0; }]])],
                    [WARNING_CFLAGS="${WARNING_CFLAGS:+$WARNING_CFLAGS }$option"])
done
CFLAGS=$saved_CFLAGS
AS_IF([test "$enable_werror" = yes], [WARNING_CFLAGS="$WARNING_CFLAGS -Werror"])
AC_MSG_RESULT([${WARNING_CFLAGS:-none}])
AC_SUBST([WARNING_CFLAGS])

# The rest serves only the tests, which skip what they cannot run. AC_PROG_CXX is avoided because
# with it libtool insists on a working C++ compiler.
AC_ARG_VAR([CXX], [C++ compiler for the tests])
AC_CHECK_PROGS([CXX], [g++ clang++ c++], [c++])

AC_ARG_VAR([PKG_CONFIG], [pkg-config program, to find the Check library for the tests])
AC_CHECK_PROGS([PKG_CONFIG], [pkg-config pkgconf], [false])
AC_MSG_CHECKING([for the Check library])
AS_IF([$PKG_CONFIG --exists 'check >= 0.13' 2>/dev/null],
      [have_check=yes
       CHECK_CFLAGS=`$PKG_CONFIG --cflags check`
       CHECK_LIBS=`$PKG_CONFIG --libs check`],
      [have_check=no])
AC_MSG_RESULT([$have_check])
AC_SUBST([CHECK_CFLAGS])
AC_SUBST([CHECK_LIBS])
AM_CONDITIONAL([HAVE_CHECK], [test $have_check = yes])

# If eland is built with sanitizers, so are the parsers that the tests generate. Their coverage is
# not counted, so its option is needed only to link the static library.
INSTRUMENT_FLAGS= COVERAGE_FLAGS=
for option in $CFLAGS; do
  AS_CASE([$option], [-fsanitize* | -fno-sanitize*],
          [INSTRUMENT_FLAGS="${INSTRUMENT_FLAGS:+$INSTRUMENT_FLAGS }$option"],
          [--coverage], [COVERAGE_FLAGS=$option])
done
AC_SUBST([INSTRUMENT_FLAGS])
AC_SUBST([COVERAGE_FLAGS])

# The differential test loads parsers with dlopen.
AC_CHECK_LIB([dl], [dlopen], [DL_LIBS=-ldl], [DL_LIBS=])
AC_SUBST([DL_LIBS])

AC_CONFIG_FILES([Makefile tests/config.sh])
AC_OUTPUT
