#include "packparser/iris/format/macros.h"

#include "base/text.h"
#include "packparser/iris/format/biomes.h"
#include "packparser/iris/format/geometry_programs.h"

#define X(name) #name,
static const char *const RENDER_STAGE_NAMES[] = {RENDER_STAGES(X) NULL};
#undef X

static const char *const FAR_MATERIALS[] = {
    "unknown", "leaves",    "stone", "wood",        "metal",      "dirt",
    "lava",    "deepslate", "snow",  "sand",        "terracotta", "nether_stone",
    "water",   "grass",     "air",   "illuminated", NULL,
};
static const char *const PRECIPITATIONS[] = {"none", "rain", "snow", NULL};
static const char *const COLOR_SPACES[] = {
    "srgb", "dci_p3", "display_p3", "rec2020", "adobe_rgb", NULL,
};

const struct standard_macro STANDARD_MACROS[] = {
    {"MC_VERSION", "12111"},
    /* Packs work around faults of 1.10.5 and before, and of 1.10.7, which this loader lacks. */
    {"IRIS_VERSION", "11006"},
    {"IS_IRIS", "1"},
    {"IRIS_HAS_TRANSLUCENCY_SORTING", "1"},
    {"IRIS_TAG_SUPPORT", "2"},
    {"MAX_COLOR_BUFFERS", "32"},
    {"MC_HAND_DEPTH", "0.125"},
    {"MC_MIPMAP_LEVEL", "4"},
    {"MC_NORMAL_MAP", "1"},
    {"MC_SPECULAR_MAP", "1"},
    {"MC_RENDER_QUALITY", "1.0"},
    {"MC_SHADOW_QUALITY", "1.0"},
    {"MC_TEXTURE_FORMAT_LAB_PBR", "1", .condition = MACRO_LAB_PBR},
    {"MC_TEXTURE_FORMAT_LAB_PBR_1_3", "1", .condition = MACRO_LAB_PBR},
    {"DISTANT_HORIZONS", "1", .condition = MACRO_DISTANT_HORIZONS},
    {"VOXY", "2", .condition = MACRO_VOXY},
    {"MC_RENDER_STAGE_", .members = RENDER_STAGE_NAMES},
    {"DH_BLOCK_", .members = FAR_MATERIALS},
    {"BIOME_", .members = BIOME_NAMES},
    {"CAT_", .members = BIOME_CATEGORIES},
    {"PPT_", .members = PRECIPITATIONS},
    {"COLOR_SPACE_", .members = COLOR_SPACES, .condition = MACRO_COLOR_CORRECTION},
    {0},
};

static void define_family(struct arena *arena, struct glsl_macros *macros,
                          const struct standard_macro *family)
{
    for (int i = 0; family->members[i]; i++) {
        const char *member = text_upper(arena, str_from(family->members[i]));
        glsl_macros_define(macros, str_from(str_format(arena, "%s%s", family->name, member)),
                           str_from(str_format(arena, "%d", i)));
    }
}

void macros_define_standard(struct arena *arena, struct glsl_macros *macros,
                            enum macro_condition condition)
{
    for (const struct standard_macro *macro = STANDARD_MACROS; macro->name; macro++) {
        if (macro->condition != condition)
            continue;

        if (macro->members)
            define_family(arena, macros, macro);
        else
            glsl_macros_define(macros, str_from(macro->name), str_from(macro->value));
    }
}
