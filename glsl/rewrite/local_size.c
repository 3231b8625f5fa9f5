/* Works out the size of a work group, where the layout gives it in constants. */
#include "glsl/rewrite/unit.h"
#include "glsl/syntax/values.h"

void unit_find_local_size(struct unit *unit)
{
    static const char *const axes[] = {"local_size_x", "local_size_y", "local_size_z"};
    int size[] = {1, 1, 1};
    bool is_declared = false;

    NODE_EACH(global, unit->globals)
    {
        for (size_t axis = 0; global->kind == NODE_DEFAULTS && axis < COUNT_OF(axes); axis++) {
            int64_t value;
            if (!node_find_layout(global, axes[axis]))
                continue;
            if (!value_of_layout(global, axes[axis], &value) || value < 1 || value > INT32_MAX)
                return;
            size[axis] = (int)value;
            is_declared = true;
        }
    }
    if (is_declared)
        memcpy(unit->stage->local_size, size, sizeof size);
}
