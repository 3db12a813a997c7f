# One Makefile builds everything; each folder's part is in its local.mk.

ACLOCAL_AMFLAGS = -I build-aux/m4

AM_CPPFLAGS = -I$(top_srcdir)/src -I$(top_srcdir)/runtime -D_XOPEN_SOURCE=700
AM_CFLAGS = -std=c11 $(WARNING_CFLAGS)

BUILT_SOURCES =
CLEANFILES =
EXTRA_DIST = dev

include docs/local.mk
include runtime/local.mk
include src/local.mk
include share/local.mk

include examples/local.mk
include tests/local.mk
