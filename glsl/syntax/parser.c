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

struct attempt {
    struct glsl_parser *parser;
    struct node *parent;
    void (*parse)(struct glsl_parser *parser, struct node *parent);
};

static void run_attempt(void *context)
{
    const struct attempt *attempt = context;
    attempt->parse(attempt->parser, attempt->parent);
}

static int brace_step(const struct token *token)
{
    return (token->name->code == '{') - (token->name->code == '}');
}

static bool braces_match(const struct token *token)
{
    ptrdiff_t depth = 0;
    for (; token->name->code != CODE_END && depth >= 0; token++)
        depth += brace_step(token);
    return depth == 0;
}

static bool starts_statement(const struct token *token)
{
    const int before = token[-1].name->code;
    const int code = token->name->code;
    return token->flags & TOKEN_STARTS_LINE && (before == ';' || before == '}') &&
           code != CODE_ELSE && code != CODE_WHILE && code != ')';
}

/* The first statement after the error that is as deep as `start`, or the end of their block. */
static const struct token *next_statement(const struct token *start, const struct token *error)
{
    const struct token *token = start;
    ptrdiff_t parentheses = 0; /* of a `for`, whose head may take several lines */
    for (ptrdiff_t depth = 0; token->name->code != CODE_END; token++) {
        if (depth == 0 && parentheses <= 0 && token > error && starts_statement(token))
            break;

        depth += brace_step(token);
        if (depth < 0)
            break;
        if (start->name->code == CODE_FOR)
            parentheses += (token->name->code == '(') - (token->name->code == ')');
    }
    return token;
}

void glsl_parse_or_skip(struct glsl_parser *parser, struct node *parent,
                        void (*parse)(struct glsl_parser *parser, struct node *parent))
{
    const struct glsl_parser before = *parser;
    const int scope_depth = parser->scope->depth;
    if (job_try(parser->job, run_attempt,
                &(struct attempt){.parser = parser, .parent = parent, .parse = parse}))
        return;

    /* With a brace too many or too few, each further error would only be an echo. */
    if (parser->job->past_limit || ++parser->errors >= MOST_SYNTAX_ERRORS ||
        !braces_match(parser->start)) {
        parser->errors = MOST_SYNTAX_ERRORS;
        job_give_up(parser->job);
    }

    while (parser->scope->depth > scope_depth)
        scope_leave(parser->scope);
    parser->depth = before.depth;
    parser->token = next_statement(before.token, parser->token);
}

void glsl_parse(struct scope *scope, const token_list *tokens, struct node *globals)
{
    struct glsl_parser parser = {.job = scope->job,
                                 .scope = scope,
                                 .globals = globals,
                                 .start = tokens->items,
                                 .token = tokens->items};
    while (!at_code(&parser, CODE_END)) {
        if (at_code(&parser, '}'))
            job_fail(parser.job, &PROBLEM_GLSL_SYNTAX, parser.token->place,
                     "this '}' closes nothing");
        if (!accept_code(&parser, ';'))
            glsl_parse_or_skip(&parser, globals, glsl_parse_declaration);
    }
    if (parser.errors > 0)
        job_give_up(parser.job);
}
