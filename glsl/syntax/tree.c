#include "glsl/syntax/tree.h"

struct node *node_create(struct job *job, enum node_kind kind, const struct name *name,
                         uint32_t place)
{
    struct node *node = NEW(job->arena, struct node);
    node->kind = kind;
    node->name = name;
    node->place = place;
    return node;
}

struct node *node_copy(struct job *job, const struct node *node)
{
    struct node *copy = arena_copy(job->arena, node, 1, sizeof *node);
    copy->next = NULL;
    return copy;
}

static void link_last(struct node *parent, struct node *child)
{
    *(parent->last ? &parent->last->next : &parent->first) = child;
    parent->last = child;
    child->next = NULL;
}

struct node *node_clone(struct job *job, const struct node *node)
{
    job_count_tokens(job, 1, node->place);
    struct node *clone = node_copy(job, node);
    clone->first = clone->last = NULL;
    NODE_EACH(child, node)
    link_last(clone, node_clone(job, child));
    return clone;
}

void node_append(struct job *job, struct node *parent, struct node *child)
{
    link_last(parent, child);
    if (parent->height <= child->height)
        parent->height = child->height + 1;
    if (parent->height > MOST_TREE_HEIGHT)
        job_fail(job, &PROBLEM_GLSL_LIMIT, parent->place ? parent->place : child->place,
                 "operators chain or nest past the limit of %d", MOST_TREE_HEIGHT);
}

void node_prepend(struct node *parent, struct node *child)
{
    child->next = parent->first;
    parent->first = child;
    if (!parent->last)
        parent->last = child;
}

void node_splice(struct node *parent, struct node *after, const struct node *from)
{
    if (!from->first)
        return;

    struct node **link = after ? &after->next : &parent->first;
    from->last->next = *link;
    *link = from->first;
    if (!from->last->next)
        parent->last = from->last;
}

void node_remove(struct node *parent, struct node *child)
{
    struct node *before = NULL;
    for (struct node *other = parent->first; other != child; other = other->next)
        before = other;
    *(before ? &before->next : &parent->first) = child->next;
    if (parent->last == child)
        parent->last = before;
}

void node_replace(struct node *node, const struct node *other)
{
    struct node *next = node->next;
    *node = *other;
    node->next = next;
}

void node_wrap(struct job *job, struct node *node, const struct name *function)
{
    struct node call = {.kind = NODE_CALL, .place = node->place, .name = function};
    link_last(&call, node_copy(job, node));
    node_replace(node, &call);
}

void node_filter(struct node *parent, bool (*is_unwanted)(const struct node *child))
{
    struct node *child = parent->first;
    parent->first = parent->last = NULL;
    for (struct node *next; child; child = next) {
        next = child->next;
        if (!is_unwanted(child))
            link_last(parent, child);
    }
}

struct node *node_child(const struct node *parent, size_t index)
{
    struct node *child = parent->first;
    for (; child && index > 0; index--)
        child = child->next;
    return child;
}

struct node *node_find(const struct node *parent, enum node_kind kind)
{
    NODE_EACH(child, parent)
    {
        if (child->kind == kind)
            return child;
    }
    return NULL;
}

size_t node_count(const struct node *parent, enum node_kind kind)
{
    size_t count = 0;
    NODE_EACH(child, parent)
    count += child->kind == kind;
    return count;
}

size_t node_count_children(const struct node *parent)
{
    size_t count = 0;
    NODE_EACH(child, parent)
    count++;
    return count;
}

struct node *node_find_layout(const struct node *declaration, const char *name)
{
    struct node *found = NULL;
    NODE_EACH(child, declaration)
    {
        if (child->kind == NODE_LAYOUT &&
            str_equal_ignoring_case(child->name->text, str_from(name)))
            found = child;
    }
    return found;
}

void node_walk(struct node *node, void (*visit)(void *context, struct node *node), void *context)
{
    NODE_EACH(child, node)
    node_walk(child, visit, context);
    visit(context, node);
}
