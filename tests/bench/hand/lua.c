/* Lua 5.4 by recursive descent and precedence climbing, with the actions of its grammar. */
#include "hand.h"

enum token {
    NAME = FIRST_CODE,
    NUMBER,
    STRING,
    BREAK,
    DO,
    ELSE,
    ELSEIF,
    END,
    FALSE,
    FOR,
    FUNCTION,
    GOTO,
    IF,
    IN,
    LOCAL,
    NIL,
    REPEAT,
    RETURN,
    THEN,
    TRUE,
    UNTIL,
    WHILE,
    DOTS,
    LABEL,
    COMPLETE,
    OR,
    AND,
    LE,
    GE,
    NE,
    EQ,
    SHL,
    SHR,
    CONCAT,
    IDIV,
    NOT,
    CODE_LIMIT
};

enum level {
    LEVEL_NONE,
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_COMPARISON,
    LEVEL_BIT_OR,
    LEVEL_BIT_XOR,
    LEVEL_BIT_AND,
    LEVEL_SHIFT,
    LEVEL_CONCAT,
    LEVEL_SUM,
    LEVEL_PRODUCT,
    LEVEL_UNARY,
    LEVEL_POWER
};

static const unsigned char levels[CODE_LIMIT] = {
    [OR] = LEVEL_OR,          [AND] = LEVEL_AND,       ['<'] = LEVEL_COMPARISON,
    ['>'] = LEVEL_COMPARISON, [LE] = LEVEL_COMPARISON, [GE] = LEVEL_COMPARISON,
    [NE] = LEVEL_COMPARISON,  [EQ] = LEVEL_COMPARISON, ['|'] = LEVEL_BIT_OR,
    ['~'] = LEVEL_BIT_XOR,    ['&'] = LEVEL_BIT_AND,   [SHL] = LEVEL_SHIFT,
    [SHR] = LEVEL_SHIFT,      [CONCAT] = LEVEL_CONCAT, ['+'] = LEVEL_SUM,
    ['-'] = LEVEL_SUM,        ['*'] = LEVEL_PRODUCT,   ['/'] = LEVEL_PRODUCT,
    [IDIV] = LEVEL_PRODUCT,   ['%'] = LEVEL_PRODUCT,   ['^'] = LEVEL_POWER,
};

/* A prefix expression. Only a variable can be assigned to, and only a call is a statement. */
struct prefix {
    node_id node;
    enum { FORM_GROUP, FORM_VARIABLE, FORM_CALL } form;
};

static node_id subexpression_parse(struct parser *parser, enum level floor);
static node_id block_parse(struct parser *parser);
static node_id table_parse(struct parser *parser);

static node_id name_parse(struct parser *parser)
{
    return leaf(NAME, take(parser, NAME));
}

static node_id expression_parse(struct parser *parser)
{
    return subexpression_parse(parser, LEVEL_NONE);
}

static node_id enclosed_parse(struct parser *parser, int opening, int closing)
{
    expect(parser, opening);
    node_id inner = expression_parse(parser);
    expect(parser, closing);
    return inner;
}

static node_id expressions_parse(struct parser *parser)
{
    node_id list = expression_parse(parser);
    while (accept(parser, ','))
        list = node2(N_LIST, list, expression_parse(parser));
    return list;
}

static node_id block_parse_until(struct parser *parser, int closing)
{
    node_id block = block_parse(parser);
    expect(parser, closing);
    return block;
}

static node_id arguments_parse(struct parser *parser)
{
    if (accept(parser, '(')) {
        node_id list = parser->token == ')' ? NO_NODE : expressions_parse(parser);
        expect(parser, ')');
        return list;
    }
    return parser->token == '{' ? table_parse(parser) : leaf(STRING, take(parser, STRING));
}

static struct prefix suffixes_parse(struct parser *parser, struct prefix left)
{
    for (;;) {
        switch (parser->token) {
        case '.':
            advance(parser);
            left.node = node2('.', left.node, name_parse(parser));
            left.form = FORM_VARIABLE;
            break;
        case '[':
            left.node = node2(N_INDEX, left.node, enclosed_parse(parser, '[', ']'));
            left.form = FORM_VARIABLE;
            break;
        case ':': {
            advance(parser);
            node_id method = name_parse(parser);
            left.node = node3(N_METHOD, left.node, method, arguments_parse(parser));
            left.form = FORM_CALL;
            break;
        }
        case '(':
        case '{':
        case STRING:
            left.node = node2(N_CALL, left.node, arguments_parse(parser));
            left.form = FORM_CALL;
            break;
        default:
            return left;
        }
    }
}

