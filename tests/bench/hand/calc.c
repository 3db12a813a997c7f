/* The calculator by precedence climbing, with the actions of its grammar. */
#include "hand.h"

enum token { NUMBER = FIRST_CODE, NAME, NEGATE, CODE_LIMIT };

enum level { LEVEL_NONE, LEVEL_SUM, LEVEL_PRODUCT, LEVEL_POWER };

static const unsigned char levels[CODE_LIMIT] = {
    ['+'] = LEVEL_SUM,     ['-'] = LEVEL_SUM,   ['*'] = LEVEL_PRODUCT,
    ['/'] = LEVEL_PRODUCT, ['^'] = LEVEL_POWER,
};

static node_id expression_parse(struct parser *parser, enum level floor);

static node_id group_parse(struct parser *parser)
{
    node_id inner = expression_parse(parser, LEVEL_NONE);
    expect(parser, ')');
    return inner;
}

static node_id operand_parse(struct parser *parser)
{
    if (parser->token == NUMBER)
        return leaf(NUMBER, take(parser, NUMBER));
    if (parser->token == NAME) {
        struct lexeme name = take(parser, NAME);
        if (accept(parser, '=')) {
            node_id value = expression_parse(parser, LEVEL_NONE);
            return node2('=', leaf(NAME, name), value);
        }
        if (accept(parser, '(')) {
            node_id argument = group_parse(parser);
            return node2(N_CALL, leaf(NAME, name), argument);
        }
        return leaf(NAME, name);
    }
    if (accept(parser, '-'))
        return node1(N_NEGATE, expression_parse(parser, LEVEL_PRODUCT));
    expect(parser, '(');
    return group_parse(parser);
}

/* An expression whose operators all bind tighter than `floor`. */
static node_id expression_parse(struct parser *parser, enum level floor)
{
    enter(parser);
    node_id left = operand_parse(parser);
    for (enum level level; (level = levels[parser->token]) > floor;) {
        int token = parser->token;
        advance(parser);
        left = node2(token, left, expression_parse(parser, token == '^' ? LEVEL_PRODUCT : level));
    }
    return leave(parser, left);
}

static node_id document_parse(struct parser *parser)
{
    node_id lines = NO_NODE;
    while (parser->token != 0) {
        if (parser->token != '\n')
            lines = node2(N_LIST, lines, expression_parse(parser, LEVEL_NONE));
        expect(parser, '\n');
    }
    return lines;
}
