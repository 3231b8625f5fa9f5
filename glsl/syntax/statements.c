/* Parses statements. */
#include "glsl/syntax/parser.h"

static struct node *parse_statement(struct glsl_parser *parser);

static struct node *create_here(struct glsl_parser *parser, enum node_kind kind)
{
    return node_create(parser->job, kind, NULL, parser->token->place);
}

static void add_statement(struct glsl_parser *parser, struct node *block)
{
    append_node(parser, block, parse_statement(parser));
}

struct node *glsl_parse_block(struct glsl_parser *parser)
{
    struct node *block = create_here(parser, NODE_BLOCK);
    glsl_expect(parser, '{');
    while (!glsl_accept_closing(parser, block->place))
        glsl_parse_or_skip(parser, block, add_statement);
    return block;
}

static struct node *parse_scoped(struct glsl_parser *parser,
                                 struct node *(*parse)(struct glsl_parser *))
{
    scope_enter(parser->scope);
    struct node *node = parse(parser);
    scope_leave(parser->scope);
    return node;
}

static void parse_parenthesized(struct glsl_parser *parser, struct node *parent)
{
    glsl_expect(parser, '(');
    append_node(parser, parent, glsl_parse_expression(parser));
    glsl_expect(parser, ')');
}

/* A chain of `else if` is one node, since packs pick among hundreds of blocks that way. */
static struct node *parse_if(struct glsl_parser *parser)
{
    struct node *node = take_node(parser, NODE_IF);
    do {
        parse_parenthesized(parser, node);
        append_node(parser, node, parse_scoped(parser, parse_statement));
        if (!accept_code(parser, CODE_ELSE))
            return node;
    } while (accept_code(parser, CODE_IF));

    append_node(parser, node, parse_scoped(parser, parse_statement));
    return node;
}

static struct node *parse_simple_statement(struct glsl_parser *parser)
{
    if (at_code(parser, ';'))
        return take_node(parser, NODE_EMPTY);

    if (glsl_at_declaration(parser)) {
        struct node *node = create_here(parser, NODE_DECLARATION);
        glsl_parse_declaration(parser, node);
        return node;
    }

    struct node *node = create_here(parser, NODE_EXPRESSION);
    append_node(parser, node, glsl_parse_expression(parser));
    glsl_expect(parser, ';');
    return node;
}

static void parse_optional(struct glsl_parser *parser, struct node *parent, char end,
                           struct node *(*parse)(struct glsl_parser *))
{
    append_node(parser, parent,
                at_code(parser, end) ? create_here(parser, NODE_EMPTY) : parse(parser));
    glsl_expect(parser, end);
}

static struct node *parse_for(struct glsl_parser *parser)
{
    struct node *node = take_node(parser, NODE_FOR);
    glsl_expect(parser, '(');
    append_node(parser, node, parse_simple_statement(parser));
    parse_optional(parser, node, ';', glsl_parse_condition);
    parse_optional(parser, node, ')', glsl_parse_expression);
    append_node(parser, node, parse_statement(parser));
    return node;
}

static struct node *parse_while(struct glsl_parser *parser)
{
    struct node *node = take_node(parser, NODE_WHILE);
    glsl_expect(parser, '(');
    append_node(parser, node, glsl_parse_condition(parser));
    glsl_expect(parser, ')');
    append_node(parser, node, parse_statement(parser));
    return node;
}

static struct node *parse_do(struct glsl_parser *parser)
{
    struct node *node = take_node(parser, NODE_DO);
    append_node(parser, node, parse_scoped(parser, parse_statement));
    if (!accept_code(parser, CODE_WHILE))
        glsl_fail_expecting(parser, "'while'");
    parse_parenthesized(parser, node);
    glsl_expect(parser, ';');
    return node;
}

static struct node *parse_switch(struct glsl_parser *parser)
{
    struct node *node = take_node(parser, NODE_SWITCH);
    parse_parenthesized(parser, node);
    append_node(parser, node, glsl_parse_block(parser));
    return node;
}

static struct node *parse_label(struct glsl_parser *parser)
{
    struct node *node = take_node(parser, NODE_LABEL);
    if (node->name->code == CODE_CASE)
        append_node(parser, node, glsl_parse_expression(parser));
    glsl_expect(parser, ':');
    return node;
}

static struct node *parse_jump(struct glsl_parser *parser)
{
    struct node *node = take_node(parser, NODE_JUMP);
    if (node->name->code == CODE_RETURN && !at_code(parser, ';') && !at_code(parser, '}'))
        append_node(parser, node, glsl_parse_expression(parser));
    glsl_expect(parser, ';');
    return node;
}

/* [[unroll]] and the like are hints that few drivers know. */
static void skip_hints(struct glsl_parser *parser)
{
    while (at_code(parser, '[') && parser->token[1].name->code == '[') {
        while (!at_code(parser, ']') && !at_code(parser, CODE_END))
            parser->token++;
        glsl_expect(parser, ']');
        glsl_expect(parser, ']');
    }
}

static struct node *parse_by_first_token(struct glsl_parser *parser)
{
    switch (parser->token->name->code) {
    case '{':
        return parse_scoped(parser, glsl_parse_block);
    case CODE_IF:
        return parse_if(parser);
    case CODE_FOR:
        return parse_scoped(parser, parse_for);
    case CODE_WHILE:
        return parse_scoped(parser, parse_while);
    case CODE_DO:
        return parse_do(parser);
    case CODE_SWITCH:
        return parse_scoped(parser, parse_switch);
    case CODE_JUMP:
    case CODE_RETURN:
        return parse_jump(parser);
    case CODE_DEFAULT:
        return parse_label(parser);
    case CODE_CASE:
        return name_map_get(&parser->scope->names, parser->token->name)
                   ? parse_simple_statement(parser)
                   : parse_label(parser);
    case CODE_ELSE:
        job_fail(parser->job, &PROBLEM_GLSL_SYNTAX, parser->token->place, "'else' without 'if'");
    default:
        return parse_simple_statement(parser);
    }
}

static struct node *parse_statement(struct glsl_parser *parser)
{
    skip_hints(parser);
    job_nest(parser->job, &parser->depth, parser->token->place);
    struct node *node = parse_by_first_token(parser);
    parser->depth--;
    return node;
}
