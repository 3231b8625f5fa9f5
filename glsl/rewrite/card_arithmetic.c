/* Every graphics card also runs Direct3D, whose rules fix much that GLSL leaves open, and packs
 * rely on them unawares. On a driver that computes as a processor does, each operation whose result
 * could differ becomes a call of builtin/card_arithmetic.glsl. */
#include "glsl/rewrite/unit.h"
#include "glsl/syntax/types.h"
#include "glsl/syntax/values.h"

/* Makes a node with its operands into a call of the function for that many components. */
static void become_call(struct unit *unit, struct node *node, const char *function, int rows)
{
    struct arena *arena = unit->job->arena;
    unit_link_with(unit, "card_arithmetic.glsl", str_format(arena, "FV_ROWS=%d", rows));
    unit_call(unit, node, str_format(arena, "fv_%s%d", function, rows));
}

static void wrap_in_call(struct unit *unit, struct node *node, const char *function, int rows)
{
    node_wrap(unit->job, node, NULL);
    become_call(unit, node, function, rows);
}

static bool is_floats(const struct unit *unit, struct node *node)
{
    return type_is_made_of(type_of(unit->job, node), COMPONENT_FLOAT);
}

static int rows_of(const struct unit *unit, struct node *node)
{
    return type_of(unit->job, node).builtin.rows;
}

static bool is_window_position(const struct node *node)
{
    return node->kind == NODE_FIELD &&
           str_is(node->first->name ? node->first->name->text : STR(""), "gl_FragCoord");
}

static void mend_conversion(struct unit *unit, const struct node *constructor)
{
    const enum component component = constructor->name->type.component;
    if (component != COMPONENT_INT && component != COMPONENT_UINT)
        return;

    NODE_EACH(argument, constructor)
    {
        if (is_floats(unit, argument) && !is_window_position(argument) &&
            !value_is_constant(argument))
            wrap_in_call(unit, argument, component == COMPONENT_INT ? "to_int" : "to_uint",
                         rows_of(unit, argument));
    }
}

static void mend_pow(struct unit *unit, struct node *call)
{
    double exponent;
    if (!value_as_number(call->last, &exponent) || exponent < 0)
        become_call(unit, call, "pow", rows_of(unit, call));
    else if (exponent == 3)
        become_call(unit, call, "cube", rows_of(unit, call));
}

/* llvmpipe takes a division by a constant zero for no value at all, where a card has infinity. */
static void mend_smoothstep(const struct unit *unit, struct node *call)
{
    double edges[2];
    if (node_count_children(call) == 3 && value_as_number(call->first, &edges[0]) &&
        value_as_number(call->first->next, &edges[1]) && edges[0] == edges[1]) {
        node_remove(call, call->first);
        call->name = unit_name(unit, "step");
    }
}

static void mend_call(struct unit *unit, struct node *call)
{
    if (call->name->type.kind == TYPE_NUMERIC) {
        mend_conversion(unit, call);
        return;
    }

    if (str_is(call->name->text, "smoothstep")) {
        mend_smoothstep(unit, call);
        return;
    }

    const bool is_pow = str_is(call->name->text, "pow");
    if ((!is_pow && !str_is(call->name->text, "atan")) || node_count_children(call) != 2 ||
        !is_floats(unit, call) || rows_of(unit, call->first) != rows_of(unit, call->last) ||
        value_is_constant(call))
        return;
    if (is_pow)
        mend_pow(unit, call);
    else
        become_call(unit, call, "atan", rows_of(unit, call));
}

static bool is_number(const struct node *node, double value)
{
    double number;
    return value_as_number(node, &number) && number == value;
}

static bool is_largest_level(const struct node *node)
{
    return is_number(node, UINT8_MAX) || is_number(node, UINT16_MAX);
}

static bool is_plain_target(const struct node *node)
{
    return node->kind == NODE_FIELD ? is_plain_target(node->first) : node->kind == NODE_NAME;
}

/* The operation of `a op b`, or of `a op= b`, which becomes `a = a op b`. NULL if that would
 * work out a second time what may have an effect. */
