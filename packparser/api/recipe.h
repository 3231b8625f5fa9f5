/* All that it takes to open a pack again, on any thread, whatever happens to the first. */
#ifndef PACKPARSER_API_RECIPE_H
#define PACKPARSER_API_RECIPE_H

#include "packparser/front_end/pack.h"

struct pack_recipe;

const struct pack_recipe *pack_recipe(struct arena *arena, const fv_pack *pack);
fv_pack *pack_from_recipe(const struct pack_recipe *recipe, fv_diagnostics *diagnostics);

#endif
