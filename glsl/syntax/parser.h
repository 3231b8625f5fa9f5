/* A recursive-descent parser for every version of GLSL at once. A word that only later versions
 * reserve is a keyword just where a name could not stand. After a syntax error it goes on with the
 * next statement, if the braces show where that is. */
#ifndef GLSL_SYNTAX_PARSER_H
#define GLSL_SYNTAX_PARSER_H

#include "glsl/syntax/scope.h"

/* Adds a child to `globals` for each function, variable, struct and block in the tokens. */
void glsl_parse(struct scope *scope, const token_list *tokens, struct node *globals);

/* The rest is shared by the parser's own files. */
struct glsl_parser {
    struct job *job;
    struct scope *scope;
    struct node *globals;
    const struct token *start;
    const struct token *token;
    int depth;
    int errors; /* that it has gone on after */
};

static inline bool at_code(const struct glsl_parser *parser, int code)
{
    return parser->token->name->code == code;
}

static inline bool accept_code(struct glsl_parser *parser, int code)
{
    const bool found = at_code(parser, code);
    parser->token += found;
    return found;
}

static inline bool is_identifier(const struct token *token)
{
    return token->name->kind == NAME_WORD && !token->name->keyword;
}

/* A node for the next token, which it takes. */
static inline struct node *take_node(struct glsl_parser *parser, enum node_kind kind)
{
    const struct token *token = parser->token++;
    return node_create(parser->job, kind, token->name, token->place);
}

static inline void append_node(struct glsl_parser *parser, struct node *parent, struct node *child)
{
    node_append(parser->job, parent, child);
}

_Noreturn void glsl_fail_expecting(struct glsl_parser *parser, const char *what);

/* The same for what ends or continues the code before it, and so belongs on that line. */
_Noreturn void glsl_fail_lacking(struct glsl_parser *parser, const char *what);
void glsl_expect(struct glsl_parser *parser, char code);

/* Takes the '}' that closes the brace at `opening`, if it comes next. */
bool glsl_accept_closing(struct glsl_parser *parser, uint32_t opening);

/* Runs `parse` for one statement or global. If that has a syntax error, it skips the rest of it. */
void glsl_parse_or_skip(struct glsl_parser *parser, struct node *parent,
                        void (*parse)(struct glsl_parser *parser, struct node *parent));

struct node *glsl_parse_expression(struct glsl_parser *parser);
struct node *glsl_parse_assignment(struct glsl_parser *parser);

/* Of a loop: an expression, or a variable with its value. */
struct node *glsl_parse_condition(struct glsl_parser *parser);

/* Its statements are in the scope that is open. */
struct node *glsl_parse_block(struct glsl_parser *parser);

bool glsl_at_declaration(const struct glsl_parser *parser);

/* Adds what it declares to `parent`, and takes the ';' too. */
void glsl_parse_declaration(struct glsl_parser *parser, struct node *parent);

bool glsl_at_subroutine(const struct glsl_parser *parser);
void glsl_parse_subroutine(struct glsl_parser *parser);

#endif
