/* Lets the runtime split a dispatch without the program noticing. */
#include "glsl/rewrite/unit.h"

static void offset_builtin(void *context, struct node *node)
{
    struct unit *unit = context;
    struct str name = node->kind == NODE_NAME && !node->symbol ? node->name->text : STR("");
    if (!str_take_prefix(&name, "gl_"))
        return;

    if (!str_is(name, "GlobalInvocationID") && !str_is(name, "WorkGroupID") &&
        !str_is(name, "NumWorkGroups"))
        return;

    /* gl_WorkGroupSize can only be used behind the pack's layout. */
    const int *size = unit->stage->local_size;
    unit_link_with(
        unit, "work_groups.glsl",
        str_format(unit->job->arena, "FV_SIZE=uvec3(%d,%d,%d)", size[0], size[1], size[2]));
    unit_call(unit, node, str_format(unit->job->arena, "fv_%s", name.data));
}

void unit_offset_work_groups(struct unit *unit)
{
    if (unit->stage->local_size[0] > 0)
        unit_walk_printed(unit, offset_builtin, unit);
}
