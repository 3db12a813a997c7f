/* The C-like language by recursive descent, with the actions of its grammar. Precedence climbing
 * stands for the grammar's six levels of binary operators. */
#include "hand.h"

enum token {
    NAME = FIRST_CODE,
    NUMBER,
    STRING,
    BREAK,
    CHAR,
    CONTINUE,
    DOUBLE,
    FOR,
    IF,
    INT,
    RETURN,
    STRUCT,
    VOID,
    WHILE,
    EQ,
    NE,
    LE,
    GE,
    AND,
    OR,
    INCREMENT,
    DECREMENT,
    ARROW,
    ADD_ASSIGN,
    THEN,
    ELSE,
    CODE_LIMIT
};

enum level {
    LEVEL_NONE,
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_EQUALITY,
    LEVEL_RELATION,
    LEVEL_SUM,
    LEVEL_PRODUCT
};

static const unsigned char levels[CODE_LIMIT] = {
    [OR] = LEVEL_OR,        [AND] = LEVEL_AND,      [EQ] = LEVEL_EQUALITY, [NE] = LEVEL_EQUALITY,
    ['<'] = LEVEL_RELATION, ['>'] = LEVEL_RELATION, [LE] = LEVEL_RELATION, [GE] = LEVEL_RELATION,
    ['+'] = LEVEL_SUM,      ['-'] = LEVEL_SUM,      ['*'] = LEVEL_PRODUCT, ['/'] = LEVEL_PRODUCT,
    ['%'] = LEVEL_PRODUCT,
};

static node_id expression_parse(struct parser *parser);
static node_id statement_parse(struct parser *parser);

static node_id name_parse(struct parser *parser)
{
    return leaf(NAME, take(parser, NAME));
}

static node_id enclosed_parse(struct parser *parser, int opening, int closing)
{
    expect(parser, opening);
    node_id inner = expression_parse(parser);
    expect(parser, closing);
    return inner;
}

static node_id call_parse(struct parser *parser, node_id function)
{
    advance(parser);
    if (accept(parser, ')'))
        return node1(N_CALL, function);
    node_id arguments = expression_parse(parser);
    while (accept(parser, ','))
        arguments = node2(N_LIST, arguments, expression_parse(parser));
    expect(parser, ')');
    return node2(N_CALL, function, arguments);
}

static node_id suffixes_parse(struct parser *parser, node_id left)
{
    for (;;) {
        int token = parser->token;
        switch (token) {
        case '[':
            left = node2(N_INDEX, left, enclosed_parse(parser, '[', ']'));
            break;
        case '(':
            left = call_parse(parser, left);
            break;
        case '.':
        case ARROW:
            advance(parser);
            left = node2(token, left, name_parse(parser));
            break;
        case INCREMENT:
        case DECREMENT:
            advance(parser);
            left = node1(token, left);
            break;
        default:
            return left;
        }
    }
}

static node_id unary_parse(struct parser *parser)
{
    int token = parser->token;
    switch (token) {
    case NAME:
    case NUMBER:
    case STRING:
        return suffixes_parse(parser, leaf(token, take(parser, token)));
    case '-':
    case '!':
    case '*':
    case '&':
        enter(parser);
        advance(parser);
        return leave(parser, node1(token, unary_parse(parser)));
    default:
        return suffixes_parse(parser, enclosed_parse(parser, '(', ')'));
    }
}

/* Extends `left` with the operators that bind tighter than `floor`. */
static node_id operators_parse(struct parser *parser, node_id left, enum level floor)
{
    for (enum level level; (level = levels[parser->token]) > floor;) {
        int token = parser->token;
        advance(parser);
        node_id right = unary_parse(parser);
        if (levels[parser->token] > level)
            right = operators_parse(parser, right, level);
        left = node2(token, left, right);
    }
    return left;
}

static node_id conditional_parse(struct parser *parser, node_id first_operand)
{
    node_id condition = operators_parse(parser, first_operand, LEVEL_NONE);
    if (parser->token != '?')
        return condition;
    enter(parser);
    node_id then = enclosed_parse(parser, '?', ':');
    node_id otherwise = conditional_parse(parser, unary_parse(parser));
    return leave(parser, node3('?', condition, then, otherwise));
}

