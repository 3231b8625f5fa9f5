/* No loader ever sets a subroutine uniform, so it keeps the driver's choice: the first function of
 * its type. The type is therefore parsed as a prototype, that function also defines it, and the
 * uniform is another name for it. */
#include "glsl/syntax/parser.h"

bool glsl_at_subroutine(const struct glsl_parser *parser)
{
    const struct name *next = parser->token[1].name;
    return at_code(parser, CODE_SUBROUTINE) && parser->scope->depth == 0 &&
           (next->kind == NAME_WORD || next->code == '(');
}

static struct symbol *parse_subroutine_type(struct glsl_parser *parser)
{
    struct symbol *type = name_map_get(&parser->scope->functions, parser->token->name);
    if (!type)
        glsl_fail_expecting(parser, "a subroutine type");
    parser->token++;
    return type;
}

static void parse_uniforms(struct glsl_parser *parser)
{
    struct symbol *type = parse_subroutine_type(parser);
    do {
        if (!is_identifier(parser->token))
            glsl_fail_expecting(parser, "a name");
        name_map_put(parser->job->arena, &parser->scope->functions, parser->token++->name, type);
        if (accept_code(parser, '[')) {
            glsl_parse_expression(parser);
            glsl_expect(parser, ']');
        }
    } while (accept_code(parser, ','));
    glsl_expect(parser, ';');
}

static void define_type(struct glsl_parser *parser, const struct symbol *type,
                        const struct node *function)
{
    if (function->last->kind != NODE_BLOCK || type->overloads.count > 1)
        return;

    struct node *definition = node_clone(parser->job, function);
    definition->name = type->name;
    scope_declare_function(parser->scope, definition);
    append_node(parser, parser->globals, definition);
}

static void parse_subroutine_function(struct glsl_parser *parser)
{
    VEC(struct symbol *) types = {0};
    do
        VEC_PUSH(parser->job->arena, &types, parse_subroutine_type(parser));
    while (accept_code(parser, ','));
    glsl_expect(parser, ')');

    glsl_parse_declaration(parser, parser->globals);
    const struct node *function = parser->globals->last;
    for (size_t i = 0; function->kind == NODE_FUNCTION && i < types.count; i++)
        define_type(parser, types.items[i], function);
}

void glsl_parse_subroutine(struct glsl_parser *parser)
{
    job_nest(parser->job, &parser->depth, parser->token++->place);
    if (parser->token->name->qualifier == QUALIFIER_UNIFORM) {
        parser->token++;
        parse_uniforms(parser);
    } else if (accept_code(parser, '(')) {
        parse_subroutine_function(parser);
    } else {
        glsl_parse_declaration(parser, parser->globals);
    }
    parser->depth--;
}
