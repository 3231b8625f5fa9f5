#include "glsl/syntax/types.h"

#include "glsl/source/arithmetic.h"

static const struct value_type UNKNOWN;

static struct value_type vector_of(enum component component, size_t rows)
{
    return (struct value_type){
        .builtin = {
            .kind = TYPE_NUMERIC, .component = component, .rows = (uint8_t)rows, .columns = 1}};
}

static struct value_type builtin_named(const struct name *name)
{
    return name && name->type.kind != TYPE_OTHER ? (struct value_type){.builtin = name->type}
                                                 : UNKNOWN;
}

/* `node` is a TYPE, or a constructor. */
static struct value_type type_named(const struct node *node)
{
    if (!node->symbol)
        return builtin_named(node->name);
    return (struct value_type){.members = node_find(node->symbol->declaration, NODE_MEMBERS)};
}

struct value_type type_declared(struct job *job, const struct node *declaration)
{
    const struct node *named = node_find(declaration, NODE_TYPE);
    struct value_type type = {.members = node_find(declaration, NODE_MEMBERS)};
    if (named)
        type = type_named(named);
    type.dimensions = node_count(declaration->kind == NODE_FUNCTION && named ? named : declaration,
                                 NODE_DIMENSION);
    job_count_steps(job, node_count_children(declaration), declaration->place);
    return type;
}

static struct value_type literal_type(const struct name *literal)
{
    const struct str text = literal->text;
    if (literal->code == CODE_BOOLEAN)
        return vector_of(COMPONENT_BOOL, 1);
    if (str_ends_with(text, "u") || str_ends_with(text, "U"))
        return vector_of(COMPONENT_UINT, 1);
    if (glsl_literal_kind(text) == LITERAL_INTEGER)
        return vector_of(COMPONENT_INT, 1);
    if (str_ends_with(text, "lf") || str_ends_with(text, "LF"))
        return vector_of(COMPONENT_DOUBLE, 1);
    return vector_of(COMPONENT_FLOAT, 1);
}

/* The type that both convert to, where a scalar goes with anything. */
static struct value_type common_type(struct value_type a, struct value_type b)
{
    if (!type_is_numeric(a) || !type_is_numeric(b))
        return UNKNOWN;

    struct value_type type = a.builtin.rows > 1 ? a : b;
    type.builtin.component =
        a.builtin.component > b.builtin.component ? a.builtin.component : b.builtin.component;
    return type;
}

static struct value_type product_type(struct value_type left, struct value_type right)
{
    struct value_type type = common_type(left, right);
    if (!type_is_known(type) || left.builtin.rows == 1 || right.builtin.rows == 1)
        return type;

    if (left.builtin.columns > 1)
        type.builtin.columns = right.builtin.columns;
    else if (right.builtin.columns > 1)
        type.builtin.rows = right.builtin.columns;
    return type;
}

static struct value_type binary_type(struct job *job, const struct node *node)
{
    const int code = node->name->code;
    if (code == ',')
        return type_of(job, node->last);
    if (code == CODE_SHIFT_LEFT || code == CODE_SHIFT_RIGHT)
        return type_of(job, node->first);
    if (code == CODE_EQUAL || code == CODE_NOT_EQUAL)
        return vector_of(COMPONENT_BOOL, 1);

    const struct value_type left = type_of(job, node->first);
    const struct value_type right = type_of(job, node->last);
    if (code == '*')
        return product_type(left, right);

    /* NVIDIA's compiler applies logic to each component of a vector. */
    const struct value_type type = common_type(left, right);
    if (code_yields_bool(code))
        return vector_of(COMPONENT_BOOL, type_is_known(type) ? type.builtin.rows : 1);
    return type;
}

static struct value_type widest_argument(struct job *job, const struct node *call,
                                         enum component least)
{
    struct value_type type = vector_of(least, 1);
    NODE_EACH(argument, call)
    type = common_type(type, type_of(job, argument));
    return type;
}

static bool is_texture(struct builtin_type type)
{
    return type.kind == TYPE_SAMPLER || type.kind == TYPE_IMAGE;
}

