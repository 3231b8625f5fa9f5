#include "packparser/format/programs.h"

#include "base/suggest.h"

const struct program_group PROGRAM_GROUPS[GROUP_COUNT] = {
    [GROUP_SETUP] = {"setup", true, true, false, false, "setup"},
    [GROUP_BEGIN] = {"begin", true, true, true, true, "begin"},
    [GROUP_SHADOW] = {"shadow", false, true, false, false, "gbuffers"},
    [GROUP_SHADOWCOMP] = {"shadowcomp", true, true, true, true, "shadowcomp"},
    [GROUP_PREPARE] = {"prepare", true, true, true, true, "prepare"},
    [GROUP_GBUFFERS] = {"gbuffers", false, false, false, false, "gbuffers"},
    [GROUP_DEFERRED] = {"deferred", true, true, true, true, "deferred"},
    [GROUP_COMPOSITE] = {"composite", true, true, true, true, "composite"},
    [GROUP_FINAL] = {"final", false, true, true, false, "composite"},
};

/* Iris loads these, though no geometry here is drawn with them. */
static const char *const OTHER_PROGRAMS[] = {
    "gbuffers_entities_glowing",
    "gbuffers_item",
    "dh_terrain",
    "dh_water",
    "dh_generic",
    "dh_shadow",
};

static bool is_digit_at(struct str text, size_t index)
{
    return index < text.length && text.data[index] >= '0' && text.data[index] <= '9';
}

static bool is_pass_of(const struct program_group *group, struct str name)
{
    if (!group->has_computes || !str_take_prefix(&name, group->name))
        return false;

    if (group->numbered && is_digit_at(name, 0) && name.data[0] != '0')
        name = str_slice(name, is_digit_at(name, 1) ? 2 : 1, SIZE_MAX);
    return name.length == 0 ||
           (name.length == 2 && name.data[0] == '_' && name.data[1] >= 'a' && name.data[1] <= 'z');
}

bool program_name_is_known(struct str name)
{
    for (enum group group = 0; group < GROUP_COUNT; group++) {
        if (is_pass_of(&PROGRAM_GROUPS[group], name))
            return true;
    }
    for (size_t i = 0; i < COUNT_OF(OTHER_PROGRAMS); i++) {
        if (str_is(name, OTHER_PROGRAMS[i]))
            return true;
    }
    return geometry_program_named(name) || str_starts_with(name, "clrwl_");
}

bool program_file_is_known(struct str file_name)
{
    struct str name;
    str_take_field(&file_name, '.', &name);
    for (fv_stage_kind kind = 0; kind <= FV_STAGE_COMPUTE; kind++) {
        if (str_is(file_name, glsl_stage_extension(kind)))
            return program_name_is_known(name);
    }
    return false;
}

const char *program_name_advice(struct arena *arena, struct str wrong)
{
    size_t stem = 0;
    while (stem < wrong.length && !is_digit_at(wrong, stem))
        stem++;

    struct suggestion nearest = {.wrong = wrong};
    for (enum group group = 0; group < GROUP_COUNT; group++) {
        const struct str name = str_from(str_format(arena, "%s%.*s", PROGRAM_GROUPS[group].name,
                                                    STR_ARG(str_slice(wrong, stem, SIZE_MAX))));
        if (program_name_is_known(name))
            suggestion_offer(&nearest, name);
    }
    for (const struct geometry_program *program = GEOMETRY_PROGRAMS; program->name; program++)
        suggestion_offer(&nearest, str_from(program->name));
    for (size_t i = 0; i < COUNT_OF(OTHER_PROGRAMS); i++)
        suggestion_offer(&nearest, str_from(OTHER_PROGRAMS[i]));
    return suggestion_text(arena, &nearest);
}
