# serial 1

# ELAND_PROG([LEAST-VERSION], [IF-FOUND], [IF-NOT-FOUND])
#
# Looks for eland, unless the user has set ELAND, and substitutes ELAND, ELANDFLAGS and
# ELAND_VERSION. Without IF-NOT-FOUND, configure stops if eland is missing or too old.
AC_DEFUN([ELAND_PROG],
[AC_ARG_VAR([ELAND], [the eland parser generator])dnl
AC_ARG_VAR([ELANDFLAGS], [options for eland])dnl
AC_CHECK_PROGS([ELAND], [eland], [eland])
AC_MSG_CHECKING([the version of eland])
ELAND_VERSION=`$ELAND --version 2>/dev/null | sed -n '2s/^eland //p'`
AC_MSG_RESULT([${ELAND_VERSION:-none}])
AC_SUBST([ELAND_VERSION])dnl
eland_will_do=${ELAND_VERSION:+yes}
m4_ifnblank([$1], [AS_VERSION_COMPARE([$ELAND_VERSION], [$1], [eland_will_do=])])
AS_IF([test -n "$eland_will_do"], [$2],
      [m4_default([$3], [AC_MSG_ERROR([eland]m4_ifnblank([$1], [[ $1 or later]])[ is needed])])])
])
