#include "packparser/iris/uniforms/custom_uniforms.h"

#include "base/name_table.h"
#include "base/suggest.h"
#include "base/text.h"
#include "packparser/iris/expression/expression.h"
#include "packparser/iris/table/load.h"
#include "packparser/problems.h"

enum {
    MOST_BLOCK_BYTES = 65536, /* what desktop drivers offer for a uniform block */
    MOST_SUGGESTIONS = 100,   /* each looks at every name */
};

struct assignment {
    const struct node *expression;
    struct glsl_slot slot;
};

struct custom_uniforms {
    VEC(struct assignment) assignments; /* each after those that it reads */
    size_t smoothed_count;
};

struct custom_uniform_state {
    struct smoothed *smoothed;
    uint64_t random_state;
};

enum progress {
    WAITING,
    UNDER_WAY,
    DONE,
};

struct reference {
    struct variable *variable;
    struct str name; /* where it is read */
};

/* A `uniform.` or a `variable.`. Iris lets programs read both. */
struct variable {
    const struct property *property;
    struct str name;
    struct glsl_slot slot;
    const struct node *expression; /* NULL if it is left out */
    VEC(struct reference) references;
    size_t next_reference;
    enum progress progress;
};

struct compiler {
    struct load *load;
    struct custom_uniforms *uniforms;
    VEC(struct variable *) variables;
    struct map by_name;
    struct variable *current;
    int suggestions;
};

static const struct variable_type {
    const char *name;
    fv_type type;
} VARIABLE_TYPES[] = {
    {"bool", FV_BOOL},
    {"int", FV_INT},
    {"float", FV_FLOAT},
    {"vec2", FV_VEC2},
    {"vec3", FV_VEC3},
    {"vec4", FV_VEC4},
    {0},
};

static size_t round_up(size_t size, size_t alignment)
{
    return (size + alignment - 1) / alignment * alignment;
}

static struct glsl_slot allocate_slot(struct program_table *table, fv_type type)
{
    const size_t size = uniform_type_size(type);
    const size_t offset = round_up(table->frame_block_size, size > 8 ? 16 : size);
    table->frame_block_size = offset + size;
    return (struct glsl_slot){type, FRAME_BLOCK_BINDING, (int)offset};
}

static void publish_slot(struct load *load, struct str name, struct glsl_slot slot)
{
    map_put(load->arena, &load->table->slots, str_from(str_copy(load->arena, name)),
            arena_copy(load->arena, &slot, 1, sizeof slot));
}

static void add_given_uniforms(struct load *load)
{
    struct program_table *table = load->table;
    for (size_t i = 0; i < BUILTIN_UNIFORM_COUNT; i++)
        map_put_const(load->arena, &table->slots, str_from(BUILTIN_UNIFORMS[i].name),
                      &BUILTIN_UNIFORMS[i].slot);

    table->frame_block_size = sizeof(struct frame_uniforms);
    for (size_t i = 0; i < load->desc->uniform_count; i++) {
        const fv_uniform *uniform = &load->desc->uniforms[i];
        if (!uniform->name || (unsigned)uniform->type > FV_MAT4) {
            report(&load->reporter, &PROBLEM_MISUSE, (struct location){0},
                   "the host's uniform number %zu lacks a name or a valid type", i);
            continue;
        }

        const struct glsl_slot slot = allocate_slot(table, uniform->type);
        VEC_PUSH(load->arena, &table->host_uniforms, slot);
        publish_slot(load, str_from(uniform->name), slot);
    }
}

/* Returns NULL after reporting an error. */
static const struct variable_type *parse_key(struct load *load, const struct property *property,
                                             struct str *name)
{
    struct str type_name;
    *name = property->key;
    str_take_field(name, '.', &type_name);
    if (!str_take_field(name, '.', &type_name))
        type_name = *name;

    const struct variable_type *type = names_find(NAMES_OF(VARIABLE_TYPES), type_name);
    struct str rest = *name;
    if (!type)
        property_report(&load->reporter, &PROBLEM_BAD_PROPERTY, property, type_name,
                        "a custom uniform cannot have the type '%.*s'%s", STR_ARG(type_name),
                        names_advice(load->scratch, NAMES_OF(VARIABLE_TYPES), type_name));
    else if (text_take_name(&rest).length == 0 || rest.length > 0)
        property_report(&load->reporter, &PROBLEM_BAD_PROPERTY, property, *name,
                        "'%.*s' cannot be the name of a uniform", STR_ARG(*name));
    else
        return type;
    return NULL;
}

static void declare(struct compiler *compiler, const struct property *property)
{
    struct load *load = compiler->load;
    struct str name;
    const struct variable_type *type = parse_key(load, property, &name);
    if (!type)
        return;

    const struct glsl_slot *given = map_get(&load->table->slots, name);
    if (given || map_get(&compiler->by_name, name)) {
        property_report(&load->reporter, &PROBLEM_DROPPED_UNIFORM, property, name,
                        "'%.*s' is %s, so this line is left out", STR_ARG(name),
                        given ? "a built-in uniform" : "already declared");
        return;
    }

    struct variable *variable = NEW(load->scratch, struct variable);
    *variable = (struct variable){property, name, allocate_slot(load->table, type->type)};
    map_put(load->scratch, &compiler->by_name, name, variable);
    VEC_PUSH(load->scratch, &compiler->variables, variable);
}

