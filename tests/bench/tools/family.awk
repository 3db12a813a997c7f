# Writes a grammar of about a given size, or with `-v model=1` the model of its inputs:
# awk -f random.awk -f family.awk -v rules=N
#
# The language is like SQL or a hardware description language: a core of expressions and blocks, and
# ever more commands. Commands share prefixes and have optional clauses, some of them another
# command's. A clause holds an expression, a list, a choice of keywords or a small operator language
# of its own. Keywords grow in number with the rules. Tokens are numbered from 258 in their order.

function token_new() {
    return "T" (258 + token_count++)
}

function name_new(stem) {
    return stem "_" (++name_count)
}

# Adds a rule, and its weight in the model. A rule of one nonterminal has no action.
function rule(lhs, weight, rhs,    n, i, parts, operands, count, words) {
    rule_count++
    n = split(rhs, parts, " ")
    for (i = 1; i <= n; i++) {
        if (parts[i] in is_nonterminal || parts[i] == lhs)
            operands = operands (count++ == 0 ? "" : count <= 3 ? ", " : " + ") "$" i
        words = words " " spelling(parts[i])
    }
    if (!(lhs in is_nonterminal))
        types = types "%type <node> " lhs "\n"
    is_nonterminal[lhs]
    if (rhs == NAME || rhs == NUMBER)
        rhs = rhs " { $$ = leaf(" rule_count ", $1); }"
    else if (n != 1 || count != 1)
        rhs = rhs " { $$ = node" (count > 3 ? 3 : count + 0) "(" rule_count \
              (count ? ", " operands : "") "); }"
    if (model)
        print lhs, weight words
    else
        lines[rule_count] = lhs ": " rhs ";"
}

function spelling(symbol) {
    if (symbol ~ /^T[0-9]/)
        return substr(symbol, 2)
    return symbol ~ /^'/ ? substr(symbol, 2, 1) : symbol
}

# For a nonterminal that is used before its rules.
function announce(name) {
    types = types "%type <node> " name "\n"
    is_nonterminal[name]
    return name
}

function list_make(item,    list) {
    list = name_new("list")
    rule(list, 1, item)
    rule(list, 1, list " ',' " item)
    return list
}

function choice_make(    choice, n) {
    choice = name_new("choice")
    for (n = 2 + random_below(4); n > 0; n--)
        rule(choice, 1, token_new() (random_below(3) ? "" : " '=' exp"))
    return choice
}

function ladder_make(levels,    top, below, level, n) {
    top = announce(name_new("level"))
    below = name_new("operand")
    rule(below, 6, "name")
    rule(below, 2, token_new() " '[' exp ']'")
    rule(below, 1, "'(' " top " ')'")
    for (; levels > 0; levels--) {
        level = levels == 1 ? top : name_new("level")
        rule(level, 7, below)
        for (n = 1 + random_below(2); n > 0; n--)
            rule(level, 1, level " " token_new() " " below)
        below = level
    }
    return top
}

function clause_make(    kind, body, clause) {
    kind = random_below(10)
    if (kind < 3)
        body = random_word("exp exps names")
    else if (kind < 6)
        body = choice_make()
    else if (kind < 9)
        body = "'(' " list_make(choice_make()) " ')'"
    else
        body = ladder_make(2 + random_below(2))
    clause = name_new("clause")
    rule(clause, 1, "")
    rule(clause, 1, token_new() " " body)
    return clauses[clause_count++] = clause
}

function clauses_make(    n, clause, all) {
    for (n = 1 + random_below(3); n > 0; n--) {
        clause = clause_count && random_below(2) ? clauses[random_below(clause_count)] : ""
        if (clause == "" || index(all " ", " " clause " "))
            clause = clause_make()
        all = all " " clause
    }
    return all
}

function command_make(    command, keyword, n) {
    command = name_new("command")
    keyword = token_new()
    rule(command, 3, keyword " name" clauses_make() " ';'")
    for (n = 1 + random_below(2); n > 0; n--)
        rule(command, 1, keyword " " token_new() clauses_make() " " random_word("';' block"))
    rule("statement", 1, command)
}

function core_make(    n, operators) {
    NAME = token_new()
    NUMBER = token_new()
    announce("statement")
    announce("exps")
    rule("statements", 1, "")
    rule("statements", 1, "statements statement")
    rule("block", 1, "'{' statements '}'")
    rule("name", 1, NAME)
    rule("names", 1, "name")
    rule("names", 1, "names ',' name")
    rule("exp", 12, NUMBER)
    rule("exp", 16, "name")
    rule("exp", 2, "name '(' exps ')'")
    rule("exp", 2, "'(' exp ')'")
    rule("exp", 1, "'!' exp")
    for (n = split("& < > + - * /", operators, " "); n > 0; n--)
        rule("exp", 1, "exp '" operators[n] "' exp")
    rule("exps", 1, "exp")
    rule("exps", 1, "exps ',' exp")
    rule("statement", 1, "name '=' exp ';'")
}

BEGIN {
    core_make()
    while (rule_count < rules - 10)
        command_make()
    if (model) {
        print "Item 1 statement <newline>"
        exit
    }
    print "%{\n#include \"parser.h\"\n%}"
    for (i = 0; i < token_count; i++)
        print "%token " (i < 2 ? "<lexeme> " : "") "T" (258 + i)
    printf "%s", types
    print "%left '&'\n%left '<' '>'\n%left '+' '-'\n%left '*' '/'\n%right '!'\n%%"
    print "document: statements { parse_result = $1; };"
    for (i = 1; i <= rule_count; i++)
        print lines[i]
}
