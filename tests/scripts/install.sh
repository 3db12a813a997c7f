#!/bin/sh
# `make install` stages a complete copy, which works after a move. The projects of docs/building.md
# build against it, in parallel, and follow a change of their grammar.

. "$top_srcdir/tests/lib.sh"
require pkg-config nm readelf autoreconf automake cmake meson ninja
make=${MAKE:-make}
projects=$top_srcdir/tests/projects

$make -s -C "$top_builddir" install DESTDIR="$scratch/stage" >log 2>&1 || fail "$(cat log)"
staged=$(dirname "$(find "$scratch/stage" -path '*/bin/eland')")
prefix=$scratch/moved
cp -RP "${staged%/bin}" "$prefix"
$make -s -C "$top_builddir" uninstall DESTDIR="$scratch/stage" >log 2>&1 || fail "$(cat log)"
[ -z "$(find stage ! -type d)" ] || fail "make uninstall leaves $(find stage ! -type d)"

# Every page is installed, with all that it links to or that a manual page names.
docs=$(dirname "$(find "$prefix" -name limits.md)")
{
    (cd "$top_srcdir/docs" && ls -- *.md)
    grep -oh '](\([^)#:]*\)[)#]' "$docs"/*.md | sed 's/^](//; s/.$//'
    grep -oh '[a-z-]*\.md' "$prefix"/share/man/*/*
} | while read -r page; do
    [ -e "$docs/$page" ] || fail "$page is not installed"
done

# eland-bison stays what it is when its name is transformed.
$make -s -C "$top_builddir" install-binPROGRAMS DESTDIR="$scratch/renamed" transform='s/.*-/x/' >log
"$(find renamed -name xbison)" --version | grep -q '^bison ' || fail "a new name changes eland-bison"

libdir=$(dirname "$(find "$prefix" -name libeland.a)")
PATH=$prefix/bin:$PATH
LD_LIBRARY_PATH=$libdir
export PKG_CONFIG_PATH="$libdir/pkgconfig" ACLOCAL_PATH="$prefix/share/aclocal"
unset ELAND CFLAGS CPPFLAGS LDFLAGS

# Both libraries show just what the manual has. Names with two underscores are the compiler's.
readelf -d "$libdir/libeland.so" | grep -q 'SONAME.*\[libeland\.so\.[0-9][0-9]*\]' ||
    fail "the soname has no version"
sed -n -e 's/^\.Fn \(eland_[a-z_]*\) ".*/\1/p' -e 's/^\.It Ft [a-z]* Fn \([a-z]*\) .*/\1/p' \
    "$prefix/share/man/man3/libeland.3" | sort >documented
for library in "-D $libdir/libeland.so" "-g $libdir/libeland.a"; do
    nm -P --defined-only "${library%% *}" "${library#* }" | awk 'NF > 2 && !/^__/ { print $1 }' |
        sort | expect_same documented -
done

# sum_check PROGRAM SUM
sum_check() {
    [ "$(echo 1+2+4 | "$1")" = "$2" ] || fail "$1 does not give $2"
    [ "$(echo 1++ | "$1")" = 'syntax error' ] || fail "$1 finds no syntax error"
}

