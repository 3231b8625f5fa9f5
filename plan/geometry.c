#include "plan/geometry.h"

const struct geometry_program GEOMETRY_PROGRAMS[] = {
    {"shadow", NULL},
    {"shadow_solid", "shadow"},
    {"shadow_cutout", "shadow"},
    {"shadow_water", "shadow"},
    {"shadow_entities", "shadow"},
    {"shadow_lightning", "shadow_entities"},
    {"shadow_block", "shadow"},
    {"gbuffers_basic", NULL},
    {"gbuffers_line", "gbuffers_basic"},
    {"gbuffers_textured", "gbuffers_basic"},
    {"gbuffers_textured_lit", "gbuffers_textured"},
    {"gbuffers_skybasic", "gbuffers_basic"},
    {"gbuffers_skytextured", "gbuffers_textured"},
    {"gbuffers_clouds", "gbuffers_textured"},
    {"gbuffers_terrain", "gbuffers_textured_lit"},
    {"gbuffers_terrain_solid", "gbuffers_terrain"},
    {"gbuffers_terrain_cutout", "gbuffers_terrain"},
    {"gbuffers_damagedblock", "gbuffers_terrain"},
    {"gbuffers_block", "gbuffers_terrain"},
    {"gbuffers_block_translucent", "gbuffers_block"},
    {"gbuffers_beaconbeam", "gbuffers_textured"},
    {"gbuffers_entities", "gbuffers_textured_lit"},
    {"gbuffers_entities_translucent", "gbuffers_entities"},
    {"gbuffers_lightning", "gbuffers_entities"},
    {"gbuffers_particles", "gbuffers_textured_lit"},
    {"gbuffers_particles_translucent", "gbuffers_particles"},
    {"gbuffers_armor_glint", "gbuffers_textured"},
    {"gbuffers_spidereyes", "gbuffers_textured"},
    {"gbuffers_hand", "gbuffers_textured_lit"},
    {"gbuffers_hand_water", "gbuffers_hand"},
    {"gbuffers_weather", "gbuffers_textured_lit"},
    {"gbuffers_water", "gbuffers_terrain"},
    {"dh_terrain", NULL},
    {"dh_water", "dh_terrain"},
    {"dh_shadow", NULL},
    {0},
};

const struct geometry_program *geometry_program_named(struct str name)
{
    for (const struct geometry_program *program = GEOMETRY_PROGRAMS; program->name; program++) {
        if (str_is(name, program->name))
            return program;
    }
    return NULL;
}

static const struct blend OPAQUE = {0};
static const struct blend OVER = {
    true, {BLEND_SRC_ALPHA, BLEND_ONE_MINUS_SRC_ALPHA, BLEND_ONE, BLEND_ONE_MINUS_SRC_ALPHA}};
static const struct blend OVER_SKY = {
    true, {BLEND_SRC_ALPHA, BLEND_ONE_MINUS_SRC_ALPHA, BLEND_ONE, BLEND_ZERO}};
static const struct blend GLOW = {true, {BLEND_SRC_ALPHA, BLEND_ONE, BLEND_ONE, BLEND_ZERO}};
static const struct blend EYES = {true, {BLEND_SRC_ALPHA, BLEND_ONE, BLEND_ZERO, BLEND_ONE}};
static const struct blend FLASH = {true, {BLEND_SRC_ALPHA, BLEND_ONE, BLEND_SRC_ALPHA, BLEND_ONE}};
static const struct blend SHEEN = {true, {BLEND_SRC_COLOR, BLEND_ONE, BLEND_ZERO, BLEND_ONE}};
static const struct blend CRACKS = {true,
                                    {BLEND_DST_COLOR, BLEND_SRC_COLOR, BLEND_ONE, BLEND_ZERO}};

#define NO_TEST (-1.0f)
#define NOT_ZERO 0.0001f
#define CUTOUT 0.1f

enum {
    TEXTURED = GEOMETRY_TEXTURED,
    TERRAIN = GEOMETRY_TEXTURED | GEOMETRY_TERRAIN,
    SKY = GEOMETRY_TWO_SIDED | GEOMETRY_NO_DEPTH_WRITE,
    SHEET = GEOMETRY_TEXTURED | GEOMETRY_TWO_SIDED,
    DECAL = GEOMETRY_TEXTURED | GEOMETRY_NO_DEPTH_WRITE | GEOMETRY_DECAL,
};

