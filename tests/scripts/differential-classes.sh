#!/bin/sh
# Classes act as those of bison's lalr1.cc do, under AddressSanitizer, with values that count their
# objects and exceptions thrown at random. A C parser too destroys each value once if one passes.

. "$top_srcdir/tests/lib.sh"
. "$top_srcdir/tests/differential/setup.sh"
require g++

# Most of the time would go to the standard headers.
set -- -fPIC -fvisibility=hidden
case $INSTRUMENT_FLAGS in
'')
    set -- "$@" -fsanitize=address
    preload="$(g++ -print-file-name=libasan.so) $(g++ -print-file-name=libstdc++.so)"
    ;;
*) preload= ;;
esac
printf '#include <%s>\n' cassert iostream stdexcept string typeinfo vector >standard.h
g++ -x c++-header "$@" standard.h
TWIN_CFLAGS="$TWIN_CFLAGS $* -include $PWD/standard.h"
export CXX=g++

# The twins keep their own books on leaks.
twins() {
    ASAN_OPTIONS=$ASAN_OPTIONS:detect_leaks=0 LD_PRELOAD=$preload \
        "$top_builddir/tests/differential/differential" --min-compared=80 "$@"
}

twins --class --seed=7000 --random=6 \
    --side=bison/bison/lalr,recursive/recursive/recursive/table,embedded/embedded/shared
twins --throws --seed=7102 --random=4 --side=bison
