/* What the files of this folder share while they plan a frame. */
#ifndef PACKPARSER_IRIS_PLAN_PLANNER_H
#define PACKPARSER_IRIS_PLAN_PLANNER_H

#include "packparser/iris/plan/frame.h"

/* A colortex or shadowcolor is a ping-pong buffer: passes read one texture and write the other. */
struct buffer_pair {
    const struct color_buffer *buffer;
    int textures[2];
    bool flipped;
    bool flipped_in_group; /* which ends a custom texture's claim to its name */
    bool mipmapped[2];     /* earlier in this frame; Iris then samples the levels until it ends */
};

struct planner {
    struct arena *arena;
    const struct program_table *table;
    struct reporter *reporter;
    struct plan *plan;
    step_list *steps;    /* that are being added to */
    struct map programs; /* of const struct plan_program, by name */

    struct buffer_pair colors[COLOR_BUFFER_COUNT];
    struct buffer_pair shadow_colors[SHADOW_COLOR_COUNT];
    int depths[3];
    int far_depths[FAR_DEPTH_COUNT]; /* NO_TEXTURE without far terrain */
    int shadow_depths[SHADOW_DEPTH_COUNT];
    int center_depth;
    int noise;            /* NO_TEXTURE until a program asks for it */
    int *custom_textures; /* as in the table */
    int *custom_images;
};

static inline int main_texture(const struct buffer_pair *pair)
{
    return pair->textures[pair->flipped];
}

static inline int alt_texture(const struct buffer_pair *pair)
{
    return pair->textures[!pair->flipped];
}

/* textures.c */
void add_textures(struct planner *planner);
int noise_texture(struct planner *planner);
int *textures_behind_names(const struct planner *planner);

/* bindings.c */
struct bindings bind_program(struct planner *planner, const struct program *program,
                             enum step_kind kind);
bool pack_reads_shadows(const struct plan *plan);

/* geometry.c */
void add_shadow_geometry(struct planner *planner);
void add_opaque_geometry(struct planner *planner);
void add_translucent_geometry(struct planner *planner);
void check_target_sizes(struct planner *planner, const struct program *program,
                        const struct plan_target *target);

/* far_terrain.c: each adds whatever belongs at that point of the frame. */
void add_far_setup(struct planner *planner);
void add_far_shadow(struct planner *planner, fv_geometry kind);
void add_far_before_terrain(struct planner *planner);
void add_far_after_terrain(struct planner *planner);
void add_far_before_water(struct planner *planner);
struct far_rules far_rules_from(const struct far_terrain *far);

/* steps.c */
void add_step(struct planner *planner, struct step step);
void add_clear(struct planner *planner, struct clear_step clear);
void add_depth_clear(struct planner *planner, int texture);
void add_copy(struct planner *planner, int from, int to);
void add_screen_step(struct planner *planner, const struct program *program,
                     struct plan_target target);
void add_geometry_step(struct planner *planner, const struct program *program,
                       struct geometry_step geometry);
void add_dispatch(struct planner *planner, const struct program *program, bool concurrent);
void add_mipmap(struct planner *planner, struct buffer_pair *pair);
void add_group(struct planner *planner, enum group group);
struct buffer_pair *pairs_of(struct planner *planner, enum group group);

/* The program's targets, in the texture that `side` picks. They blend as `usual` by default. */
struct plan_target program_target(struct planner *planner, const struct program *program,
                                  int (*side)(const struct buffer_pair *), struct blend usual);

/* rules.c */
struct world_rules world_rules_from(const struct planner *planner, bool has_shadows);

#endif
