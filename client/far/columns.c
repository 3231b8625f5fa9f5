#include "client/far/columns.h"

#include "client/support/support.h"
#include "client/world/features.h"

#include <math.h>

enum {
    TRUNKS_UP_TO = 1, /* the coarsest level that has them */
    CROWNS_UP_TO = 2, /* beyond it a wood is a raised floor of leaves */
    SHADE_OF_CROWN = 2,
};

static int clamp_light(int level)
{
    return level < 0 ? 0 : level > MAX_LIGHT ? MAX_LIGHT : level;
}

/* Sky light dims by a level a block in water, and the light of lava by as much above it. */
static uint8_t light_on(const struct land *land, int height)
{
    const bool has_sky = land->fluid != BLOCK_LAVA;
    const int sky = has_sky ? clamp_light(MAX_LIGHT - (land->fluid_level - height)) : 0;
    const int block =
        land->fluid == BLOCK_LAVA ? clamp_light(MAX_LIGHT - (height - land->fluid_level)) : 0;
    return (uint8_t)(16 * block + sky);
}

static struct slab slab_of(const struct land *land, int low, int high, enum block block)
{
    return (struct slab){.low = low, .high = high, .block = block, .light = light_on(land, high)};
}

static void sample_land(struct column *column, const struct landscape *landscape, int x, int z)
{
    const struct land land = land_at(landscape, x, z);
    const bool is_flooded = land.fluid_level > land.ground;
    struct slab *slabs = column->slabs;
    *column = (struct column){0};
    tints_at(landscape, x, z, column->tints);

    slabs[SLAB_GROUND] = slab_of(&land, land.void_below, land.ground, land.surface);
    if (is_flooded && land.fluid == BLOCK_WATER)
        slabs[SLAB_WATER] = slab_of(&land, land.ground, land.fluid_level, land.fluid);
    else if (is_flooded)
        slabs[SLAB_GROUND] = slab_of(&land, land.void_below, land.fluid_level, land.fluid);
    if (land.open_space < WORLD_HEIGHT)
        slabs[SLAB_COVER] = slab_of(&land, land.open_space, WORLD_HEIGHT, land.rock);
}

static void raise_wood(struct column *column, const struct landscape *landscape, int x, int z)
{
    struct tree_outline tree;
    struct slab *ground = &column->slabs[SLAB_GROUND];
    if (column->slabs[SLAB_WATER].high > 0 ||
        !wild_tree_outline(landscape, divide_down(x, PLOT_SIZE), divide_down(z, PLOT_SIZE), &tree))
        return;

    ground->high += 2 * (tree.top - tree.ground) / 3;
    ground->high = ground->high < WORLD_HEIGHT ? ground->high : WORLD_HEIGHT - 1;
    ground->block = tree.leaves;
}

/* `distance` is from the trunk to the middle of the column. */
static void add_crown(struct column *column, const struct tree_outline *tree, float distance)
{
    struct slab *ground = &column->slabs[SLAB_GROUND];
    struct slab *cover = &column->slabs[SLAB_COVER];
    const float outwards = distance / tree->radius;
    const float fall = tree->is_pointed ? 0.8f * outwards : 0.5f * outwards * outwards;
    const int top = tree->top - (int)(fall * (float)(tree->top - tree->underside));
    if (outwards > 1 || top <= cover->high || top <= tree->underside)
        return;

    const uint8_t light = cover->high > 0 ? cover->light : ground->light;
    *cover =
        (struct slab){.low = tree->underside, .high = top, .block = tree->leaves, .light = light};
    ground->light = light % 16 > SHADE_OF_CROWN ? light - SHADE_OF_CROWN : light;
}

static void plant_tree(struct columns *columns, struct tile_place place,
                       const struct tree_outline *tree)
{
    const int cell = 1 << place.level;
    const int trunk_x = divide_down(tree->x - place.x, cell) + 1;
    const int trunk_z = divide_down(tree->z - place.z, cell) + 1;
    const int reach = (int)tree->radius / cell + 1;

    for (int z = trunk_z - reach; z <= trunk_z + reach; z++) {
        for (int x = trunk_x - reach; x <= trunk_x + reach; x++) {
            if (x < 0 || z < 0 || x > TILE_CELLS + 1 || z > TILE_CELLS + 1)
                continue;

            struct column *column = &columns->at[z][x];
            const bool holds_trunk = x == trunk_x && z == trunk_z;
            const float east = (float)(place.x + x * cell - tree->x) - (float)(cell + 1) / 2;
            const float south = (float)(place.z + z * cell - tree->z) - (float)(cell + 1) / 2;
            add_crown(column, tree, holds_trunk ? 0 : hypotf(east, south));

            const struct slab *ground = &column->slabs[SLAB_GROUND];
            if (holds_trunk && place.level <= TRUNKS_UP_TO)
                column->slabs[SLAB_TRUNK] = (struct slab){.low = ground->high,
                                                          .high = tree->underside,
                                                          .block = tree->log,
                                                          .light = ground->light};
        }
    }
}

static void plant_trees(struct columns *columns, const struct landscape *landscape,
                        struct tile_place place)
{
    const int margin = (1 << place.level) + TREE_REACH;
    const int size = tile_size(place.level);
    for (int z = divide_down(place.z - margin, PLOT_SIZE); z * PLOT_SIZE < place.z + size + margin;
         z++) {
        for (int x = divide_down(place.x - margin, PLOT_SIZE);
             x * PLOT_SIZE < place.x + size + margin; x++) {
            struct tree_outline tree;
            if (wild_tree_outline(landscape, x, z, &tree))
                plant_tree(columns, place, &tree);
        }
    }
}

void columns_sample(struct columns *columns, const struct landscape *landscape,
                    struct tile_place place)
{
    const int cell = 1 << place.level;
    const bool has_trees = landscape->realm == REALM_OVERWORLD;
    for (int row = 0; row < TILE_CELLS + 2; row++) {
        for (int index = 0; index < TILE_CELLS + 2; index++) {
            const int x = place.x + index * cell - cell / 2;
            const int z = place.z + row * cell - cell / 2;
            sample_land(&columns->at[row][index], landscape, x, z);
            if (has_trees && place.level > CROWNS_UP_TO)
                raise_wood(&columns->at[row][index], landscape, x, z);
        }
    }
    if (has_trees && place.level <= CROWNS_UP_TO)
        plant_trees(columns, landscape, place);
}

void columns_level_up(struct columns *columns, const struct landscape *landscape,
                      struct tile_place place, int x, int z)
{
    const int cell = 1 << place.level;
    struct slab *ground = &columns->at[z + 1][x + 1].slabs[SLAB_GROUND];
    for (int i = 0; i < cell * cell && ground->high > ground->low; i++) {
        const struct land land =
            land_at(landscape, place.x + x * cell + i % cell, place.z + z * cell + i / cell);
        ground->high = land.ground > ground->high ? land.ground : ground->high;
    }
}