static struct value_type texel_type(const struct node *call, struct builtin_type texture)
{
    const bool compares = texture.shadow && !str_starts_with(call->name->text, "textureGather");
    return is_texture(texture) ? vector_of(texture.component, compares ? 1 : 4) : UNKNOWN;
}

static struct value_type size_type(struct builtin_type texture)
{
    static const uint8_t rows[] = {
        [GLSL_1D] = 1,
        [GLSL_2D] = 2,
        [GLSL_3D] = 3,
        [GLSL_RECT] = 2,
        [GLSL_CUBE] = 2,
        [GLSL_1D_ARRAY] = 2,
        [GLSL_2D_ARRAY] = 3,
        [GLSL_CUBE_ARRAY] = 3,
        [GLSL_BUFFER] = 1,
        [GLSL_2D_MULTISAMPLE] = 2,
        [GLSL_2D_MULTISAMPLE_ARRAY] = 3,
    };
    return is_texture(texture) ? vector_of(COMPONENT_INT, rows[texture.shape]) : UNKNOWN;
}

static struct value_type transposed(struct value_type matrix)
{
    const uint8_t rows = matrix.builtin.rows;
    matrix.builtin.rows = matrix.builtin.columns;
    matrix.builtin.columns = rows;
    return matrix;
}

static struct value_type builtin_result(struct job *job, const struct node *call)
{
    const struct name *name = call->name;
    if (name->result == RESULT_NAMED)
        return builtin_named(name->value_type);

    const struct value_type first = call->first ? type_of(job, call->first) : UNKNOWN;
    if (!type_is_known(first))
        return UNKNOWN;

    switch (name->result) {
    case RESULT_WIDEST:
        return widest_argument(job, call, COMPONENT_INT);
    case RESULT_REAL:
        /* mix also picks between integers, by a bool. */
        return type_is_made_of(type_of(job, call->last), COMPONENT_BOOL)
                   ? widest_argument(job, call, COMPONENT_BOOL)
                   : widest_argument(job, call, COMPONENT_FLOAT);
    case RESULT_LIKE:
        return vector_of(name->value_type->type.component, first.builtin.rows);
    case RESULT_FIRST:
        return first;
    case RESULT_SCALAR:
        return vector_of(
            first.builtin.component == COMPONENT_DOUBLE ? COMPONENT_DOUBLE : COMPONENT_FLOAT, 1);
    case RESULT_TRANSPOSED:
        return transposed(first);
    case RESULT_TEXEL:
        return texel_type(call, first.builtin);
    case RESULT_SIZE:
        return size_type(first.builtin);
    default:
        return UNKNOWN;
    }
}

static struct value_type call_type(struct job *job, const struct node *call)
{
    if (call->symbol && call->symbol->kind == SYMBOL_FUNCTION) {
        const struct node *function = type_find_overload(job, call);
        return function ? type_declared(job, function) : UNKNOWN;
    }
    return call->symbol || call->name->type.kind ? type_named(call) : builtin_result(job, call);
}

/* `float[2](a, b)`, or `array.length()`. */
static struct value_type applied_type(const struct node *applied)
{
    if (applied->kind == NODE_FIELD)
        return vector_of(COMPONENT_INT, 1);

    size_t dimensions = 0;
    for (; applied->kind == NODE_INDEX; applied = applied->first)
        dimensions++;
    struct value_type type = applied->kind == NODE_NAME ? type_named(applied) : UNKNOWN;
    type.dimensions = dimensions;
    return type;
}

static struct value_type field_type(struct job *job, const struct node *field)
{
    const struct value_type whole = type_of(job, field->first);
    const size_t letters = field->name->text.length;
    if (type_is_numeric(whole))
        return letters <= 4 ? vector_of(whole.builtin.component, letters) : UNKNOWN;
    if (!whole.members) /* gl_in[i].gl_Position */
        return str_starts_with(field->name->text, "gl_") ? builtin_named(field->name->value_type)
                                                         : UNKNOWN;

    NODE_EACH(member, whole.members)
    {
        job_count_steps(job, 1, field->place);
        if (member->name == field->name)
            return type_declared(job, member);
    }
    return UNKNOWN;
}