static node_id expression_parse(struct parser *parser)
{
    enter(parser);
    node_id left = unary_parse(parser);
    int token = parser->token;
    if (token != '=' && token != ADD_ASSIGN)
        return leave(parser, conditional_parse(parser, left));
    advance(parser);
    return leave(parser, node2(token, left, expression_parse(parser)));
}

/* An expression or none, then the closing token. */
static node_id option_parse(struct parser *parser, int closing)
{
    node_id option = parser->token == closing ? NO_NODE : expression_parse(parser);
    expect(parser, closing);
    return option;
}

static node_id type_parse(struct parser *parser)
{
    int token = parser->token;
    node_id type;
    if (token == INT || token == CHAR || token == DOUBLE || token == VOID) {
        advance(parser);
        type = node0(token);
    } else {
        expect(parser, STRUCT);
        type = node1(STRUCT, name_parse(parser));
    }
    while (accept(parser, '*'))
        type = node1('*', type);
    return type;
}

static node_id variable_parse(struct parser *parser, node_id name)
{
    if (accept(parser, '='))
        return node2('=', name, expression_parse(parser));
    if (parser->token == '[')
        return node2(N_INDEX, name, enclosed_parse(parser, '[', ']'));
    return name;
}

static node_id declaration_parse(struct parser *parser, node_id type, node_id first_name)
{
    node_id variables = variable_parse(parser, first_name);
    while (accept(parser, ','))
        variables = node2(N_LIST, variables, variable_parse(parser, name_parse(parser)));
    expect(parser, ';');
    return node2(N_DECLARE, type, variables);
}

static node_id block_parse(struct parser *parser)
{
    expect(parser, '{');
    node_id statements = NO_NODE;
    while (!accept(parser, '}'))
        statements = node2(N_LIST, statements, statement_parse(parser));
    return node1(N_BLOCK, statements);
}

static node_id if_or_while_parse(struct parser *parser, int keyword)
{
    advance(parser);
    node_id condition = enclosed_parse(parser, '(', ')');
    node_id body = statement_parse(parser);
    if (keyword == IF && accept(parser, ELSE))
        return node3(IF, condition, body, statement_parse(parser));
    return node2(keyword, condition, body);
}

static node_id for_parse(struct parser *parser)
{
    advance(parser);
    expect(parser, '(');
    node_id start = option_parse(parser, ';');
    node_id condition = option_parse(parser, ';');
    node_id step = option_parse(parser, ')');
    node_id body = statement_parse(parser);
    return node2(FOR, node3(N_LIST, start, condition, step), body);
}

static node_id statement_parse(struct parser *parser)
{
    enter(parser);
    int token = parser->token;
    switch (token) {
    case '{':
        return leave(parser, block_parse(parser));
    case INT:
    case CHAR:
    case DOUBLE:
    case VOID:
    case STRUCT: {
        node_id type = type_parse(parser);
        return leave(parser, declaration_parse(parser, type, name_parse(parser)));
    }
    case IF:
    case WHILE:
        return leave(parser, if_or_while_parse(parser, token));
    case FOR:
        return leave(parser, for_parse(parser));
    case RETURN:
        advance(parser);
        return leave(parser, node1(RETURN, option_parse(parser, ';')));
    case BREAK:
    case CONTINUE:
        advance(parser);
        expect(parser, ';');
        return leave(parser, node0(token));
    default:
        return leave(parser, node1(N_STATEMENT, option_parse(parser, ';')));
    }
}

static node_id parameter_parse(struct parser *parser)
{
    node_id type = type_parse(parser);
    return node2(N_PAIR, type, name_parse(parser));
}

static node_id definition_parse(struct parser *parser)
{
    node_id type = type_parse(parser);
    node_id name = name_parse(parser);
    if (!accept(parser, '('))
        return declaration_parse(parser, type, name);
    node_id parameters = NO_NODE;
    if (parser->token != ')') {
        parameters = parameter_parse(parser);
        while (accept(parser, ','))
            parameters = node2(N_LIST, parameters, parameter_parse(parser));
    }
    expect(parser, ')');
    node_id body = block_parse(parser);
    return node3(N_FUNCTION, node2(N_PAIR, type, name), parameters, body);
}

static node_id document_parse(struct parser *parser)
{
    node_id definitions = NO_NODE;
    while (parser->token != 0)
        definitions = node2(N_LIST, definitions, definition_parse(parser));
    return definitions;
}
