#include "glsl/syntax/values.h"

#include "glsl/source/arithmetic.h"

enum {
    MOST_MEMBERS_SEARCHED = 128 /* which keeps the cost of a constant linear */
};

/* As much of a type as picking an overload needs. A zeroed one is not known. */
struct shape {
    struct builtin_type type;
    const struct node *members; /* of a struct or block */
    size_t dimensions;
};

static struct shape shape_of(struct job *job, const struct node *node);

static struct shape vector_shape(size_t rows)
{
    return (struct shape){.type = {.kind = TYPE_NUMERIC, .rows = (uint8_t)rows, .columns = 1}};
}

static struct shape named_shape(const struct node *type)
{
    if (type->symbol)
        return (struct shape){.members = node_find(type->symbol->declaration, NODE_MEMBERS)};
    return type->name->type.kind == TYPE_OTHER ? (struct shape){0}
                                               : (struct shape){.type = type->name->type};
}

static struct shape declared_shape(struct job *job, const struct node *declaration)
{
    job_count_steps(job, node_count_children(declaration), declaration->place);
    const struct node *type = node_find(declaration, NODE_TYPE);
    struct shape shape = {.members = node_find(declaration, NODE_MEMBERS)};
    if (type)
        shape = named_shape(type);
    shape.dimensions =
        node_count(declaration->kind == NODE_FUNCTION && type ? type : declaration, NODE_DIMENSION);
    return shape;
}

static bool is_numeric(struct shape shape)
{
    return shape.type.kind == TYPE_NUMERIC && shape.dimensions == 0;
}

static struct shape wider(struct shape a, struct shape b)
{
    if (is_numeric(a) && a.type.rows > 1 && (a.type.columns == 1 || is_numeric(b)) &&
        (!is_numeric(b) || b.type.rows == 1 || b.type.columns >= a.type.columns))
        return a;
    if (is_numeric(b) && (is_numeric(a) || (b.type.rows > 1 && b.type.columns == 1)))
        return b;
    return (struct shape){0};
}

static struct shape widest_child(struct job *job, const struct node *node)
{
    struct shape shape = vector_shape(1);
    NODE_EACH(child, node)
    shape = wider(shape, shape_of(job, child));
    return shape;
}

static struct shape call_shape(struct job *job, const struct node *call)
{
    const struct symbol *symbol = call->symbol;
    if (symbol && symbol->kind == SYMBOL_FUNCTION)
        return symbol->overloads.count == 1 ? declared_shape(job, symbol->declaration)
                                            : (struct shape){0};
    if (!symbol && call->name->function == FUNCTION_COMPONENTWISE)
        return widest_child(job, call);
    if (!symbol && call->name->function == FUNCTION_TO_SCALAR)
        return vector_shape(1);
    return named_shape(call);
}

static struct shape field_shape(struct job *job, const struct node *field)
{
    const struct shape whole = shape_of(job, field->first);
    if (is_numeric(whole))
        return vector_shape(field->name->text.length);
    if (!whole.members)
        return (struct shape){0};

    NODE_EACH(member, whole.members)
    {
        job_count_steps(job, 1, field->place);
        if (member->name == field->name)
            return declared_shape(job, member);
    }
    return (struct shape){0};
}

static struct shape element_shape(struct shape whole)
{
    if (is_numeric(whole))
        return vector_shape(whole.type.columns > 1 ? whole.type.rows : 1);
    if (whole.dimensions == 0)
        return (struct shape){0};

    whole.dimensions--;
    return whole;
}

static struct shape shape_of(struct job *job, const struct node *node)
{
    job_count_steps(job, 1, node->place);
    switch (node->kind) {
    case NODE_LITERAL:
        return vector_shape(1);
    case NODE_NAME:
        return node->symbol ? declared_shape(job, node->symbol->declaration) : (struct shape){0};
    case NODE_CALL:
        return call_shape(job, node);
    case NODE_FIELD:
        return field_shape(job, node);
    case NODE_INDEX:
        return element_shape(shape_of(job, node->first));
    case NODE_BINARY:
        if (node->name->code == ',')
            return shape_of(job, node->last);
        return code_yields_bool(node->name->code) ? vector_shape(1) : widest_child(job, node);
    case NODE_CHOICE:
        return shape_of(job, node->last);
    case NODE_PREFIX:
    case NODE_POSTFIX:
    case NODE_ASSIGN:
    case NODE_PARENTHESES:
        return shape_of(job, node->first);
    default:
        return (struct shape){0};
    }
}

bool value_may_pass_as(struct job *job, const struct node *argument, const struct node *parameter)
{
    const struct shape given = shape_of(job, argument);
    const struct shape wanted = declared_shape(job, parameter);
    if ((!given.type.kind && !given.members) || (!wanted.type.kind && !wanted.members))
        return true;

    return given.members == wanted.members && given.dimensions == wanted.dimensions &&
           given.type.kind == wanted.type.kind && given.type.rows == wanted.type.rows &&
           given.type.columns == wanted.type.columns && given.type.shape == wanted.type.shape &&
           given.type.shadow == wanted.type.shadow;
}

static bool names_constant(const struct node *node)
{
    const struct symbol *symbol = node->symbol;
    const struct name *name = node->name;
    if (symbol)
        return symbol->kind == SYMBOL_STRUCT || (symbol->kind == SYMBOL_VARIABLE &&
                                                 symbol->declaration->qualifiers & QUALIFIER_CONST);
    if (node->kind == NODE_CALL && name->function)
        return name->function < FUNCTION_RUNTIME;
    return name->type.kind || str_starts_with(name->text, "gl_Max") ||
           str_starts_with(name->text, "gl_Min") || str_is(name->text, "gl_WorkGroupSize");
}

