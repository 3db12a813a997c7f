# Turns a workload's grammar into lemon's notation, or with `-v codes=1` writes the header that
# turns yacc's token codes into lemon's.
#
# It knows what the workloads use: declarations of one line each, rules that end in `;`, and final
# actions on one line. Lemon's parser is set up for speed, as SQLite's is: its state is on the
# native stack, its value stack is fixed, and the loop that feeds it is in the same file.

BEGIN {
    for (i = 32; i < 127; i++)
        character_code[sprintf("%c", i)] = i
    character_code["\\n"] = 10
}

/^%%/ { in_rules = 1; next }
in_rules { rules_read($0); next }

/^%(token|left|right|nonassoc) / {
    list = ""
    for (i = 2; i <= NF; i++) {
        if ($i ~ /^</)
            continue
        list = list " " symbol_name($i)
        if ($1 != "%token")
            has_precedence[symbol_name($i)]
    }
    declarations = declarations $1 list ".\n"
}

function is_token(name) {
    return name ~ /^[A-Z]/
}

function symbol_name(symbol,    name) {
    name = symbol
    if (symbol ~ /^'/)
        name = "CHARACTER_" character_code[substr(symbol, 2, length(symbol) - 2)]
    if (is_token(name) && !(name in yacc_code)) {
        yacc_code[name] = symbol
        tokens[++token_count] = name
    }
    return name
}

function rules_read(line) {
    while (line != "") {
        if (!match(line, /^([ \t]+|\/\*.*\*\/|'[^']+'|[{].*[}]|[%A-Za-z_0-9]+|[:|;])/)) {
            print FILENAME ":" FNR ": cannot translate: " line | "cat >&2"
            failed = 1
            exit
        }
        word = substr(line, 1, RLENGTH)
        line = substr(line, RLENGTH + 1)
        if (word !~ /^([ \t]|\/\*)/)
            word_read(word)
    }
}

function word_read(word) {
    if (word == "|" || word == ";") {
        rule_end()
        if (word == ";")
            lhs = ""
    } else if (word ~ /^[{]/)
        action = word
    else if (lhs == "")
        lhs = word
    else if (previous == "%prec")
        precedence = symbol_name(word)
    else if (word != ":" && word != "%prec") {
        rhs[++rhs_count] = symbol_name(word)
        if (is_token(rhs[rhs_count]))
            precedence = rhs[rhs_count]
    }
    previous = word
}

# A rule with no action keeps its first value in place, in lemon as in yacc. Lemon's default
# precedence is not yacc's, so it is always given.
function rule_end(    i, text, labels) {
    for (i = rhs_count; i > 0; i--)
        labels[i] = gsub("[$]" i, "value" i, action) ? "(value" i ")" : ""
    text = lhs (gsub(/[$][$]/, "result", action) ? "(result)" : "") " ::="
    for (i = 1; i <= rhs_count; i++)
        text = text " " rhs[i] labels[i]
    rules = rules text "." (precedence in has_precedence ? " [" precedence "]" : "") " " action "\n"
    rhs_count = 0
    action = precedence = ""
}

function codes_print(    i) {
    print "#include \"tokens.h\"\n#include \"lemon.h\"\nstatic const short lemon_codes[] = {"
    for (i = 1; i <= token_count; i++)
        print "    [" yacc_code[tokens[i]] "] = LEMON_" tokens[i] ","
    print "    [INVALID] = LEMON_INVALID,\n};\n#define TOKEN_CODE(code) lemon_codes[code]"
}

function grammar_print() {
    print "%include {\n#include \"parser.h\"\n#include \"tokens.h\""
    print "#define Parse_ENGINEALWAYSONSTACK\n}"
    print "%token_prefix LEMON_\n%token_type {struct lexeme}\n%default_type {node_id}"
    print "%extra_context {int *status}\n%stack_size 1000"
    print "%syntax_error { yyerror(\"syntax error\"); *status = 1; }"
    print "%stack_overflow { *status = 2; }"
    print declarations "%token INVALID.\n" rules
    print "%code {\nYYSTYPE yylval;\n\nint yyparse(void)\n{"
    print "    yyParser parser;\n    int status = 0;\n    int token;"
    print "    ParseInit(&parser, &status);"
    print "    do {\n        token = yylex();\n        Parse(&parser, token, yylval.lexeme);"
    print "    } while (token != 0 && status == 0);"
    print "    ParseFinalize(&parser);\n    return status;\n}\n}"
}

END {
    if (failed)
        exit 1
    if (codes)
        codes_print()
    else
        grammar_print()
}
