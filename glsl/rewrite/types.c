/* The one mistake of meaning that is caught here, since compilers cannot put it into words. */
#include "base/suggest.h"
#include "glsl/rewrite/unit.h"

static void check_type(void *context, struct node *node)
{
    const struct unit *unit = context;
    if (node->kind != NODE_TYPE || node->symbol || node->name->type.kind)
        return;

    struct suggestion nearest = {.wrong = node->name->text};
    struct str common =
        STR("float int uint bool void vec2 vec3 vec4 ivec2 ivec3 mat3 mat4 sampler2D");
    for (struct str type; str_take_word(&common, &type);)
        suggestion_offer(&nearest, type);
    NODE_EACH(global, unit->globals)
    {
        if (global->kind == NODE_STRUCT)
            suggestion_offer(&nearest, global->name->text);
    }
    job_fail(unit->job, &PROBLEM_GLSL_UNKNOWN_TYPE, node->place, "'%s' is not a type%s",
             node->name->text.data, suggestion_text(unit->job->arena, &nearest));
}

/* An extension may bring types of its own, so then the compiler has to judge. */
void unit_check_types(struct unit *unit)
{
    NODE_EACH(global, unit->globals)
    {
        if (unit->extensions.count == 0 && unit_is_printed(global))
            node_walk(global, check_type, unit);
    }
}