# project_enter NAME: goes to a copy of the project, or to a new one.
project_enter() {
    mkdir "$scratch/$1"
    cd "$scratch/$1"
    cp "$projects/sum.ll" "$projects/main.c" .
    [ ! -d "$projects/$1" ] || cp "$projects/$1"/* .
    chmod u+w ./*
}

# project_check FOLDER COMMAND...: the command builds FOLDER/sum. A new token gives DIGIT another
# code, so main.c must be compiled again too.
project_check() {
    folder=$1
    shift
    "$@" >log || fail "$(cat log)"
    sum_check "$folder/sum" 7
    sed -e 's/^%token /&OTHER /' -e 's/ + / * /' "$projects/sum.ll" >sum.ll
    until [ -n "$(find sum.ll -newer "$folder/sum")" ]; do touch sum.ll; done
    "$@" >log || fail "$(cat log)"
    sum_check "$folder/sum" 8
}

ran_once() {
    [ "$(grep -c '^eland ' log)" -eq 1 ] || fail "eland did not run once: $(cat log)"
}

project_enter pkg-config
[ "$(pkg-config --modversion eland)" = "$PACKAGE_VERSION" ] || fail "eland.pc has another version"
eland --runtime=shared sum.ll
flags() {
    pkg-config --define-variable=includedir="$prefix/include" --define-variable=libdir="$libdir" \
        "$@" eland
}
for library in "$(flags --libs)" "$libdir/libeland.a $COVERAGE_FLAGS"; do
    # shellcheck disable=SC2046,SC2086 # lists of words
    $CC $INSTRUMENT_FLAGS $(flags --cflags) -o sum main.c sum.tab.c $library
    sum_check ./sum 7
done

project_enter make
project_check . "$make" -j8
ran_once
"$make" -q || fail "make has work left"

project_enter automake
autoreconf -i 2>log || fail "$(cat log)"
mkdir build
(cd build && ../configure -C >log)
project_check build "$make" -C build -j8
ran_once
rm build/sum.tab.h
"$make" -C build -j8 >log
ran_once
printf '#!/bin/sh\necho "eland (GNU Bison-compatible) 3.8.2"\necho eland 0.0.9\n' >old
chmod +x old
for wrong in "$PWD/old" "$PWD/missing"; do
    (cd build && sed '/ELAND/d' config.cache >cache &&
        expect_status 1 ../configure --cache-file=cache ELAND="$wrong" >log 2>&1)
    grep -q 'error: eland 0.1 or later is needed' build/log || fail "$(cat build/log)"
done

project_enter meson
meson setup build >log || fail "$(cat log)"
project_check build ninja -C build

project_enter cmake
cmake -G Ninja -B build -DCMAKE_PREFIX_PATH="$prefix" >log
project_check build ninja -C build

# The other arguments of eland_target, in the same build folder.
cat >>CMakeLists.txt <<'END'
eland_target(Shared sum.ll "sub folder/shared.c" COMPILE_FLAGS "-l --method=lalr"
             OPTIONS --runtime=shared DEFINES_FILE include/sum.tab.h VERBOSE)
add_executable(shared "${CMAKE_CURRENT_BINARY_DIR}/main.c" ${ELAND_Shared_OUTPUTS})
target_link_libraries(shared eland::libeland ${INSTRUMENT_FLAGS})
eland_target(Plus sum.ll plus.tab.cpp REPORT_FILE plus.txt)
add_custom_target(plus ALL DEPENDS ${ELAND_Plus_OUTPUTS})
file(WRITE "${CMAKE_CURRENT_BINARY_DIR}/header" "${ELAND_Plus_OUTPUT_HEADER}")
find_package(eland 999 QUIET)
if(eland_FOUND)
  message(FATAL_ERROR "any version is taken")
endif()
END
cp main.c build
cmake -B build -DINSTRUMENT_FLAGS="$(echo "$INSTRUMENT_FLAGS" | tr ' ' ';')" >log
ninja -C build >log || fail "$(cat log)"
sum_check build/shared 8
grep -q LALR 'build/sub folder/shared.output' || fail "COMPILE_FLAGS or VERBOSE is lost"
grep -q '<eland.h>' 'build/sub folder/shared.c' || fail "OPTIONS is lost"
ls build/include/sum.tab.h build/plus.txt build/plus.tab.hpp "$(cat build/header)" >/dev/null

# A project that asks CMake for bison takes eland-bison, with no edit.
project_enter find-bison
cat >CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.13)
project(sum C)
find_package(BISON 3.8.2 EXACT REQUIRED)
bison_target(Sum sum.ll "${CMAKE_CURRENT_BINARY_DIR}/sum.tab.c")
add_executable(sum main.c ${BISON_Sum_OUTPUTS})
target_include_directories(sum PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
END
cmake -G Ninja -B build -DBISON_EXECUTABLE="$prefix/bin/eland-bison" >log
ninja -C build >log || fail "$(cat log)"
sum_check build/sum 7

# The page shows these very files.
cd "$projects"
cat make/Makefile automake/configure.ac automake/Makefile.am cmake/CMakeLists.txt \
    meson/meson.build >"$scratch/recipes"
awk '/^```/ { inside = !inside; next } inside' "$top_srcdir/docs/building.md" |
    expect_same "$scratch/recipes" -