/* Iris reports cutout terrain as TERRAIN_SOLID, and packs that voxelise count on it. */
/* clang-format off */
const struct geometry_kind GEOMETRY_KINDS[GEOMETRY_COUNT] = {
    [FV_GEOMETRY_SKY] = {"sky", {"gbuffers_skybasic"},
        "stand_in/sky", RENDER_STAGE_SKY, NO_TEST, &OPAQUE, SKY},
    [FV_GEOMETRY_SUNSET] = {"sunset", {"gbuffers_skybasic"},
        "stand_in/plain", RENDER_STAGE_SUNSET, NOT_ZERO, &OVER_SKY, SKY},
    [FV_GEOMETRY_SKY_TEXTURE] = {"sky texture", {"gbuffers_skytextured"},
        "stand_in/plain", RENDER_STAGE_CUSTOM_SKY, NO_TEST, &OVER_SKY, SKY | TEXTURED},
    [FV_GEOMETRY_SUN] = {"sun", {"gbuffers_skytextured"},
        "stand_in/plain", RENDER_STAGE_SUN, NO_TEST, &GLOW, SKY | TEXTURED},
    [FV_GEOMETRY_MOON] = {"moon", {"gbuffers_skytextured"},
        "stand_in/plain", RENDER_STAGE_MOON, NO_TEST, &GLOW, SKY | TEXTURED},
    [FV_GEOMETRY_STARS] = {"stars", {"gbuffers_skybasic"},
        "stand_in/plain", RENDER_STAGE_STARS, NO_TEST, &GLOW, SKY},
    [FV_GEOMETRY_VOID] = {"void", {"gbuffers_skybasic"},
        "stand_in/sky", RENDER_STAGE_VOID, NO_TEST, &OPAQUE, SKY},
    [FV_GEOMETRY_TERRAIN_SOLID] = {"solid terrain", {"gbuffers_terrain_solid", "shadow_solid"},
        "stand_in/lit", RENDER_STAGE_TERRAIN_SOLID, NO_TEST, &OPAQUE, TERRAIN},
    [FV_GEOMETRY_TERRAIN_CUTOUT] = {"cutout terrain", {"gbuffers_terrain_cutout", "shadow_cutout"},
        "stand_in/lit", RENDER_STAGE_TERRAIN_SOLID, CUTOUT, &OPAQUE, TERRAIN},
    [FV_GEOMETRY_TERRAIN_TRANSLUCENT] = {"translucent terrain", {"gbuffers_water", "shadow_water"},
        "stand_in/lit", RENDER_STAGE_TERRAIN_TRANSLUCENT, NO_TEST, &OVER, TERRAIN},
    [FV_GEOMETRY_ENTITIES] = {"entities", {"gbuffers_entities", "shadow_entities"},
        "stand_in/model", RENDER_STAGE_ENTITIES, CUTOUT, &OPAQUE, SHEET},
    [FV_GEOMETRY_ENTITIES_TRANSLUCENT] = {"translucent entities",
        {"gbuffers_entities_translucent", "shadow_entities"},
        "stand_in/model", RENDER_STAGE_ENTITIES, CUTOUT, &OVER, SHEET},
    [FV_GEOMETRY_PLAYER] = {"player", {NULL, "shadow_entities"},
        "stand_in/model", RENDER_STAGE_ENTITIES, CUTOUT, &OPAQUE, SHEET},
    [FV_GEOMETRY_ENTITY_EYES] = {"entity eyes", {"gbuffers_spidereyes"},
        "stand_in/plain", RENDER_STAGE_ENTITIES, NOT_ZERO, &EYES, DECAL},
    [FV_GEOMETRY_GLINT] = {"glint", {"gbuffers_armor_glint"},
        "stand_in/plain", RENDER_STAGE_ENTITIES, NOT_ZERO, &SHEEN, DECAL | SHEET},
    [FV_GEOMETRY_LIGHTNING] = {"lightning", {"gbuffers_lightning", "shadow_lightning"},
        "stand_in/plain", RENDER_STAGE_ENTITIES, NO_TEST, &FLASH, 0},
    [FV_GEOMETRY_LEASH] = {"leash", {"gbuffers_basic", "shadow"},
        "stand_in/lit", RENDER_STAGE_ENTITIES, NO_TEST, &OPAQUE, GEOMETRY_TWO_SIDED},
    [FV_GEOMETRY_BLOCK_ENTITIES] = {"block entities", {"gbuffers_block", "shadow_block"},
        "stand_in/model", RENDER_STAGE_BLOCK_ENTITIES, CUTOUT, &OPAQUE, TEXTURED},
    [FV_GEOMETRY_BLOCK_ENTITIES_LUMINOUS] = {"luminous block entities",
        {"gbuffers_block", "shadow_block"},
        "stand_in/model", RENDER_STAGE_BLOCK_ENTITIES, CUTOUT, &OPAQUE, TEXTURED},
    [FV_GEOMETRY_BLOCK_ENTITIES_TRANSLUCENT] = {"translucent block entities",
        {"gbuffers_block_translucent", "shadow_block"},
        "stand_in/model", RENDER_STAGE_BLOCK_ENTITIES, CUTOUT, &OVER, SHEET},
    [FV_GEOMETRY_BEACON_BEAM] = {"beacon beam", {"gbuffers_beaconbeam", "shadow_entities"},
        "stand_in/plain", RENDER_STAGE_BLOCK_ENTITIES, NO_TEST, &OVER,
        TEXTURED | GEOMETRY_NO_DEPTH_WRITE},
    [FV_GEOMETRY_DAMAGED_BLOCK] = {"damaged block", {"gbuffers_damagedblock"},
        "stand_in/plain", RENDER_STAGE_DESTROY, CUTOUT, &CRACKS, DECAL},
    [FV_GEOMETRY_OUTLINE] = {"outline", {"gbuffers_line"},
        "stand_in/plain", RENDER_STAGE_OUTLINE, NO_TEST, &OVER,
        GEOMETRY_LINES | GEOMETRY_TWO_SIDED},
    [FV_GEOMETRY_PARTICLES] = {"particles", {"gbuffers_particles"},
        "stand_in/lit", RENDER_STAGE_PARTICLES, CUTOUT, &OPAQUE, SHEET},
    [FV_GEOMETRY_PARTICLES_TRANSLUCENT] = {"translucent particles",
        {"gbuffers_particles_translucent"},
        "stand_in/lit", RENDER_STAGE_PARTICLES, CUTOUT, &OVER, SHEET},
    [FV_GEOMETRY_CLOUDS] = {"clouds", {"gbuffers_clouds"},
        "stand_in/clouds", RENDER_STAGE_CLOUDS, CUTOUT, &OVER, TEXTURED},
    [FV_GEOMETRY_WEATHER] = {"weather", {"gbuffers_weather"},
        "stand_in/lit", RENDER_STAGE_RAIN_SNOW, CUTOUT, &OVER, SHEET | GEOMETRY_NO_DEPTH_WRITE},
    [FV_GEOMETRY_WORLD_BORDER] = {"world border", {"gbuffers_textured"},
        "stand_in/plain", RENDER_STAGE_WORLD_BORDER, NOT_ZERO, &GLOW, SHEET},
    [FV_GEOMETRY_HAND] = {"hand", {"gbuffers_hand"},
        "stand_in/model", RENDER_STAGE_HAND_SOLID, CUTOUT, &OPAQUE, TEXTURED | GEOMETRY_HAND},
    [FV_GEOMETRY_HAND_TRANSLUCENT] = {"translucent hand", {"gbuffers_hand_water"},
        "stand_in/model", RENDER_STAGE_HAND_TRANSLUCENT, CUTOUT, &OVER, TEXTURED | GEOMETRY_HAND},
    [FV_GEOMETRY_FAR_TERRAIN] = {"far terrain", {"dh_terrain", "dh_shadow"},
        "far/terrain", RENDER_STAGE_TERRAIN_SOLID, NO_TEST, &OPAQUE, GEOMETRY_FAR},
    [FV_GEOMETRY_FAR_WATER] = {"far water", {"dh_water", "dh_shadow"},
        "far/terrain", RENDER_STAGE_TERRAIN_TRANSLUCENT, NO_TEST, &OVER,
        GEOMETRY_FAR | GEOMETRY_TWO_SIDED},
};
/* clang-format on */
