# Makes a parser for probe.h of a grammar's tokens, precedence and rules. It needs the variables
# name, grammar and kin, and a grammar with spaces between all its words.
#
# An action runs to the end of its line, and `{}` is a mid-rule action. Every rule gets an action
# that consumes its values, except one that has a single symbol and had none. The old action's
# statements follow, if they use no values.

BEGIN {
    value_count = 0
    print "%code top {"
    print "#include \"probe.h\""
    print "#define YYINITDEPTH 6"
    print "#define YYMAXDEPTH probe_depth_limit()"
    print "#define YYMALLOC probe_allocate"
    print "#define YYFREE probe_release"
    print "}"
    print "%code {"
    print "static int yylex(YYSTYPE *value, YYLTYPE *place, struct probe *probe)\n{"
    print "    int code = probe_scan(probe, value, &place->first_column);"
    print "    place->last_column = place->first_column;"
    print "    place->first_line = place->last_line = 1 + place->first_column / 8;"
    print "    return code;\n}"
    print "static void yyerror(YYLTYPE *place, struct probe *probe, const char *message)\n{"
    print "    probe_report(probe, place->first_column, message);\n}"
    print "/* An action that gives up must see to its own result. */"
    print "#define GIVE_UP(how) do { probe_destroy(probe, made); how; } while (0)"
    print "#define CLEAR() (probe_destroy(probe, yychar > 0 ? yylval : 0), yyclearin)"
    print "}"
    print "%define api.pure full\n%define api.prefix {" name "_}\n%locations"
    print "%param {struct probe *probe}"
    print "%destructor { probe_destroy(probe, $$); } <>"
}

function reduction(list, count) {
    return "$$ = probe_reduce(probe, " ++rule_count ", @$.last_column, " count \
        ", (const int[]){" list "0});"
}

function alternative_end() {
    if (symbol_count != 1 || value_count != 1 || has_action)
        printf " { const int made = %s (void)made; %s }", reduction(values, value_count), statements
    print ""
    symbol_count = value_count = has_action = 0
    values = statements = ""
}

function symbol_add(word) {
    printf " %s", word == "{}" ? "{ " reduction("", 0) " }" : word
    symbol_count++
    if (word != "error") {
        values = values "$" symbol_count ", "
        value_count++
    }
}

$0 == "%%" { part++; print; next }

part == 0 && /^%(token|left|right|nonassoc|precedence|expect) / { sub(/ <[a-z]+>/, ""); print }

part == 1 && /^ *\/\*/ { is_comment = 1 }

is_comment { is_comment = !/\*\//; next }

part == 1 {
    for (i = 1; i <= NF; i++) {
        if ($i == "{") {
            has_action = 1
            if ($0 !~ /\$/)
                for (i++; i < NF; i++)
                    statements = statements " " $i
            break
        }
        if ($i == "|" || $i == ";")
            alternative_end()
        if ($i == "%prec")
            printf " %%prec %s", $(++i)
        else if ($i ~ /^([:|;]|%empty)$/ || (i == 1 && /^[a-z]/))
            printf " %s", $i
        else
            symbol_add($i)
    }
}

END {
    print "\n%%"
    print "static bool has_token(int code)\n{"
    print "    return YYTRANSLATE(code) != YYSYMBOL_YYUNDEF;\n}"
    printf "const struct parser %s = {\"%s\", \"%s\", \"%s\", yyparse, has_token};\n",
        name, name, grammar, kin
}
