/* Which sections, and which of their faces, a view may see. */
#ifndef CLIENT_DRAW_CULLING_H
#define CLIENT_DRAW_CULLING_H

#include "client/world/blocks.h"

/* `corner` is the section's lowest, relative to the camera. */
bool section_is_visible(const fv_view *view, const float corner[3]);
bool facing_is_visible(const fv_view *view, const float corner[3], enum face facing);

#endif
