/* The outputs of a fragment stage. */
#include "glsl/rewrite/unit.h"
#include "glsl/syntax/values.h"

struct outputs {
    struct unit *unit;
    unsigned taken; /* a bit a location */
};

struct node *unit_fragment_data(struct unit *unit, int index, bool is_array, uint32_t place)
{
    struct job *job = unit->job;
    const char *name = is_array ? "fv_FragData" : str_format(job->arena, "fv_FragData%d", index);
    struct node *output = unit_builtin(unit, name, place);

    /* Messages about it belong at the pack's first use, not in our file. */
    if (place && !unit->fragment_data_places[index])
        unit->fragment_data_places[index] = place;
    if (!is_array)
        return output;

    struct node *element = node_create(job, NODE_INDEX, NULL, place);
    node_append(job, element, output);
    node_append(job, element, unit_integer(unit, index));
    return element;
}

static bool is_output(const struct node *global)
{
    return global->kind == NODE_VARIABLE && global->symbol && global->qualifiers & QUALIFIER_OUT &&
           (global->symbol->origin == ORIGIN_PACK || global->symbol->used);
}

/* How many locations it takes, or one more than there are. */
static int64_t span_of(const struct node *output)
{
    const struct node *dimension = node_find(output, NODE_DIMENSION);
    if (!dimension || dimension->size == 0)
        return 1;
    return dimension->size > MOST_OUTPUTS ? MOST_OUTPUTS + 1 : dimension->size;
}

static unsigned bits_of(const struct node *output, int64_t location)
{
    return ((1U << span_of(output)) - 1) << location;
}

static void note_located(void *context, struct node *global)
{
    struct outputs *outputs = context;
    if (!is_output(global))
        return;

    int64_t location;
    struct str name = global->name->text;
    if (!node_find_layout(global, "location") && str_take_prefix(&name, "outColor") &&
        str_to_integer(name, &location))
        unit_add_layout(outputs->unit, global, "location", location);
    if (value_of_layout(global, "location", &location) && location >= 0 && location < MOST_OUTPUTS)
        outputs->taken |= bits_of(global, location);
}

/* Drivers hand out what is free in the order of declaration. */
static void locate_rest(void *context, struct node *global)
{
    struct outputs *outputs = context;
    if (!is_output(global) || node_find_layout(global, "location"))
        return;

    int location = 0;
    while (location < MOST_OUTPUTS && outputs->taken & bits_of(global, location))
        location++;
    outputs->taken |= bits_of(global, location);
    unit_add_layout(outputs->unit, global, "location", location);
}

static void list(void *context, struct node *global)
{
    struct unit *unit = context;
    int64_t first;
    if (!is_output(global) || !value_of_layout(global, "location", &first))
        return;

    const struct symbol *symbol = global->symbol;
    if (first < 0 || first > MOST_OUTPUTS - span_of(global)) {
        if (symbol->used)
            job_report(unit->job, &PROBLEM_GLSL_BAD_OUTPUT, global->place,
                       "the output '%s' lies outside the locations 0 to %d",
                       global->name->text.data, MOST_OUTPUTS - 1);
        return;
    }

    for (int64_t location = first; location < first + span_of(global); location++) {
        uint32_t place = global->place;
        if (symbol->origin != ORIGIN_PACK)
            place = unit->fragment_data_places[location] ? unit->fragment_data_places[location]
                                                         : unit->main->declaration->place;
        const struct glsl_output output = {
            .location = (int)location,
            .name = symbol->origin == ORIGIN_PACK ? global->name->text.data : NULL,
            .scalar = builtin_scalar(&node_find(global, NODE_TYPE)->name->type),
            .written = symbol->access & ACCESS_WRITE,
            .where = places_locate(unit->job->places, place),
        };
        VEC_PUSH(unit->arena, &unit->stage->outputs, output);
    }
}

void unit_locate_outputs(struct unit *unit)
{
    struct outputs outputs = {.unit = unit};
    unit_each_global(unit, note_located, &outputs);
    unit_each_global(unit, locate_rest, &outputs);
    unit_each_global(unit, list, unit);
}

static bool is_narrow(const struct node *output)
{
    const struct builtin_type *type = &node_find(output, NODE_TYPE)->name->type;
    return type->kind == TYPE_NUMERIC && type->rows < 4 && !node_find(output, NODE_DIMENSION) &&
           node_count(output, NODE_LAYOUT) == 1;
}

/* Declares an output of four components that main starts by making zero, and returns its name. */
static const char *add_zeroed_output(struct unit *unit, enum component component, int64_t location)
{
    struct arena *arena = unit->job->arena;
    const char *name = str_format(arena, "fv_Output%d", (int)location);
    struct node *type = unit_node(unit, NODE_TYPE, component_type(arena, component, 4), NULL, NULL);
    struct node *output = unit_node(unit, NODE_VARIABLE, name, type, NULL);
    output->qualifiers = QUALIFIER_OUT;
    unit_add_layout(unit, output, "location", location);
    node_prepend(unit->library, output);

    struct node *use = unit_node(unit, NODE_NAME, name, NULL, NULL);
    node_prepend(unit->main->declaration->last,
                 unit_assignment(unit, use, unit_zero(unit, output)));
    return name;
}

/* The output becomes the first components of a new one. */
static void widen(struct unit *unit, const struct node *output, int64_t location)
{
    const struct builtin_type *narrow = &node_find(output, NODE_TYPE)->name->type;
    const char *wide = add_zeroed_output(unit, narrow->component, location);
    output->symbol->printed =
        str_from(str_format(unit->job->arena, "%s.%.*s", wide, narrow->rows, "xyz"));
    output->symbol->replaced = true;
}

static void find_first_output(void *found, struct node *global)
{
    int64_t location;
    *(bool *)found |= is_output(global) && global->symbol->used &&
                      (!value_of_layout(global, "location", &location) || location == 0);
}

void unit_widen_outputs(struct unit *unit)
{
    if (!unit->request->driver->has_cpu_arithmetic)
        return;

    /* A final pass draws to the screen whatever it writes. */
    bool has_first = false;
    unit_each_global(unit, find_first_output, &has_first);
    if (!has_first && unit->request->role == GLSL_ROLE_SCREEN)
        add_zeroed_output(unit, COMPONENT_FLOAT, 0);

    NODE_EACH(global, unit->globals)
    {
        int64_t location;
        if (is_output(global) && global->symbol->used && is_narrow(global) &&
            value_of_layout(global, "location", &location))
            widen(unit, global, location);
    }
}
