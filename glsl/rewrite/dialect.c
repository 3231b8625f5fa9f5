/* Expressions that NVIDIA's compiler takes and GLSL forbids. Most packs were written on it. */
#include "glsl/rewrite/unit.h"
#include "glsl/syntax/types.h"
#include "glsl/syntax/values.h"

static const struct offset_function {
    const char *name;
    const char *without;
    size_t offset;  /* which argument that is */
    bool has_level; /* as the third argument */
} OFFSET_FUNCTIONS[] = {
    {"textureOffset", "texture", 2, false},
    {"textureLodOffset", "textureLod", 3, true},
    {"textureGradOffset", "textureGrad", 4, false},
    {"texelFetchOffset", "texelFetch", 3, true},
};

static void convert(const struct unit *unit, struct node *value, enum component component, int rows)
{
    node_wrap(unit->job, value, unit_name(unit, component_type(unit->job->arena, component, rows)));
}

static struct node *texture_size(const struct unit *unit, const struct node *call, bool has_level)
{
    struct job *job = unit->job;
    struct node *level = has_level ? node_copy(job, node_child(call, 2)) : unit_integer(unit, 0);
    convert(unit, level, COMPONENT_INT, 1);
    return unit_node(unit, NODE_CALL, "textureSize", node_copy(job, call->first), level);
}

static void add_offset_to_coordinate(struct unit *unit, struct node *call,
                                     const struct offset_function *function)
{
    struct job *job = unit->job;
    struct node *offset = node_child(call, function->offset);
    if (!offset || value_is_constant(offset))
        return;

    JOB_LINT(job, &PROBLEM_GLSL_LENIENT, call->place, "the offset of %s must be a constant",
             function->name);
    struct node *size = texture_size(unit, call, function->has_level);
    struct node *coordinate = call->first->next;
    node_remove(call, offset);
    node_wrap(job, coordinate, NULL);
    node_append(job, coordinate, offset);
    node_append(job, coordinate, size);
    unit_link(unit, "texel_offset.glsl");
    unit_call(unit, coordinate, "fv_shifted");
    call->name = unit_name(unit, function->without);
}

static void mend_call(struct unit *unit, struct node *call)
{
    if (call->name->result != RESULT_TEXEL)
        return;
    for (size_t i = 0; i < COUNT_OF(OFFSET_FUNCTIONS); i++) {
        if (str_is(call->name->text, OFFSET_FUNCTIONS[i].name))
            add_offset_to_coordinate(unit, call, &OFFSET_FUNCTIONS[i]);
    }
}

static bool is_bools(const struct unit *unit, struct node *node)
{
    return type_is_made_of(type_of(unit->job, node), COMPONENT_BOOL);
}

/* `a || b` on vectors, and `a | b` on any bools, become bvec(uvec(a) | uvec(b)). */
static void mend_logic(const struct unit *unit, struct node *node)
{
    const char sign[] = {node->name->text.data[0], '\0'};
    if (!strchr("&|^", sign[0]) || !is_bools(unit, node->first) || !is_bools(unit, node->last))
        return;

    const int rows = type_of(unit->job, node).builtin.rows;
    if (rows == 1 && code_yields_bool(node->name->code))
        return;

    JOB_LINT(unit->job, &PROBLEM_GLSL_LENIENT, node->place, "'%s' does not apply to %s",
             node->name->text.data, component_type(unit->job->arena, COMPONENT_BOOL, rows));
    convert(unit, node->first, COMPONENT_UINT, rows);
    convert(unit, node->last, COMPONENT_UINT, rows);
    node->name = unit_name(unit, sign);
    node->type = NULL;
    convert(unit, node, COMPONENT_BOOL, rows);
}

static void mend_negation(const struct unit *unit, struct node *node)
{
    if (!is_bools(unit, node->first) || type_of(unit->job, node).builtin.rows == 1)
        return;

    JOB_LINT(unit->job, &PROBLEM_GLSL_LENIENT, node->place,
             "'!' does not apply to a vector; use not()");
    node->kind = NODE_CALL;
    node->name = unit_name(unit, "not");
}

static void mend(void *context, struct node *node)
{
    if (node->kind == NODE_CALL && !node->symbol)
        mend_call(context, node);
    else if (node->kind == NODE_BINARY)
        mend_logic(context, node);
    else if (node->kind == NODE_PREFIX && node->name->code == '!')
        mend_negation(context, node);
}

void unit_mend_dialect(struct unit *unit)
{
    unit_walk_printed(unit, mend, unit);
}