static const char *name_advice(struct compiler *compiler, struct str name)
{
    if (compiler->suggestions++ >= MOST_SUGGESTIONS)
        return "";

    struct suggestion nearest = {.wrong = name};
    for (size_t i = 0; i < BUILTIN_UNIFORM_COUNT; i++)
        suggestion_offer(&nearest, str_from(BUILTIN_UNIFORMS[i].name));
    VEC_EACH(struct variable *, variable, &compiler->variables)
        suggestion_offer(&nearest, (*variable)->name);
    return suggestion_text(compiler->load->scratch, &nearest);
}

static const struct glsl_slot *resolve(void *owner, struct str name)
{
    struct compiler *compiler = owner;
    struct load *load = compiler->load;
    struct variable *reader = compiler->current;
    struct variable *variable = map_get(&compiler->by_name, name);
    if (variable) {
        VEC_PUSH(load->scratch, &reader->references, (struct reference){variable, name});
        return &variable->slot;
    }

    const struct glsl_slot *slot = map_get(&load->table->slots, name);
    if (slot && slot->binding == FRAME_BLOCK_BINDING)
        return slot;

    property_report(&load->reporter, &PROBLEM_DROPPED_UNIFORM, reader->property, name,
                    "'%.*s' %s, so '%.*s' stays zero%s", STR_ARG(name),
                    slot ? "changes within a frame" : "is not a uniform or a variable",
                    STR_ARG(reader->name), slot ? "" : name_advice(compiler, name));
    return NULL;
}

static void parse_expression(struct compiler *compiler, struct variable *variable)
{
    const struct expression_context context = {
        .arena = compiler->load->arena,
        .reporter = &compiler->load->reporter,
        .property = variable->property,
        .smoothed_count = &compiler->uniforms->smoothed_count,
        .resolve = resolve,
        .owner = compiler,
    };
    compiler->current = variable;
    variable->expression = expression_parse(&context, variable->slot.type);
}

static void finish_variable(struct compiler *compiler, struct variable *variable)
{
    struct load *load = compiler->load;
    VEC_EACH(const struct reference, reference, &variable->references) {
        const struct variable *read = reference->variable;
        if (read->progress == UNDER_WAY)
            property_report(&load->reporter, &PROBLEM_UNIFORM_CYCLE, variable->property,
                            reference->name, "a cycle: '%.*s' reads '%.*s', which depends on it",
                            STR_ARG(variable->name), STR_ARG(read->name));
        if (read->progress == UNDER_WAY || !read->expression)
            variable->expression = NULL;
    }

    variable->progress = DONE;
    if (!variable->expression)
        return;

    publish_slot(load, variable->name, variable->slot);
    VEC_PUSH(load->arena, &compiler->uniforms->assignments,
             (struct assignment){variable->expression, variable->slot});
}

/* Depth first, with a stack of its own, since a chain of variables may be as long as the file. */
static void order_variables(struct compiler *compiler)
{
    struct variable **stack =
        NEW_ARRAY(compiler->load->scratch, struct variable *, compiler->variables.count + 1);
    VEC_EACH(struct variable *, root, &compiler->variables) {
        size_t depth = 0;
        if ((*root)->progress == WAITING)
            stack[depth++] = *root;

        while (depth > 0) {
            struct variable *top = stack[depth - 1];
            top->progress = UNDER_WAY;
            if (top->next_reference == top->references.count) {
                finish_variable(compiler, stack[--depth]);
                continue;
            }

            struct variable *read = top->references.items[top->next_reference++].variable;
            if (read->progress == WAITING)
                stack[depth++] = read;
        }
    }
}

const struct custom_uniforms *custom_uniforms_compile(struct load *load)
{
    struct compiler compiler = {load, NEW(load->arena, struct custom_uniforms)};
    add_given_uniforms(load);
    VEC_EACH(const struct property *, property, &load->uniform_properties) {
        declare(&compiler, *property);
        if (load->table->frame_block_size > MOST_BLOCK_BYTES) {
            report(&load->reporter, &PROBLEM_PACK_LIMIT, (*property)->where,
                   "with this one the uniforms are past the limit of %d bytes", MOST_BLOCK_BYTES);
            return NULL;
        }
    }
    load->table->frame_block_size = round_up(load->table->frame_block_size, 16);

    VEC_EACH(struct variable *, variable, &compiler.variables)
        parse_expression(&compiler, *variable);
    order_variables(&compiler);
    return compiler.uniforms;
}

struct custom_uniform_state *custom_uniform_state_create(struct arena *arena,
                                                         const struct custom_uniforms *uniforms)
{
    struct custom_uniform_state *state = NEW(arena, struct custom_uniform_state);
    state->smoothed = NEW_ARRAY(arena, struct smoothed, uniforms->smoothed_count);
    return state;
}

void custom_uniforms_evaluate(const struct custom_uniforms *uniforms,
                              struct custom_uniform_state *state, void *frame_block)
{
    char *block = frame_block;
    struct evaluation evaluation = {block, 0, state->smoothed, &state->random_state};
    memcpy(&evaluation.frame_time, block + offsetof(struct frame_uniforms, frameTime),
           sizeof(float));

    VEC_EACH(const struct assignment, assignment, &uniforms->assignments)
        value_store(expression_evaluate(assignment->expression, &evaluation),
                    value_type_of(assignment->slot.type), block + assignment->slot.offset);
}
