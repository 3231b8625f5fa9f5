/* The syntax tree. All nodes have one shape, so a walk needs no case for each kind. */
#ifndef GLSL_SYNTAX_TREE_H
#define GLSL_SYNTAX_TREE_H

#include "glsl/source/job.h"

/* The comments list the children; [these] may be missing. */
enum node_kind {
    NODE_LITERAL,
    NODE_NAME,
    NODE_CALL,        /* of the named function or type: arguments */
    NODE_APPLY,       /* an array's type or its .length, arguments */
    NODE_FIELD,       /* value */
    NODE_INDEX,       /* value, [index] */
    NODE_PREFIX,      /* operand */
    NODE_POSTFIX,     /* operand */
    NODE_BINARY,      /* left, right */
    NODE_ASSIGN,      /* target, value */
    NODE_CHOICE,      /* condition, value, value */
    NODE_PARENTHESES, /* value */
    NODE_LIST,        /* in braces: values */

    NODE_EMPTY,
    NODE_EXPRESSION,  /* value */
    NODE_DECLARATION, /* [STRUCT], VARIABLEs of one type */
    NODE_BLOCK,       /* statements */
    NODE_IF,          /* a condition and a statement for each `if` of a chain, [statement] */
    NODE_FOR,         /* statement, condition or EMPTY, value or EMPTY, statement */
    NODE_WHILE,       /* condition, statement; a loop's condition may be a VARIABLE */
    NODE_DO,          /* statement, condition */
    NODE_SWITCH,      /* value, BLOCK */
    NODE_LABEL,       /* [value] */
    NODE_JUMP,        /* [value] */

    NODE_VARIABLE,  /* LAYOUTs, TYPE, DIMENSIONs, [INITIALIZER] */
    NODE_FUNCTION,  /* TYPE, VARIABLEs, [BLOCK] */
    NODE_STRUCT,    /* MEMBERS */
    NODE_INTERFACE, /* LAYOUTs, MEMBERS, [NAME of the instance], DIMENSIONs */
    NODE_DEFAULTS,  /* qualifiers on their own, or before the name of a built-in: LAYOUTs */

    NODE_LAYOUT,      /* one entry of the list: [value] */
    NODE_TYPE,        /* DIMENSIONs of a function's result */
    NODE_DIMENSION,   /* [size] */
    NODE_INITIALIZER, /* value */
    NODE_MEMBERS,     /* VARIABLEs */
};

struct node {
    enum node_kind kind;
    uint32_t place;
    uint32_t qualifiers;
    uint32_t height;
    int32_t size;            /* of a DIMENSION, or 0 where it is not known */
    const struct name *name; /* or the operator, keyword or literal */
    struct symbol *symbol;   /* that it declares or means; NULL for a built-in or unknown name */
    const struct value_type *type; /* of an expression, once type_of was asked */
    struct node *first;
    struct node *last;
    struct node *next;
};

/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define NODE_EACH(child, parent) \
    for (struct node *child = (parent)->first; child; child = child->next)
/* NOLINTEND(bugprone-macro-parentheses) */

struct node *node_create(struct job *job, enum node_kind kind, const struct name *name,
                         uint32_t place);

/* The copy shares its children with the original, and has no siblings. */
struct node *node_copy(struct job *job, const struct node *node);

/* The copy shares nothing but symbols with the original. */
struct node *node_clone(struct job *job, const struct node *node);

/* Fails for a tree that grows so high that a walk over it could overflow the stack. */
void node_append(struct job *job, struct node *parent, struct node *child);
void node_prepend(struct node *parent, struct node *child);

/* Moves the children of `from` into `parent`, behind the child `after`, or first if that is NULL.
 */
void node_splice(struct node *parent, struct node *after, const struct node *from);
void node_remove(struct node *parent, struct node *child);

/* Makes `node` into `other`, wherever it stands. */
void node_replace(struct node *node, const struct node *other);

/* Makes `node` into a call of `function` with what it was as the argument. */
void node_wrap(struct job *job, struct node *node, const struct name *function);

/* Removes each child that `is_unwanted` picks. */
void node_filter(struct node *parent, bool (*is_unwanted)(const struct node *child));

/* The child with that index, or NULL. */
struct node *node_child(const struct node *parent, size_t index);

/* The first child of that kind, or NULL. */
struct node *node_find(const struct node *parent, enum node_kind kind);
size_t node_count(const struct node *parent, enum node_kind kind);
size_t node_count_children(const struct node *parent);

/* The entry of a declaration's layout with that name, or NULL. */
struct node *node_find_layout(const struct node *declaration, const char *name);

/* Visits each node, after its children. */
void node_walk(struct node *node, void (*visit)(void *context, struct node *node), void *context);

#endif