bool value_is_constant(const struct node *expression)
{
    const enum node_kind kind = expression->kind;
    if ((kind == NODE_NAME || kind == NODE_CALL) && !names_constant(expression))
        return false;
    if (kind == NODE_ASSIGN || (kind == NODE_BINARY && expression->name->code == ','))
        return false;
    if (kind == NODE_FIELD && str_is(expression->name->text, "length"))
        return true;

    NODE_EACH(child, expression)
    {
        if (!value_is_constant(child))
            return false;
    }
    return true;
}

static bool is_integer_type(const struct name *name)
{
    return name->type.kind == TYPE_NUMERIC && name->type.scalar != GLSL_FLOAT;
}

static bool component_value(const struct node *vector, int64_t index, int64_t *value)
{
    const struct symbol *symbol = vector->kind == NODE_NAME ? vector->symbol : NULL;
    if (!symbol || index < 0 || index >= symbol->value_count)
        return false;

    *value = symbol->values[index];
    return true;
}

static bool swizzle_value(const struct node *field, int64_t *value)
{
    static const char letters[] = "xyzwrgbastpq";
    const char *letter = strchr(letters, field->name->text.data[0]);
    return letter && field->name->text.length == 1 &&
           component_value(field->first, (letter - letters) % 4, value);
}

static bool call_value(const struct node *call, int64_t *value)
{
    if (call->symbol || !value_as_integer(call->first, value))
        return false;
    if (call->first == call->last)
        return is_integer_type(call->name) && call->name->type.rows == 1;

    int64_t other;
    const bool is_min = str_is(call->name->text, "min");
    if ((!is_min && !str_is(call->name->text, "max")) || !value_as_integer(call->last, &other))
        return false;
    if ((other < *value) == is_min)
        *value = other;
    return true;
}

/* Of a variable or of a member of one, or NULL. */
static const struct node *find_declaration(const struct node *node)
{
    if (node->kind == NODE_NAME)
        return node->symbol ? node->symbol->declaration : NULL;

    const struct node *whole = node->kind == NODE_FIELD ? find_declaration(node->first) : NULL;
    const struct node *type = whole ? node_find(whole, NODE_TYPE) : NULL;
    if (type)
        whole = type->symbol ? type->symbol->declaration : NULL;

    const struct node *members = whole ? node_find(whole, NODE_MEMBERS) : NULL;
    const struct node *member = members ? members->first : NULL;
    for (int i = 0; member && i < MOST_MEMBERS_SEARCHED; i++, member = member->next) {
        if (member->name == node->name)
            return member;
    }
    return NULL;
}

static bool length_value(const struct node *method, int64_t *value)
{
    if (method->kind != NODE_FIELD || !str_is(method->name->text, "length"))
        return false;

    const struct node *array = find_declaration(method->first);
    const struct node *dimension = array ? node_find(array, NODE_DIMENSION) : NULL;
    *value = dimension ? dimension->size : 0;
    return *value > 0;
}

static bool literal_value(const struct name *literal, int64_t *value)
{
    if (literal->code == CODE_BOOLEAN)
        *value = str_is(literal->text, "true");
    else if (glsl_literal_kind(literal->text) == LITERAL_INTEGER)
        *value = glsl_literal_value(literal->text);
    else
        return false;
    return true;
}

bool value_as_integer(const struct node *expression, int64_t *value)
{
    if (!expression)
        return false;

    int64_t left;
    int64_t right;
    const struct node *first = expression->first;
    switch (expression->kind) {
    case NODE_LITERAL:
        return literal_value(expression->name, value);
    case NODE_NAME:
        return component_value(expression, 0, value) && expression->symbol->value_count == 1;
    case NODE_FIELD:
        return swizzle_value(expression, value);
    case NODE_INDEX:
        return value_as_integer(first->next, &right) && component_value(first, right, value);
    case NODE_CALL:
        return call_value(expression, value);
    case NODE_APPLY:
        return length_value(first, value);
    case NODE_PARENTHESES:
        return value_as_integer(first, value);
    case NODE_PREFIX:
        return value_as_integer(first, value) && glsl_fold_prefix(expression->name->code, value);
    case NODE_BINARY:
        return value_as_integer(first, &left) && value_as_integer(first->next, &right) &&
               glsl_fold_binary(expression->name->code, left, right, value);
    case NODE_CHOICE:
        return value_as_integer(first, &left) &&
               value_as_integer(left ? first->next : expression->last, value);
    default:
        return false;
    }
}

bool value_of_layout(const struct node *declaration, const char *name, int64_t *value)
{
    const struct node *entry = node_find_layout(declaration, name);
    return entry && value_as_integer(entry->first, value);
}

void value_remember(const struct node *variable)
{
    const struct name *type = node_find(variable, NODE_TYPE)->name;
    if (!(variable->qualifiers & QUALIFIER_CONST) || variable->last->kind != NODE_INITIALIZER ||
        !is_integer_type(type) || node_find(variable, NODE_DIMENSION))
        return;

    const struct node *value = variable->last->first;
    if (type->type.rows > 1) {
        if (value->kind != NODE_CALL || value->name != type || !value->first)
            return;
        value = value->first;
    }

    /* A vector's only argument fills every component. */
    struct symbol *symbol = variable->symbol;
    for (int i = 0; i < type->type.rows; i++) {
        if (!value_as_integer(value, &symbol->values[i]))
            return;
        value = value->next ? value->next : value;
    }
    symbol->value_count = type->type.rows;
}
