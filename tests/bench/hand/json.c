/* JSON by recursive descent, with the actions of its grammar. */
#include "hand.h"

enum token { STRING = FIRST_CODE, NUMBER, TRUE, FALSE, NIL };

static node_id value_parse(struct parser *parser);

static node_id member_parse(struct parser *parser)
{
    struct lexeme key = take(parser, STRING);
    expect(parser, ':');
    node_id value = value_parse(parser);
    return node2(N_PAIR, leaf(STRING, key), value);
}

static node_id object_parse(struct parser *parser)
{
    if (accept(parser, '}'))
        return node0('{');
    enter(parser);
    node_id members = member_parse(parser);
    while (accept(parser, ','))
        members = node2(N_LIST, members, member_parse(parser));
    expect(parser, '}');
    return leave(parser, node1('{', members));
}

static node_id array_parse(struct parser *parser)
{
    if (accept(parser, ']'))
        return node0('[');
    enter(parser);
    node_id elements = value_parse(parser);
    while (accept(parser, ','))
        elements = node2(N_LIST, elements, value_parse(parser));
    expect(parser, ']');
    return leave(parser, node1('[', elements));
}

static node_id value_parse(struct parser *parser)
{
    int token = parser->token;
    switch (token) {
    case STRING:
    case NUMBER:
        return leaf(token, take(parser, token));
    case TRUE:
    case FALSE:
    case NIL:
        advance(parser);
        return node0(token);
    case '{':
        advance(parser);
        return object_parse(parser);
    case '[':
        advance(parser);
        return array_parse(parser);
    default:
        fail(parser, "syntax error");
    }
}

static node_id document_parse(struct parser *parser)
{
    return value_parse(parser);
}
