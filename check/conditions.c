#include "check/conditions.h"

#include "base/text.h"

enum {
    MOST_BOUNDS = 256, /* of one name, beyond which each value is tried instead */
};

typedef VEC(struct str) word_list;

struct survey {
    struct arena *arena;
    struct map uses;
    struct map bodies; /* of word_list: what the definitions of a macro name */
    word_list tested;  /* each name of `uses` */

    /* Of the line in hand. */
    word_list names;
    VEC(double) numbers;
    bool is_opaque;
};

static struct condition_use *use_of(struct survey *survey, struct str name)
{
    struct condition_use *use = map_get(&survey->uses, name);
    if (!use) {
        use = NEW(survey->arena, struct condition_use);
        map_put(survey->arena, &survey->uses, name, use);
        VEC_PUSH(survey->arena, &survey->tested, name);
    }
    return use;
}

/* Conditionals cut off a fraction. */
static void read_number(struct survey *survey, struct str digits, struct str *rest)
{
    int64_t number = 0;
    survey->is_opaque |= !str_to_integer(digits, &number) || (digits.data[0] == '0' && number != 0);
    if (str_take_prefix(rest, "."))
        text_take_name(rest);
    VEC_PUSH(survey->arena, &survey->numbers, (double)number);
}

/* An expression is plain if it only compares single names with numbers. */
static void read_expression(struct survey *survey, struct str rest)
{
    survey->names.count = survey->numbers.count = 0;
    survey->is_opaque = false;
    int names_in_term = 0;
    while (rest.length > 0 && !str_starts_with(rest, "//")) {
        const struct str word = text_take_name(&rest);
        if (word.length > 0 && word.data[0] <= '9') {
            read_number(survey, word, &rest);
        } else if (str_is(word, "defined")) {
            rest = str_trim(rest);
            str_take_prefix(&rest, "(");
            rest = str_trim(rest);
            text_take_name(&rest);
        } else if (word.length > 0) {
            VEC_PUSH(survey->arena, &survey->names, word);
            survey->is_opaque |= ++names_in_term > 1;
        } else if (str_take_prefix(&rest, "&&") || str_take_prefix(&rest, "||")) {
            names_in_term = 0;
        } else {
            survey->is_opaque |= strchr("+-*/%&|^~?", rest.data[0]) ||
                                 str_starts_with(rest, "<<") || str_starts_with(rest, ">>");
            rest = str_slice(rest, 1, rest.length);
        }
    }
}

static void add_bound(struct arena *arena, struct condition_use *use, double number)
{
    VEC_EACH(const double, bound, &use->bounds) {
        if (*bound == number)
            return;
    }
    VEC_PUSH(arena, &use->bounds, number);
    use->is_opaque |= use->bounds.count > MOST_BOUNDS;
}

static void note_condition(struct survey *survey)
{
    VEC_EACH(const struct str, name, &survey->names) {
        struct condition_use *use = use_of(survey, *name);
        use->is_opaque |= survey->is_opaque || survey->numbers.count > MOST_BOUNDS;
        add_bound(survey->arena, use, 0);
        for (size_t i = 0; !use->is_opaque && i < survey->numbers.count; i++)
            add_bound(survey->arena, use, survey->numbers.items[i]);
    }
}

static void note_definition(struct survey *survey, struct str macro)
{
    word_list *body = map_get(&survey->bodies, macro);
    if (!body) {
        body = NEW(survey->arena, word_list);
        map_put(survey->arena, &survey->bodies, macro, body);
    }
    VEC_EACH(const struct str, name, &survey->names)
        VEC_PUSH(survey->arena, body, *name);
}

static void read_line(struct survey *survey, struct str line)
{
    line = str_trim(line);
    if (!str_take_prefix(&line, "#"))
        return;

    line = str_trim(line);
    const struct str directive = text_take_name(&line);
    line = str_trim(line);
    if (str_is(directive, "if") || str_is(directive, "elif")) {
        read_expression(survey, line);
        note_condition(survey);
    } else if (str_is(directive, "define")) {
        const struct str macro = text_take_name(&line);
        read_expression(survey, line);
        note_definition(survey, macro);
    }
}

static void read_file(struct survey *survey, struct str text)
{
    for (struct str line; str_take_field(&text, '\n', &line);) {
        for (struct str more; str_ends_with(line, "\\") && str_take_field(&text, '\n', &more);)
            line.length += 1 + more.length;
        read_line(survey, line);
    }
}

struct map conditions_survey(struct arena *arena, fv_pack *pack)
{
    struct survey survey = {.arena = arena};
    for (size_t i = 0; i < files_count(pack->files); i++) {
        const struct pack_file *file = files_at(pack->files, i);
        struct str text;
        if ((pack->front_end->is_code(pack, file) ||
             str_ends_with(str_from(file->path), ".properties")) &&
            files_read_text(pack->files, file, &text, &(struct reporter){0}))
            read_file(&survey, text);
    }

    /* What a tested macro is made of is tested too, in who knows what way. The list grows. */
    for (size_t i = 0; i < survey.tested.count; i++) {
        const word_list *body = map_get(&survey.bodies, survey.tested.items[i]);
        for (size_t j = 0; body && j < body->count; j++)
            use_of(&survey, body->items[j])->is_opaque = true;
    }
    return survey.uses;
}
