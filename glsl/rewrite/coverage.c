/* Proves that a full-screen program draws every pixel, so that what was there before cannot show.
 * Where it cannot tell, it says no: that costs a clear or a copy, never the picture. */
#include "glsl/rewrite/unit.h"

/* The ways in which packs spell the whole screen, once the fixed-function names are replaced. */
static const char *const WHOLE_SCREEN[] = {
    "fv_transform()",
    "*(fv_model_view_projection(),fv_vertex())",
    "*(*(fv_Projection,fv_model_view()),fv_vertex())",
    "*(fv_Projection,*(fv_model_view(),fv_vertex()))",
    "vec4(-(*(xy(fv_vertex()),2),1),0,1)",
    "vec4(-(*(xy(fv_model_position()),2),1),0,1)",
};

enum {
    TALLEST_SPELLING = 8
};

struct survey {
    int position_uses;
    bool skips; /* pixels, or the statement that places the corners */
};

/* Prefix notation, in which only built-in and library names can match the table. */
static void spell(struct strbuf *text, const struct node *node)
{
    double number;
    if (node->kind == NODE_PARENTHESES) {
        spell(text, node->first);
        return;
    }
    if (node->kind == NODE_LITERAL && str_to_double(node->name->text, &number))
        strbuf_printf(text, "%.17g", number);
    else if (!node->name || (node->symbol && node->symbol->origin == ORIGIN_PACK))
        strbuf_add_char(text, '?');
    else
        strbuf_add(text, node->symbol ? node->symbol->name->text : node->name->text);

    if (node->kind == NODE_NAME || node->kind == NODE_LITERAL)
        return;
    strbuf_add_char(text, '(');
    NODE_EACH(child, node)
    {
        spell(text, child);
        strbuf_add(text, child->next ? STR(",") : STR(""));
    }
    strbuf_add_char(text, ')');
}

static bool is_named(const struct node *node, enum node_kind kind, const char *name)
{
    return node->kind == kind && node->name && str_is(node->name->text, name);
}

static bool places_whole_screen(const struct unit *unit, const struct node *statement)
{
    const struct node *assignment = statement->first;
    if (statement->kind != NODE_EXPRESSION || !is_named(assignment, NODE_ASSIGN, "=") ||
        !is_named(assignment->first, NODE_NAME, "gl_Position") ||
        assignment->height > TALLEST_SPELLING)
        return false;

    struct strbuf text = {.arena = unit->job->arena};
    spell(&text, assignment->last);
    for (size_t i = 0; i < COUNT_OF(WHOLE_SCREEN); i++) {
        if (str_is(strbuf_text(&text), WHOLE_SCREEN[i]))
            return true;
    }
    return false;
}

static void survey_node(void *context, struct node *node)
{
    struct survey *survey = context;
    survey->position_uses += is_named(node, NODE_NAME, "gl_Position");
    survey->skips |= is_named(node, NODE_JUMP, "discard") ||
                     is_named(node, NODE_NAME, "gl_SampleMask") ||
                     is_named(node, NODE_NAME, "gl_CullDistance");
}

static void survey_global(void *context, struct node *global)
{
    if (unit_is_printed(global))
        node_walk(global, survey_node, context);
}

static void find_return(void *context, struct node *node)
{
    ((struct survey *)context)->skips |= is_named(node, NODE_JUMP, "return");
}

void unit_find_coverage(struct unit *unit)
{
    if (unit->request->role != GLSL_ROLE_SCREEN)
        return;

    struct survey survey = {0};
    unit_each_global(unit, survey_global, &survey);
    if (unit->kind == FV_STAGE_FRAGMENT)
        unit->stage->covers = !survey.skips;
    if (unit->kind != FV_STAGE_VERTEX || survey.position_uses != 1)
        return;

    NODE_EACH(statement, unit->main->declaration->last)
    {
        node_walk(statement, find_return, &survey);
        unit->stage->covers |= !survey.skips && places_whole_screen(unit, statement);
    }
}
