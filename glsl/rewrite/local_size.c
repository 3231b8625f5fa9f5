/* Hands on the size of a work group, where the layout gives it in constants. */
#include "glsl/rewrite/unit.h"

void unit_find_local_size(struct unit *unit)
{
    const struct symbol *size =
        name_map_get(&unit->scope.names, unit_name(unit, "gl_WorkGroupSize"));
    for (int axis = 0; size && axis < size->value_count; axis++)
        unit->stage->local_size[axis] = (int)size->values[axis];
}