static struct value_type element_type(struct value_type whole)
{
    if (type_is_numeric(whole))
        return vector_of(whole.builtin.component,
                         whole.builtin.columns > 1 ? whole.builtin.rows : 1);
    if (whole.dimensions == 0)
        return UNKNOWN;

    whole.dimensions--;
    return whole;
}

static struct value_type choice_type(struct job *job, const struct node *choice)
{
    const struct value_type last = type_of(job, choice->last);
    return type_is_numeric(last) ? common_type(type_of(job, choice->first->next), last) : last;
}

static struct value_type work_out(struct job *job, const struct node *node)
{
    switch (node->kind) {
    case NODE_LITERAL:
        return literal_type(node->name);
    case NODE_NAME:
        return node->symbol ? type_declared(job, node->symbol->declaration)
                            : builtin_named(node->name->value_type);
    case NODE_CALL:
        return call_type(job, node);
    case NODE_APPLY:
        return applied_type(node->first);
    case NODE_FIELD:
        return field_type(job, node);
    case NODE_INDEX:
        return element_type(type_of(job, node->first));
    case NODE_BINARY:
        return binary_type(job, node);
    case NODE_CHOICE:
        return choice_type(job, node);
    case NODE_PREFIX:
    case NODE_POSTFIX:
    case NODE_ASSIGN:
    case NODE_PARENTHESES:
        return type_of(job, node->first);
    default:
        return UNKNOWN;
    }
}

struct value_type type_of(struct job *job, struct node *expression)
{
    if (!expression->type) {
        const struct value_type type = work_out(job, expression);
        expression->type = arena_copy(job->arena, &type, 1, sizeof type);
    }
    return *expression->type;
}

static bool have_one_shape(struct value_type a, struct value_type b)
{
    return a.members == b.members && a.dimensions == b.dimensions &&
           a.builtin.kind == b.builtin.kind && a.builtin.rows == b.builtin.rows &&
           a.builtin.columns == b.builtin.columns && a.builtin.shape == b.builtin.shape &&
           a.builtin.shadow == b.builtin.shadow;
}

bool type_may_pass_as(struct job *job, struct node *argument, const struct node *parameter)
{
    const struct value_type given = type_of(job, argument);
    const struct value_type wanted = type_declared(job, parameter);
    return !type_is_known(given) || !type_is_known(wanted) || have_one_shape(given, wanted);
}

/* How far the arguments are from the parameters, or -1 if the function cannot take them. */
static int conversion_cost(struct job *job, const struct node *function, const struct node *call)
{
    int cost = 0;
    struct node *argument = call->first;
    NODE_EACH(parameter, function)
    {
        if (parameter->kind != NODE_VARIABLE)
            continue;
        if (!argument || !type_may_pass_as(job, argument, parameter))
            return -1;

        const struct value_type given = type_of(job, argument);
        const int steps =
            (int)type_declared(job, parameter).builtin.component - (int)given.builtin.component;
        if (type_is_known(given))
            cost += steps >= 0 ? steps : COMPONENT_COUNT * COMPONENT_COUNT;
        argument = argument->next;
    }
    return argument ? -1 : cost;
}

/* A prototype and its definition are one function. */
static bool have_one_signature(const struct node *a, const struct node *b)
{
    for (a = a->first->next, b = b->first->next; a && b && a->kind == NODE_VARIABLE;
         a = a->next, b = b->next) {
        if (node_find(a, NODE_TYPE)->name != node_find(b, NODE_TYPE)->name)
            return false;
    }
    return true;
}

const struct node *type_find_overload(struct job *job, const struct node *call)
{
    const struct symbol *symbol = call->symbol;
    if (symbol->overloads.count == 1)
        return symbol->declaration;

    const struct node *best = NULL;
    int least = 0;
    bool is_tied = false;
    for (size_t i = 0; i < symbol->overloads.count; i++) {
        const struct node *function = symbol->overloads.items[i];
        job_count_steps(job, 1, call->place);
        const int cost = conversion_cost(job, function, call);
        if (cost < 0 || (best && cost > least))
            continue;

        is_tied = best && cost == least && (is_tied || !have_one_signature(best, function));
        best = function;
        least = cost;
    }
    return is_tied ? NULL : best;
}
