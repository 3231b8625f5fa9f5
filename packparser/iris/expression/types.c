/* Which operands fit which function. Iris turns an int into a float, and converts nothing else. */
#include "packparser/iris/expression/expression.h"
#include "packparser/iris/table/problems.h"

struct value_type value_type_of(fv_type type)
{
    static const struct value_type TYPES[] = {
        [FV_FLOAT] = {KIND_FLOAT, 1}, [FV_VEC2] = {KIND_FLOAT, 2}, [FV_VEC3] = {KIND_FLOAT, 3},
        [FV_VEC4] = {KIND_FLOAT, 4},  [FV_INT] = {KIND_INT, 1},    [FV_IVEC2] = {KIND_INT, 2},
        [FV_IVEC3] = {KIND_INT, 3},   [FV_IVEC4] = {KIND_INT, 4},  [FV_BOOL] = {KIND_BOOL, 1},
        [FV_MAT3] = {KIND_FLOAT, 3},  [FV_MAT4] = {KIND_FLOAT, 4},
    };
    return TYPES[type];
}

static const char *type_name(struct arena *arena, struct value_type type)
{
    if (type.size > 1)
        return str_format(arena, "%svec%d", type.kind == KIND_INT ? "i" : "", type.size);
    return type.kind == KIND_BOOL ? "bool" : type.kind == KIND_INT ? "int" : "float";
}

static bool is_condition(const struct node *call, size_t index)
{
    return call->function->signature == CHOOSES && index % 2 == 0 &&
           index + 1 < call->argument_count;
}

/* The type that all operands have in common. `mixes_sizes` says that a scalar meets a vector. */
static bool join_operands(const struct node *call, struct value_type *joined, bool *mixes_sizes)
{
    *joined = (struct value_type){.kind = KIND_WHOLE, .size = 1};
    bool first = true;
    for (size_t i = 0; i < call->argument_count; i++) {
        const struct value_type type = call->arguments[i]->type;
        if (is_condition(call, i)) {
            if (type.kind != KIND_BOOL)
                return false;
            continue;
        }

        if (first)
            *joined = type;
        first = false;
        if ((type.kind == KIND_BOOL) != (joined->kind == KIND_BOOL) ||
            (type.size > 1 && joined->size > 1 && type.size != joined->size))
            return false;

        *mixes_sizes |= type.size != joined->size;
        joined->kind = type.kind > joined->kind ? type.kind : joined->kind;
        joined->size = type.size > joined->size ? type.size : joined->size;
    }
    return true;
}

static bool find_result(struct node *call, struct value_type operands)
{
    const bool is_number = operands.kind != KIND_BOOL;
    const bool is_scalar = operands.size == 1;
    call->type = operands;
    call->operand_kind = operands.kind;
    switch (call->function->signature) {
    case TAKES_NUMBERS:
        return is_number;
    case TAKES_FLOATS:
        call->type.kind = call->operand_kind = KIND_FLOAT;
        return is_number;
    case ROUNDS:
        call->type.kind = is_scalar ? KIND_WHOLE : KIND_FLOAT;
        return is_number;
    case TRUNCATES:
        call->type.kind = KIND_INT;
        return is_number;
    case TAKES_INTS:
        call->type.kind = KIND_INT;
        return is_number && is_scalar && operands.kind != KIND_FLOAT;
    case COMPARES_NUMBERS:
        call->type = (struct value_type){.kind = KIND_BOOL, .size = 1};
        return is_number && is_scalar;
    case COMPARES_ANYTHING:
        call->type = (struct value_type){.kind = KIND_BOOL, .size = 1};
        return true;
    case TAKES_BOOLS:
        return !is_number;
    case CHOOSES:
        return call->argument_count % 2 == 1;
    case MAKES_VECTOR:
        call->type = (struct value_type){.kind = KIND_FLOAT, .size = (int)call->argument_count};
        return is_number && is_scalar;
    }
    return false;
}

static void report_operands(const struct expression_context *context, const struct problem *problem,
                            const struct node *call, struct str place, const char *verdict)
{
    struct strbuf list = {.arena = context->arena};
    for (size_t i = 0; i < call->argument_count; i++)
        strbuf_printf(&list, "%s%s", i > 0 ? ", " : "",
                      type_name(context->arena, call->arguments[i]->type));
    property_report(context->reporter, problem, context->property, place, "%s'%s' %s (%.*s)",
                    problem == &PROBLEM_BAD_EXPRESSION ? "" : "in Iris, ", call->function->name,
                    verdict, STR_ARG(strbuf_text(&list)));
}

bool expression_type_call(const struct expression_context *context, struct node *call,
                          struct str place)
{
    const struct expression_function *function = call->function;
    struct value_type operands;
    bool mixes_sizes = false;
    if (call->argument_count < function->least_arguments ||
        call->argument_count > function->most_arguments ||
        !join_operands(call, &operands, &mixes_sizes) || !find_result(call, operands)) {
        report_operands(context, &PROBLEM_BAD_EXPRESSION, call, place, "cannot take");
        return false;
    }

    if (function->flags & OPTIFINE_ONLY || (mixes_sizes && !(function->flags & REMEMBERS)) ||
        (operands.size > 1 && !(function->flags & WITH_VECTORS)))
        report_operands(context, &PROBLEM_EXPRESSION_DIALECT, call, place, "does not take");
    return true;
}

bool expression_type_result(const struct expression_context *context, const struct node *root,
                            fv_type type)
{
    const struct value_type wanted = value_type_of(type);
    const struct value_type given = root->type;
    const bool fits =
        wanted.size == given.size && (wanted.kind == KIND_BOOL) == (given.kind == KIND_BOOL);
    const bool truncates = wanted.kind == KIND_INT && given.kind == KIND_FLOAT;
    if (!fits || truncates)
        property_report(
            context->reporter, fits ? &PROBLEM_EXPRESSION_DIALECT : &PROBLEM_BAD_EXPRESSION,
            context->property, context->property->value, "%.*s: the expression gives %s, not %s%s",
            STR_ARG(context->property->key), type_name(context->arena, given),
            type_name(context->arena, wanted), fits ? "; Iris needs floor() around it" : "");
    return fits;
}
