#include "packparser/iris/expression/expression.h"

#include <math.h>

#define INT_RANGE 4294967296.0

/* An int wraps around, as Java's does. What is not a number at all counts as zero. */
static int32_t to_int(double value)
{
    return isfinite(value) ? (int32_t)(uint32_t)(int64_t)fmod(value, INT_RANGE) : 0;
}

double value_truncate(double value)
{
    return isnan(value) ? 0 : fmax(INT32_MIN, fmin(INT32_MAX, trunc(value)));
}

static struct value load(const char *source, struct value_type type)
{
    struct value value = {0};
    for (int i = 0; i < type.size; i++, source += sizeof(float)) {
        union {
            float real;
            int32_t integer;
        } word;
        memcpy(&word, source, sizeof word);
        value.at[i] = type.kind == KIND_FLOAT ? (double)word.real : (double)word.integer;
    }
    return value;
}

void value_store(struct value value, struct value_type type, void *destination)
{
    for (int i = 0; i < type.size; i++) {
        if (type.kind == KIND_FLOAT)
            memcpy((float *)destination + i, &(float){(float)value.at[i]}, sizeof(float));
        else
            memcpy((int32_t *)destination + i, &(int32_t){(int32_t)value_truncate(value.at[i])},
                   sizeof(int32_t));
    }
}

struct value expression_operand(const struct node *call, size_t index,
                                const struct evaluation *evaluation)
{
    struct value value = expression_evaluate(call->arguments[index], evaluation);
    for (size_t i = 0; i < COUNT_OF(value.at); i++) {
        if (call->operand_kind == KIND_FLOAT)
            value.at[i] = (float)value.at[i];
        else if (call->operand_kind == KIND_INT)
            value.at[i] = value_truncate(value.at[i]);
    }
    return value;
}

static struct value apply_ternary(const struct node *call, const struct evaluation *evaluation)
{
    struct value value = expression_operand(call, 0, evaluation);
    const struct value second = expression_operand(call, 1, evaluation);
    const struct value third = expression_operand(call, 2, evaluation);
    for (int i = 0; i < call->type.size; i++)
        value.at[i] = call->function->ternary(value.at[i], second.at[i], third.at[i]);
    return value;
}

static struct value apply(const struct node *call, const struct evaluation *evaluation)
{
    const struct expression_function *function = call->function;
    if (function->evaluate)
        return function->evaluate(call, evaluation);
    if (function->ternary)
        return apply_ternary(call, evaluation);

    struct value value = expression_operand(call, 0, evaluation);
    for (int i = 0; call->argument_count == 1 && function->unary && i < call->type.size; i++)
        value.at[i] = function->unary(value.at[i]);

    for (size_t argument = 1; argument < call->argument_count; argument++) {
        const struct value next = expression_operand(call, argument, evaluation);
        for (int i = 0; i < call->type.size; i++)
            value.at[i] = function->binary(value.at[i], next.at[i]);
    }
    return value;
}

static struct value compute(const struct node *node, const struct evaluation *evaluation)
{
    switch (node->kind) {
    case NODE_UNIFORM:
        return load(evaluation->block + node->place, node->type);
    case NODE_COMPONENT:
        return (struct value){
            .at = {expression_evaluate(node->arguments[0], evaluation).at[node->place]}};
    case NODE_CALL:
        return apply(node, evaluation);
    default:
        return (struct value){.at = {node->constant}};
    }
}

/* Each step is rounded to its type, since packs see the same rounding in Iris. */
struct value expression_evaluate(const struct node *node, const struct evaluation *evaluation)
{
    struct value value = compute(node, evaluation);
    for (int i = 0; i < (int)COUNT_OF(value.at); i++) {
        if (i >= node->type.size)
            value.at[i] = value.at[0];
        else if (node->type.kind == KIND_FLOAT)
            value.at[i] = (float)value.at[i];
        else if (node->type.kind == KIND_INT)
            value.at[i] = to_int(value.at[i]);
        else if (node->type.kind == KIND_BOOL)
            value.at[i] = value.at[i] != 0;
    }
    return value;
}