static struct prefix prefix_parse(struct parser *parser)
{
    if (parser->token == NAME)
        return suffixes_parse(parser, (struct prefix){name_parse(parser), FORM_VARIABLE});
    node_id group = node1('(', enclosed_parse(parser, '(', ')'));
    return suffixes_parse(parser, (struct prefix){group, FORM_GROUP});
}

static node_id parameters_parse(struct parser *parser)
{
    if (parser->token == ')')
        return NO_NODE;
    if (accept(parser, DOTS))
        return node0(DOTS);
    node_id names = name_parse(parser);
    while (accept(parser, ',')) {
        if (accept(parser, DOTS))
            return node1(DOTS, names);
        names = node2(N_LIST, names, name_parse(parser));
    }
    return names;
}

static node_id body_parse(struct parser *parser)
{
    expect(parser, '(');
    node_id parameters = parameters_parse(parser);
    expect(parser, ')');
    return node2(N_FUNCTION, parameters, block_parse_until(parser, END));
}

static node_id operand_parse(struct parser *parser)
{
    int token = parser->token;
    switch (token) {
    case NUMBER:
    case STRING:
        return leaf(token, take(parser, token));
    case NIL:
    case FALSE:
    case TRUE:
    case DOTS:
        advance(parser);
        return node0(token);
    case FUNCTION:
        advance(parser);
        return body_parse(parser);
    case '{':
        return table_parse(parser);
    case NOT:
    case '#':
    case '-':
    case '~':
        advance(parser);
        return node1(token, subexpression_parse(parser, LEVEL_UNARY));
    default:
        return prefix_parse(parser).node;
    }
}

/* Extends `left` with the operators that bind tighter than `floor`. */
static inline node_id operators_parse(struct parser *parser, node_id left, enum level floor)
{
    for (enum level level; (level = levels[parser->token]) > floor;) {
        int token = parser->token;
        bool groups_right = token == CONCAT || token == '^';
        advance(parser);
        left = node2(token, left, subexpression_parse(parser, groups_right ? level - 1 : level));
    }
    return left;
}

static node_id subexpression_parse(struct parser *parser, enum level floor)
{
    enter(parser);
    return leave(parser, operators_parse(parser, operand_parse(parser), floor));
}

static node_id field_parse(struct parser *parser)
{
    if (parser->token == '[') {
        node_id key = enclosed_parse(parser, '[', ']');
        expect(parser, '=');
        return node2(N_INDEX, key, expression_parse(parser));
    }
    if (parser->token != NAME)
        return expression_parse(parser);
    node_id name = name_parse(parser);
    if (accept(parser, '='))
        return node2(N_PAIR, name, expression_parse(parser));
    enter(parser);
    node_id operand = suffixes_parse(parser, (struct prefix){name, FORM_VARIABLE}).node;
    return leave(parser, operators_parse(parser, operand, LEVEL_NONE));
}

static node_id table_parse(struct parser *parser)
{
    advance(parser);
    if (accept(parser, '}'))
        return node0('{');
    node_id fields = field_parse(parser);
    while ((accept(parser, ',') || accept(parser, ';')) && parser->token != '}')
        fields = node2(N_LIST, fields, field_parse(parser));
    expect(parser, '}');
    return node1('{', fields);
}

static node_id variable_check(struct parser *parser, struct prefix prefix)
{
    if (prefix.form != FORM_VARIABLE)
        fail(parser, "syntax error");
    return prefix.node;
}

static node_id call_or_assignment_parse(struct parser *parser)
{
    struct prefix first = prefix_parse(parser);
    if (first.form == FORM_CALL)
        return first.node;
    node_id variables = variable_check(parser, first);
    while (accept(parser, ','))
        variables = node2(N_LIST, variables, variable_check(parser, prefix_parse(parser)));
    expect(parser, '=');
    return node2('=', variables, expressions_parse(parser));
}

