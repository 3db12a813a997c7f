#!/bin/sh
# Writes the generated files of the front end into the current folder.
#
#     regenerate.sh SOURCE-FOLDER parser ELAND     parser.c and parser.h
#     regenerate.sh SOURCE-FOLDER scanner RE2C     scanner.c
#
# No #line is written, so that the bytes do not depend on where the tree is.
set -eu

case $2 in
parser)
    "$3" --method=ll1 -Werror --no-lines --header=parser.h --output=parser.c "$1/parser.ll"
    ;;
scanner)
    "$3" -W -Werror --nested-ifs --no-debug-info --no-generation-date --output scanner.c "$1/scanner.re"
    ;;
*)
    echo "usage: $0 SOURCE-FOLDER parser|scanner PROGRAM" >&2
    exit 2
    ;;
esac
