/* A frame as a Graphviz graph. A buffer gets a new node each time that a pass writes it, so the
 * graph runs one way, and shows which result each pass reads. */
#include "plan/print/print.h"
#include "plan/print/words.h"

struct graph {
    struct strbuf *out;
    struct map versions; /* of int: the node that holds each buffer's latest contents */
    int node_count;
};

static int add_node(struct graph *graph, const char *label, const char *style)
{
    strbuf_printf(graph->out, "  n%d [label=\"", ++graph->node_count);
    for (; *label; label++) {
        if (*label == '"' || *label == '\\')
            strbuf_add_char(graph->out, '\\');
        if (*label == '&')
            strbuf_add(graph->out, STR("&amp;"));
        else
            strbuf_add_char(graph->out, (unsigned char)*label < ' ' ? '?' : *label);
    }
    strbuf_printf(graph->out, "\"%s];\n", style);
    return graph->node_count;
}

static int add_version(struct graph *graph, const char *buffer)
{
    struct arena *arena = graph->out->arena;
    int *node = NEW(arena, int);
    *node = add_node(graph, buffer, "");
    map_put(arena, &graph->versions, str_from(buffer), node);
    return *node;
}

static void add_step(struct graph *graph, const struct plan *plan, const struct step *step)
{
    struct arena *arena = graph->out->arena;
    const name_list reads = step_reads(arena, plan, step);
    const name_list writes = step_writes(arena, plan, step);
    const int node = step_program(step)
                         ? add_node(graph, step_program(step)->name, ", shape=box, style=filled")
                         : add_node(graph, step_kind_name(step->kind), ", shape=plain");

    for (size_t i = 0; i < reads.count; i++) {
        const int *known = map_get(&graph->versions, str_from(reads.items[i]));
        const int source = known ? *known : add_version(graph, reads.items[i]);
        strbuf_printf(graph->out, "  n%d -> n%d;\n", source, node);
    }
    for (size_t i = 0; i < writes.count; i++) {
        const int *before = map_get(&graph->versions, str_from(writes.items[i]));
        const int result = add_version(graph, writes.items[i]);
        strbuf_printf(graph->out, "  n%d -> n%d;\n", node, result);
        if (before && step->kind == STEP_GEOMETRY)
            strbuf_printf(graph->out, "  n%d -> n%d [style=dotted];\n", *before, result);
    }
}

void plan_print_dot(struct strbuf *out, const struct plan *plan)
{
    struct graph graph = {.out = out};
    strbuf_printf(out, "digraph frame {\n  node [fontname=\"sans-serif\", fontsize=10];\n");

    const struct plan_program *last = NULL;
    const step_list *lists[] = {&plan->setup, &plan->frame};
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        VEC_EACH(const struct step, step, lists[i]) {
            const bool repeats = step_program(step) && step_program(step) == last;
            if (step->kind == STEP_CLEAR || step->kind == STEP_BARRIER || repeats)
                continue;

            add_step(&graph, plan, step);
            last = step_program(step);
        }
    }
    strbuf_printf(out, "}\n");
}
