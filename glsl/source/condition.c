/* The expression of an #if, once its macros are expanded. */
#include "glsl/source/arithmetic.h"
#include "glsl/source/preprocessor.h"

struct condition {
    struct job *job;
    const struct token *next;
    const struct token *end;
    int depth;
    int skipping; /* how many operators around do not need this value */
};

static int64_t read_choice(struct condition *condition);

static bool take(struct condition *condition, int code)
{
    if (condition->next == condition->end || condition->next->name->code != code)
        return false;

    condition->next++;
    return true;
}

static _Noreturn void fail_expecting(const struct condition *condition, const char *what)
{
    const struct token *next = condition->next;
    if (next == condition->end)
        job_fail(condition->job, &PROBLEM_GLSL_PREPROCESSOR, next[-1].place,
                 "expected %s after '%s' in the condition", what, next[-1].name->text.data);
    job_fail(condition->job, &PROBLEM_GLSL_PREPROCESSOR, next->place,
             "expected %s before '%s' in the condition", what, next->name->text.data);
}

/* Iris takes a decimal, and cuts off its fraction. */
static int64_t read_number(struct condition *condition, const struct token *token)
{
    struct str text = token->name->text;
    job_count_steps(condition->job, text.length / BYTES_PER_TOKEN, token->place);
    const enum literal_kind kind = glsl_literal_kind(text);
    if (kind == LITERAL_INTEGER)
        return glsl_literal_value(text);

    double value;
    text.length = strcspn(text.data, "fFlLhH");
    if (kind == LITERAL_INVALID || !str_to_double(text, &value) || value > 1e18)
        job_fail(condition->job, &PROBLEM_GLSL_PREPROCESSOR, token->place, "'%s' is not a number",
                 token->name->text.data);

    const int64_t whole = (int64_t)value;
    if ((double)whole != value && condition->skipping == 0)
        job_report(condition->job, &PROBLEM_GLSL_LOOSE_DIRECTIVE, token->place,
                   "conditions work on whole numbers, so %s counts as %lld here",
                   token->name->text.data, (long long)whole);
    return whole;
}

static int64_t read_operand(struct condition *condition)
{
    if (condition->next == condition->end)
        fail_expecting(condition, "a value");

    const struct token *token = condition->next;
    const int code = token->name->code;
    int64_t value = 0;
    if (token->name->kind != NAME_SYMBOL) {
        condition->next++;
        return token->name->kind == NAME_NUMBER ? read_number(condition, token) : 0;
    }
    if (code != '(' && !glsl_fold_prefix(code, &value))
        fail_expecting(condition, "a value");

    condition->next++;
    job_nest(condition->job, &condition->depth, token->place);
    value = code == '(' ? read_choice(condition) : read_operand(condition);
    condition->depth--;
    if (!glsl_fold_prefix(code, &value) && !take(condition, ')'))
        fail_expecting(condition, "')'");
    return value;
}

static int64_t read_binary(struct condition *condition, int lowest)
{
    int64_t value = read_operand(condition);
    while (condition->next != condition->end && condition->next->name->precedence >= lowest) {
        const struct token *sign = condition->next++;
        const int code = sign->name->code;
        const bool settled = (code == CODE_AND && !value) || (code == CODE_OR && value);

        condition->skipping += settled;
        const int64_t right = read_binary(condition, sign->name->precedence + 1);
        condition->skipping -= settled;
        if (!glsl_fold_binary(code, value, right, &value) && condition->skipping == 0)
            job_fail(condition->job, &PROBLEM_GLSL_PREPROCESSOR, sign->place,
                     "the condition divides by zero");
    }
    return value;
}

static int64_t read_branch(struct condition *condition, bool chosen)
{
    job_nest(condition->job, &condition->depth, condition->next[-1].place);
    condition->skipping += !chosen;
    const int64_t value = read_choice(condition);
    condition->skipping -= !chosen;
    condition->depth--;
    return value;
}

static int64_t read_choice(struct condition *condition)
{
    const int64_t test = read_binary(condition, 1);
    if (!take(condition, '?'))
        return test;

    const int64_t first = read_branch(condition, test != 0);
    if (!take(condition, ':'))
        fail_expecting(condition, "':'");
    const int64_t second = read_branch(condition, test == 0);
    return test ? first : second;
}

bool glsl_evaluate_condition(struct job *job, const token_list *tokens, uint32_t place)
{
    if (tokens->count == 0)
        job_fail(job, &PROBLEM_GLSL_PREPROCESSOR, place,
                 "the condition is empty; a macro without a value needs 'defined'");

    struct condition condition = {
        .job = job, .next = tokens->items, .end = tokens->items + tokens->count};
    const int64_t value = read_choice(&condition);
    if (condition.next != condition.end)
        job_report(job, &PROBLEM_GLSL_LOOSE_DIRECTIVE, condition.next->place,
                   "the condition ends before '%s', and the rest of the line is ignored",
                   condition.next->name->text.data);
    return value != 0;
}
