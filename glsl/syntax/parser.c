/* The parser's top level, and its messages. */
#include "glsl/syntax/parser.h"

static uint32_t place_after(const struct token *token)
{
    return token->place +
           (token->flags & TOKEN_FROM_MACRO ? 0 : (uint32_t)token->name->text.length);
}

static bool is_stray(const struct name *name)
{
    return name->kind == NAME_SYMBOL && name->code != CODE_END &&
           (name->code < ' ' || name->code == 0x7f || strchr("\"#$'@\\`", name->text.data[0]));
}

static bool is_on_later_line(const struct glsl_parser *parser)
{
    const struct place_range line = places_line(parser->job->places, parser->token[-1].place);
    return at_code(parser, CODE_END) || parser->token->place < line.start ||
           parser->token->place >= line.end;
}

static _Noreturn void fail_syntax(struct glsl_parser *parser, const char *what, bool ends_something)
{
    const struct token *token = parser->token;
    if (is_stray(token->name))
        job_fail(parser->job, &PROBLEM_GLSL_SYNTAX, token->place, "stray '%s' in the code",
                 token->name->text.data);

    /* What a line lacks at its end is that line's mistake, not the next one's. */
    if (token != parser->start && (ends_something || at_code(parser, CODE_END)) &&
        is_on_later_line(parser))
        job_fail(parser->job, &PROBLEM_GLSL_SYNTAX, place_after(token - 1),
                 "expected %s after '%s'", what, token[-1].name->text.data);
    job_fail(parser->job, &PROBLEM_GLSL_SYNTAX, token->place, "expected %s before '%s'", what,
             token->name->text.data);
}

void glsl_fail_expecting(struct glsl_parser *parser, const char *what)
{
    fail_syntax(parser, what, false);
}

void glsl_fail_lacking(struct glsl_parser *parser, const char *what)
{
    fail_syntax(parser, what, true);
}

void glsl_expect(struct glsl_parser *parser, char code)
{
    const char quoted[] = {'\'', code, '\'', '\0'};
    if (!accept_code(parser, code))
        glsl_fail_lacking(parser, quoted);
}

bool glsl_accept_closing(struct glsl_parser *parser, uint32_t opening)
{
    if (at_code(parser, CODE_END))
        job_fail(parser->job, &PROBLEM_GLSL_SYNTAX, opening, "this '{' is never closed");
    return accept_code(parser, '}');
}

void glsl_parse(struct scope *scope, const token_list *tokens, struct node *globals)
{
    struct glsl_parser parser = {scope->job, scope, globals, tokens->items, tokens->items};
    while (!at_code(&parser, CODE_END)) {
        if (at_code(&parser, '}'))
            job_fail(parser.job, &PROBLEM_GLSL_SYNTAX, parser.token->place,
                     "this '}' closes nothing");
        if (!accept_code(&parser, ';'))
            glsl_parse_declaration(&parser, globals);
    }
}
