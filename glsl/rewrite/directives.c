/* The consts and comments that speak to the loader. They are read from the tokens, so they count
 * whether or not any code uses them. */
#include "glsl/rewrite/unit.h"

static bool is_wanted(const struct unit *unit, struct str name)
{
    return unit->request->is_directive && unit->request->is_directive(name);
}

static void add(struct unit *unit, struct glsl_directive directive, uint32_t place)
{
    directive.where = places_locate(unit->job->places, place);
    VEC_PUSH(unit->arena, &unit->stage->directives, directive);
}

/* Returns the token to go on from. Like Iris, it wants the `const` first on its line. */
static const struct token *read_const(struct unit *unit, const struct token *token)
{
    if (token->name->qualifier != QUALIFIER_CONST || !(token->flags & TOKEN_STARTS_LINE) ||
        !token[1].name->type.kind || token[2].name->kind != NAME_WORD ||
        token[3].name->code != '=' || !is_wanted(unit, token[2].name->text))
        return token + 1;

    const struct token *value = token + 4;
    const struct token *end = value;
    for (int depth = 0; end->name->code != CODE_END && end->name->code != ';'; end++) {
        depth += (end->name->code == '(') - (end->name->code == ')');
        if (end->name->code == ',' && depth == 0)
            break;
    }

    const struct glsl_directive directive = {
        .kind = GLSL_DIRECTIVE_CONST,
        .type = token[1].name->text,
        .name = token[2].name->text,
        .value = glsl_spell(unit->arena, value, (size_t)(end - value)),
    };
    add(unit, directive, token->place);
    return end;
}

static const struct token *read_consts(struct unit *unit, const struct token *token,
                                       const struct token *end)
{
    while (token < end)
        token = read_const(unit, token);
    return token;
}

void unit_list_directives(struct unit *unit, const struct preprocessed *source)
{
    const struct token *token = source->tokens.items;
    VEC_EACH(const struct comment_directive, comment, &source->comments) {
        token = read_consts(unit, token, source->tokens.items + comment->token);
        if (comment->directive->kind != GLSL_DIRECTIVE_CONST ||
            is_wanted(unit, comment->directive->name))
            add(unit, *comment->directive, comment->place);
    }
    read_consts(unit, token, source->tokens.items + source->tokens.count);
}