static node_id if_parse(struct parser *parser)
{
    node_id condition = enclosed_parse(parser, IF, THEN);
    node_id branches = node2(IF, condition, block_parse(parser));
    while (parser->token == ELSEIF) {
        condition = enclosed_parse(parser, ELSEIF, THEN);
        branches = node3(ELSEIF, branches, condition, block_parse(parser));
    }
    if (accept(parser, ELSE))
        branches = node2(ELSE, branches, block_parse(parser));
    expect(parser, END);
    return branches;
}

static node_id for_parse(struct parser *parser)
{
    advance(parser);
    node_id names = name_parse(parser);
    if (parser->token == '=') {
        node_id first = enclosed_parse(parser, '=', ',');
        node_id last = expression_parse(parser);
        node_id step = accept(parser, ',') ? expression_parse(parser) : NO_NODE;
        expect(parser, DO);
        node_id block = block_parse_until(parser, END);
        return node3(FOR, names, node3(N_LIST, first, last, step), block);
    }
    while (accept(parser, ','))
        names = node2(N_LIST, names, name_parse(parser));
    expect(parser, IN);
    node_id values = expressions_parse(parser);
    expect(parser, DO);
    return node3(IN, names, values, block_parse_until(parser, END));
}

static node_id function_parse(struct parser *parser)
{
    advance(parser);
    node_id name = name_parse(parser);
    while (accept(parser, '.'))
        name = node2('.', name, name_parse(parser));
    if (accept(parser, ':'))
        name = node2(':', name, name_parse(parser));
    return node2(FUNCTION, name, body_parse(parser));
}

static node_id local_name_parse(struct parser *parser)
{
    node_id name = name_parse(parser);
    if (!accept(parser, '<'))
        return name;
    node_id attribute = name_parse(parser);
    expect(parser, '>');
    return node2(N_PAIR, name, attribute);
}

static node_id local_parse(struct parser *parser)
{
    advance(parser);
    if (accept(parser, FUNCTION)) {
        node_id name = name_parse(parser);
        return node2(N_DECLARE, name, body_parse(parser));
    }
    node_id names = local_name_parse(parser);
    while (accept(parser, ','))
        names = node2(N_LIST, names, local_name_parse(parser));
    return node2(LOCAL, names, accept(parser, '=') ? expressions_parse(parser) : NO_NODE);
}

static node_id statement_parse(struct parser *parser)
{
    node_id part;
    switch (parser->token) {
    case LOCAL:
        return local_parse(parser);
    case IF:
        return if_parse(parser);
    case FOR:
        return for_parse(parser);
    case FUNCTION:
        return function_parse(parser);
    case WHILE:
        part = enclosed_parse(parser, WHILE, DO);
        return node2(WHILE, part, block_parse_until(parser, END));
    case REPEAT:
        advance(parser);
        part = block_parse_until(parser, UNTIL);
        return node2(REPEAT, part, expression_parse(parser));
    case DO:
        advance(parser);
        return node1(DO, block_parse_until(parser, END));
    case BREAK:
        advance(parser);
        return node0(BREAK);
    case GOTO:
        advance(parser);
        return node1(GOTO, name_parse(parser));
    case LABEL:
        advance(parser);
        part = name_parse(parser);
        expect(parser, LABEL);
        return node1(LABEL, part);
    default:
        return call_or_assignment_parse(parser);
    }
}

static bool token_ends_block(int token)
{
    return token == END || token == ELSE || token == ELSEIF || token == UNTIL || token == 0;
}

static node_id block_parse(struct parser *parser)
{
    enter(parser);
    node_id statements = NO_NODE;
    while (!token_ends_block(parser->token)) {
        if (accept(parser, RETURN)) {
            bool is_bare = token_ends_block(parser->token) || parser->token == ';';
            statements = node2(RETURN, statements, is_bare ? NO_NODE : expressions_parse(parser));
            accept(parser, ';');
            break;
        }
        if (!accept(parser, ';'))
            statements = node2(N_LIST, statements, statement_parse(parser));
    }
    return leave(parser, statements);
}

static node_id document_parse(struct parser *parser)
{
    return block_parse(parser);
}
