/* What lenient drivers take and strict ones refuse, where the meaning is beyond doubt. */
#include "glsl/rewrite/unit.h"

static void fix_up_global(const struct unit *unit, struct node *global)
{
    /* A local const may have any value since GLSL 4.20, but a global one may not. */
    if (global->kind == NODE_VARIABLE && global->qualifiers & QUALIFIER_CONST &&
        !(global->symbol && global->symbol->is_constant)) {
        JOB_LINT(unit->job, &PROBLEM_GLSL_LENIENT, global->place,
                 "'%s' is a global const, but its value is not constant", global->name->text.data);
        global->qualifiers &= ~(uint32_t)QUALIFIER_CONST;
    }

    if (global->qualifiers & QUALIFIER_IN)
        global->qualifiers &= ~(uint32_t)QUALIFIER_INVARIANT;
    if (global->qualifiers & QUALIFIER_OUT && unit->kind == FV_STAGE_FRAGMENT &&
        global->qualifiers & QUALIFIERS_INTERPOLATION) {
        JOB_LINT(unit->job, &PROBLEM_GLSL_LENIENT, global->place,
                 "a fragment output cannot be flat, smooth or noperspective");
        global->qualifiers &= ~(uint32_t)QUALIFIERS_INTERPOLATION;
    }
}

static void fix_up_switch(void *context, struct node *node)
{
    const struct unit *unit = context;
    if (node->kind != NODE_SWITCH || !node->last->last || node->last->last->kind != NODE_LABEL)
        return;

    JOB_LINT(unit->job, &PROBLEM_GLSL_LENIENT, node->last->last->place,
             "the last label of a switch needs a statement; add a break");
    node_append(unit->job, node->last,
                node_create(unit->job, NODE_JUMP, unit_name(unit, "break"), 0));
}

void unit_fix_up(struct unit *unit)
{
    NODE_EACH(global, unit->globals)
    fix_up_global(unit, global);
    node_walk(unit->globals, fix_up_switch, unit);
}
