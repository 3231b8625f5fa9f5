/* Code that makes a variable of any type zero. */
#include "glsl/rewrite/unit.h"

enum {
    MOST_LISTED = 256,  /* values in an initializer */
    MOST_UNROLLED = 16, /* elements that get a statement each */
};

/* An element of a variable: its type, with the dimensions from `dimension` on. */
struct part {
    const struct node *declaration;
    const struct node *dimension;
    int depth;
};

static struct part whole(const struct node *declaration, int depth)
{
    return (struct part){.declaration = declaration,
                         .dimension = node_find(declaration, NODE_DIMENSION),
                         .depth = depth};
}

static struct part element_of(struct part array)
{
    const struct node *next = array.dimension->next;
    array.dimension = next && next->kind == NODE_DIMENSION ? next : NULL;
    return array;
}

static const struct node *members_of(struct part part)
{
    const struct node *type = node_find(part.declaration, NODE_TYPE);
    if (!type)
        return node_find(part.declaration, NODE_MEMBERS);
    return type->symbol ? node_find(type->symbol->declaration, NODE_MEMBERS) : NULL;
}

/* `vec3(0)`, or NULL for a type that has no constructor. */
static struct node *plain_zero(const struct unit *unit, struct part part)
{
    const struct name *type = node_find(part.declaration, NODE_TYPE)->name;
    const bool is_of_extension = type->type.kind == TYPE_OTHER && !type->reserved;
    if (type->type.kind != TYPE_NUMERIC && !is_of_extension)
        return NULL;

    struct node *zero = unit_integer(unit, 0);
    node_wrap(unit->job, zero, type);
    return zero;
}

static struct node *list_zeros(const struct unit *unit, struct part part, int *room)
{
    const struct node *members = members_of(part);
    if (--*room < 0 || (part.dimension && part.dimension->size == 0))
        return NULL;
    if (!part.dimension && !members)
        return plain_zero(unit, part);

    struct node *list = node_create(unit->job, NODE_LIST, NULL, 0);
    const struct node *member = part.dimension ? NULL : members->first;
    for (int i = 0; part.dimension ? i < part.dimension->size : member != NULL; i++) {
        struct node *zero = list_zeros(unit, member ? whole(member, 0) : element_of(part), room);
        if (!zero)
            return NULL;
        node_append(unit->job, list, zero);
        member = member ? member->next : NULL;
    }
    return list;
}

struct node *unit_zero(const struct unit *unit, const struct node *variable)
{
    int room = MOST_LISTED;
    struct node *zero = list_zeros(unit, whole(variable, 0), &room);
    job_count_tokens(unit->job, (size_t)(MOST_LISTED - room), variable->place);
    return zero;
}

static void assign_zeros(const struct unit *unit, struct node *block, const struct node *target,
                         struct part part);

/* for (int fv_i0 = 0; fv_i0 < target.length(); fv_i0++) */
static void add_loop(const struct unit *unit, struct node *block, const struct node *target,
                     struct part part)
{
    struct job *job = unit->job;
    const char *counter = str_format(job->arena, "fv_i%d", part.depth);
    const struct node *name = unit_node(unit, NODE_NAME, counter, NULL, NULL);
    struct node *start =
        unit_node(unit, NODE_VARIABLE, counter, unit_node(unit, NODE_TYPE, "int", NULL, NULL),
                  unit_node(unit, NODE_INITIALIZER, NULL, unit_integer(unit, 0), NULL));
    struct node *length =
        unit_node(unit, NODE_APPLY, NULL,
                  unit_node(unit, NODE_FIELD, "length", node_copy(job, target), NULL), NULL);

    struct node *loop =
        unit_node(unit, NODE_FOR, NULL, unit_node(unit, NODE_DECLARATION, NULL, start, NULL),
                  unit_node(unit, NODE_BINARY, "<", node_copy(job, name), length));
    node_append(job, loop, unit_node(unit, NODE_POSTFIX, "++", node_copy(job, name), NULL));
    node_append(job, loop, node_create(job, NODE_BLOCK, NULL, 0));
    assign_zeros(unit, loop->last,
                 unit_node(unit, NODE_INDEX, NULL, node_copy(job, target), node_copy(job, name)),
                 element_of(part));
    node_append(job, block, loop);
}

static void assign_elements(const struct unit *unit, struct node *block, const struct node *target,
                            struct part part)
{
    const int size = part.dimension->size;
    if (!part.dimension->first)
        return; /* its uses give it a size */
    if (size == 0 || size > MOST_UNROLLED || element_of(part).dimension) {
        add_loop(unit, block, target, part);
        return;
    }
    for (int i = 0; i < size; i++)
        assign_zeros(
            unit, block,
            unit_node(unit, NODE_INDEX, NULL, node_copy(unit->job, target), unit_integer(unit, i)),
            element_of(part));
}

static void assign_zeros(const struct unit *unit, struct node *block, const struct node *target,
                         struct part part)
{
    struct job *job = unit->job;
    const struct node *members = members_of(part);
    job_nest(job, &part.depth, part.declaration->place);
    job_count_tokens(job, (size_t)part.depth, part.declaration->place);

    if (part.dimension) {
        assign_elements(unit, block, target, part);
    } else if (members) {
        NODE_EACH(member, members)
        {
            assign_zeros(
                unit, block,
                unit_node(unit, NODE_FIELD, member->name->text.data, node_copy(job, target), NULL),
                whole(member, part.depth));
        }
    } else {
        struct node *zero = plain_zero(unit, part);
        if (zero)
            node_append(job, block, unit_assignment(unit, node_copy(job, target), zero));
    }
}

void unit_assign_zero(const struct unit *unit, struct node *block, struct symbol *variable)
{
    const struct node name = {.kind = NODE_NAME, .name = variable->name, .symbol = variable};
    assign_zeros(unit, block, &name, whole(variable->declaration, 0));
}
