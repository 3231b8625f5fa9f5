/* Which scene the client shows, where it looks from, and what it leaves out of a view. */
#ifndef CLIENT_SCENE_VIEW_H
#define CLIENT_SCENE_VIEW_H

#include <stddef.h>
#include <stdint.h>

/* The names of the scenes; NULL past the end. */
const char *client_scene_name(size_t index);

/* Angles are in degrees, as in the game: yaw 0 looks to +z and 90 to -x; pitch 90 looks down. */
struct client_view {
    double position[3];
    float yaw;
    float pitch;
    int64_t ticks; /* the world's clock */
    float rain;    /* 0 to 1 */
};

/* What the terrain leaves out of a view. All give the same picture. */
enum culling {
    CULLING_OCCLUSION, /* also what the ground hides */
    CULLING_FRUSTUM,   /* what is outside the view's planes, or faces away */
    CULLING_OFF,
};

#endif