static struct node *operation_of(const struct unit *unit, struct node *node)
{
    if (node->kind == NODE_BINARY)
        return node;
    if (!is_plain_target(node->first))
        return NULL;

    const char sign[] = {node->name->text.data[0], '\0'};
    struct node *operand = unit_node(unit, NODE_PARENTHESES, NULL, node->last, NULL);
    node->name = unit_name(unit, "=");
    node->first->next = node->last =
        unit_node(unit, NODE_BINARY, sign, node_copy(unit->job, node->first), operand);
    return node->last;
}

static void mend_product(struct unit *unit, struct node *node)
{
    if ((!is_largest_level(node->first) && !is_largest_level(node->last)) ||
        !is_floats(unit, node) || value_is_constant(node))
        return;

    struct node *product = operation_of(unit, node);
    if (product)
        wrap_in_call(unit, product, "level", rows_of(unit, product));
}

static void mend_division(struct unit *unit, struct node *node, const char *function)
{
    struct job *job = unit->job;
    if (!type_is_made_of(type_of(job, node->last), COMPONENT_INT) ||
        !type_is_made_of(type_of(job, node->first), COMPONENT_INT) || value_is_constant(node))
        return;

    const int rows = rows_of(unit, node);
    struct node *division = operation_of(unit, node);
    if (!division)
        return;
    NODE_EACH(operand, division)
    {
        if (rows_of(unit, operand) == 1 && rows > 1)
            unit_convert(unit, operand, COMPONENT_INT, rows);
    }
    become_call(unit, division, function, rows);
}

static void multiply_by_infinity(const struct unit *unit, struct node *division)
{
    struct job *job = unit->job;
    const struct value_type type = type_of(job, division->last);
    if (!is_floats(unit, division) || !type_is_numeric(type))
        return;

    const struct node *bits = unit_node(unit, NODE_LITERAL, "0x7f800000u", NULL, NULL);
    node_replace(division->last, bits);
    node_wrap(job, division->last, unit_name(unit, "uintBitsToFloat"));
    unit_convert(unit, division->last, COMPONENT_FLOAT, type.builtin.rows);
    division->name = unit_name(unit, division->kind == NODE_BINARY ? "*" : "*=");
}

static bool is_float(const struct unit *unit, struct node *node)
{
    return is_floats(unit, node) && rows_of(unit, node) == 1;
}

/* Packs keep ids in a byte, and test for them with `==`. */
static void mend_comparison(struct unit *unit, struct node *node)
{
    double number;
    if (!is_float(unit, node->last) || !value_is_constant(node->last) ||
        (value_as_number(node->last, &number) && (number <= 0 || number >= 1)) ||
        !is_float(unit, node->first) || value_is_constant(node->first))
        return;

    const bool is_negated = node->name->code == CODE_NOT_EQUAL;
    become_call(unit, node, "is_level", 1);
    if (is_negated)
        node_replace(node, unit_node(unit, NODE_PREFIX, "!", node_copy(unit->job, node), NULL));
}

static void mend_operator(struct unit *unit, struct node *node)
{
    const int code = node->name->code;
    const int sign = code == CODE_MODIFY ? node->name->text.data[0] : code;
    if (sign == '*')
        mend_product(unit, node);
    else if (sign == '%')
        mend_division(unit, node, "remainder");
    else if (sign == '/' && !value_is_constant(node->last))
        mend_division(unit, node, "quotient");
    else if (sign == '/' && is_number(node->last, 0))
        multiply_by_infinity(unit, node);
    else if (code == CODE_EQUAL || code == CODE_NOT_EQUAL)
        mend_comparison(unit, node);
}

static void mend(void *context, struct node *node)
{
    if (node->kind == NODE_CALL && !node->symbol)
        mend_call(context, node);
    else if (node->kind == NODE_BINARY || node->kind == NODE_ASSIGN)
        mend_operator(context, node);
}

void unit_compute_as_card(struct unit *unit)
{
    if (unit->request->driver->has_cpu_arithmetic)
        unit_walk_printed(unit, mend, unit);
}
