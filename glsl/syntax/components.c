#include "glsl/syntax/components.h"

#include "glsl/source/arithmetic.h"

enum {
    ANY_COMPONENT = (1U << COMPONENT_COUNT) - 1
};

static const struct {
    const char *scalar;
    const char *prefix; /* of vectors and matrices */
} SPELLINGS[COMPONENT_COUNT] = {
    [COMPONENT_BOOL] = {"bool", "b"},     [COMPONENT_INT] = {"int", "i"},
    [COMPONENT_UINT] = {"uint", "u"},     [COMPONENT_FLOAT] = {"float", ""},
    [COMPONENT_DOUBLE] = {"double", "d"},
};

const char *component_type(struct arena *arena, enum component component, int rows)
{
    return rows == 1 ? SPELLINGS[component].scalar
                     : str_format(arena, "%svec%d", SPELLINGS[component].prefix, rows);
}

static unsigned type_components(const struct name *type)
{
    for (int component = 0; type->type.kind == TYPE_NUMERIC && component < COMPONENT_COUNT;
         component++) {
        struct str rest = type->text;
        if (str_is(rest, SPELLINGS[component].scalar) ||
            (str_take_prefix(&rest, SPELLINGS[component].prefix) &&
             (str_starts_with(rest, "vec") || str_starts_with(rest, "mat"))))
            return 1U << component;
    }
    return ANY_COMPONENT;
}

static unsigned declared_components(const struct node *declaration)
{
    const struct node *type = node_find(declaration, NODE_TYPE);
    return type ? type_components(type->name) : ANY_COMPONENT;
}

static unsigned literal_components(const struct name *literal)
{
    const struct str text = literal->text;
    if (literal->code == CODE_BOOLEAN)
        return 1U << COMPONENT_BOOL;
    if (glsl_literal_kind(text) == LITERAL_INTEGER)
        return 1U << (str_ends_with(text, "u") || str_ends_with(text, "U") ? COMPONENT_UINT
                                                                           : COMPONENT_INT);
    return 1U << (str_ends_with(text, "lf") || str_ends_with(text, "LF") ? COMPONENT_DOUBLE
                                                                         : COMPONENT_FLOAT);
}

static unsigned call_components(struct job *job, const struct node *call)
{
    const struct symbol *function = call->symbol;
    if (!function || function->kind != SYMBOL_FUNCTION)
        return type_components(call->name);

    unsigned components = 0;
    job_count_steps(job, function->overloads.count, call->place);
    for (size_t i = 0; i < function->overloads.count; i++)
        components |= declared_components(function->overloads.items[i]);
    return components;
}

/* Operands convert to the later of their types, so nothing before the first of either is left. */
static unsigned converted_components(struct job *job, const struct node *left)
{
    const unsigned a = components_of(job, left);
    const unsigned b = components_of(job, left->next);
    return (a | b) & (a | -a) & (b | -b);
}

static unsigned binary_components(struct job *job, const struct node *node)
{
    const int code = node->name->code;
    if (code == ',')
        return components_of(job, node->last);
    if (code == CODE_SHIFT_LEFT || code == CODE_SHIFT_RIGHT)
        return components_of(job, node->first);
    if (code_yields_bool(code))
        return 1U << COMPONENT_BOOL;
    return converted_components(job, node->first);
}

unsigned components_of(struct job *job, const struct node *expression)
{
    job_count_steps(job, 1, expression->place);
    switch (expression->kind) {
    case NODE_LITERAL:
        return literal_components(expression->name);
    case NODE_NAME:
        return expression->symbol ? declared_components(expression->symbol->declaration)
                                  : ANY_COMPONENT;
    case NODE_CALL:
        return call_components(job, expression);
    case NODE_BINARY:
        return binary_components(job, expression);
    case NODE_CHOICE:
        return converted_components(job, expression->first->next);
    case NODE_FIELD: /* a swizzle keeps the component, and a struct may have any */
    case NODE_INDEX:
    case NODE_PREFIX:
    case NODE_POSTFIX:
    case NODE_ASSIGN:
    case NODE_PARENTHESES:
        return components_of(job, expression->first);
    default:
        return ANY_COMPONENT;
    }
}
