# Writes a grammar that is large in just one respect: awk -f shapes.awk -v shape=NAME -v n=SIZE
# Its text and its LALR(1) table both grow linearly with n, so generation should too. Without a
# shape it lists the names, each with an n that stays within eland's limits at ten times that.

# A line for each i below the count, with # for i and @ for i + 1.
function lines(count, pattern,    i) {
    for (i = 0; i < count; i++)
        print numbered(pattern, i)
}

function numbered(pattern, i) {
    gsub(/#/, i, pattern)
    gsub(/@/, i + 1, pattern)
    return pattern
}

function rules_begin(token_count) {
    lines(token_count, "%token T#")
    print "%%"
}

function list_of(item) {
    print "list: %empty | list " item ";"
}

function statements() {
    rules_begin(n)
    list_of("stmt")
    print "e: e '+' 'n' | 'n';"
    lines(n, "stmt: r#; r#: T# e ';' { act(#); };")
}

function alternatives() {
    rules_begin(n)
    list_of("word")
    lines(n, "word: T# { act(#); };")
}

# One nonterminal of many keywords, in a hundred places.
function keywords() {
    lines(100, "%token K#")
    rules_begin(n)
    list_of("stmt")
    lines(100, "stmt: K# name ';' { act(#); };")
    print "name: 'n' | keyword;"
    lines(n, "keyword: T#;")
}

# Statements that part only after a common start.
function prefixes() {
    rules_begin(n)
    list_of("stmt")
    print "e: e '+' 'n' | 'n';"
    lines(n, "stmt: r#; r#: 'c' e T# e ';' { act(#); };")
}

# Each statement has a list of its own, and recovers from errors.
function lists() {
    rules_begin(n)
    list_of("stmt")
    lines(n, "stmt: l# ';'; l#: T# | T# error | l# ',' 'n' { act(#); };")
}

# The reductions of one state, which only the lookahead tells apart.
function reductions() {
    rules_begin(n)
    list_of("stmt")
    lines(n, "stmt: r# T#; r#: 'n' { act(#); };")
}

# Left recursion with as many ways to go on.
function extensions() {
    rules_begin(n)
    print "list: %empty;"
    lines(n, "list: list T#;")
}

# Many statements beside one recursion that an empty nonterminal hides.
function hidden() {
    print "%expect 4"
    rules_begin(n)
    list_of("stmt")
    print "stmt: '(' h; h: o h 'x' | 'y'; o: %empty | 'o';"
    lines(n, "stmt: r#; r#: T# ';';")
}

function empties() {
    rules_begin(n)
    list_of("stmt")
    lines(n, "stmt: { act(#); } T#;")
}

function long_rules(    i) {
    rules_begin(20)
    list_of("stmt")
    print "e: e '+' 'n' | 'n';"
    for (i = 0; i < 20; i++) {
        print numbered("stmt: T#", i)
        lines(n / 2, "e ','")
        print "{ act(0); };"
    }
}

function unit_chain() {
    print "%%"
    lines(n, "a#: a@;")
    print "a" n ": 'n' | '(' a0 ')';"
}

# The same chain, entered from many states.
function unit_chains() {
    rules_begin(30)
    lines(30, "s: T# a0 T#;")
    lines(n, "a#: a@;")
    print "a" n ": 'n';"
}

# Each nonterminal begins with a token of its own, or with the next.
function corners() {
    rules_begin(n)
    lines(n, "a#: T# | a@ ';' { act(#); };")
    print "a" n ": 'n';"
}

function nesting() {
    print "%%"
    lines(n, "a#: '(' a@ ')' { act(#); } | 'n';")
    print "a" n ": 'x';"
}

function midrules() {
    rules_begin(n)
    list_of("stmt")
    lines(n, "stmt: T# { act(#); } 'n' { act(#); } ';';")
}

# Pairs of rules that nest without being told apart.
function islands() {
    rules_begin(n)
    list_of("stmt")
    lines(n, "stmt: T# a# '.' | T# b# '!'; a#: '(' a# ')' | 'a'; b#: '(' b# ']' | 'b';")
}

function conflicts() {
    print "%expect " n
    rules_begin(n)
    list_of("stmt")
    lines(n, "stmt: T# s# ';'; s#: 'i' s# | 'i' s# 'e' s# | 'n';")
}

# Many operator grammars, each with its own two levels.
function precedences() {
    lines(n, "%left A#\n%left M#")
    rules_begin(n)
    list_of("stmt")
    lines(n, "stmt: T# e# ';'; e#: e# A# e# | e# M# e# | 'n';")
}

function tags() {
    print "%union {"
    lines(n, "int m#;")
    print "}"
    lines(n, "%token <m#> T#\n%type <m#> r#\n%destructor { drop($$); } <m#>")
    print "%%"
    list_of("stmt")
    lines(n, "stmt: r# ';' { act($1); }; r#: T# { $$ = $1; };")
}

function aliases() {
    print "%define parse.error rich"
    lines(n, "%token KW_T# \"t#\"")
    print "%%"
    list_of("word")
    lines(n, "word: \"t#\";")
}

# One large handler for many symbols.
function handlers(directive) {
    print "%define api.value.type union\n" directive " {"
    lines(n, "drop($$, $<long>$, #);")
    print "} <*>"
    lines(n, "%token <int> T#")
    print "%%"
    list_of("word")
    lines(n, "word: T# { drop($1); };")
}

function code_blocks() {
    lines(n, "%code { int a#; }\n%code requires { extern int a#; }\n%{\n#define B_@ @\n%}")
    print "%%\ns: 'n';"
}

function definitions(    i) {
    printf "%%{\n/*"
    for (i = 0; i < n; i++)
        printf " define parse include"
    print " */\n%}\n%%\ns: 'n';"
}

function error_calls() {
    print "%%\ns: 'n' {"
    lines(n, "yyerror(")
    print "\"text\""
    lines(n, ")")
    print "; };"
}

function parameters() {
    lines(n, "%param { int p# }")
    rules_begin(n)
    list_of("word")
    lines(n, "word: T# { act(p#); };")
    print "word: 'n' { yyerror("
    lines(n, "p#,")
    print "\"text\"); };"
}

function references(    i) {
    print "%%\ns:"
    lines(n / 100, "'n'[v#]")
    print "{"
    for (i = 0; i < n; i++)
        print numbered("act($v#);", i % int(n / 100))
    print "};"
}

BEGIN {
    if (shape == "statements") statements()
    else if (shape == "alternatives") alternatives()
    else if (shape == "keywords") keywords()
    else if (shape == "prefixes") prefixes()
    else if (shape == "lists") lists()
    else if (shape == "reductions") reductions()
    else if (shape == "extensions") extensions()
    else if (shape == "hidden") hidden()
    else if (shape == "empties") empties()
    else if (shape == "long-rules") long_rules()
    else if (shape == "unit-chain") unit_chain()
    else if (shape == "unit-chains") unit_chains()
    else if (shape == "corners") corners()
    else if (shape == "nesting") nesting()
    else if (shape == "midrules") midrules()
    else if (shape == "islands") islands()
    else if (shape == "conflicts") conflicts()
    else if (shape == "precedences") precedences()
    else if (shape == "tags") tags()
    else if (shape == "aliases") aliases()
    else if (shape == "destructor") handlers("%destructor")
    else if (shape == "printer") handlers("%printer")
    else if (shape == "code-blocks") code_blocks()
    else if (shape == "definitions") definitions()
    else if (shape == "error-calls") error_calls()
    else if (shape == "parameters") parameters()
    else if (shape == "references") references()
    else
        print "statements 1400\nalternatives 2500\nkeywords 1000\nprefixes 1000\nlists 700\n" \
              "reductions 1400\nempties 1400\nlong-rules 98\nunit-chain 2500\nnesting 1400\n" \
              "midrules 700\nislands 450\nconflicts 700\nprecedences 500\ntags 1400\n" \
              "aliases 2500\ndestructor 2500\ncorners 1400\nprinter 2500\n" \
              "code-blocks 5000\ndefinitions 20000\nerror-calls 10000\nparameters 2500\n" \
              "references 9900\nextensions 2500\nhidden 700\nunit-chains 500"
}
