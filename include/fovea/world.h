/* The state of the host's world in one frame, from which every built-in uniform follows. */
#ifndef FOVEA_WORLD_H
#define FOVEA_WORLD_H

#include <fovea/common.h>

/* Matrices are column-major, as GL has them. */
typedef struct fv_camera {
    double position[3];
    float view[16];        /* rotation, and bobbing if any; the position is not in it */
    float projection[16];  /* the game's planes are at 0.05 and max(4 * render_distance, 2048) */
    float render_distance; /* in blocks */
    bool third_person;
    float far_distance; /* how far the far terrain reaches, in blocks; the default is 2048 */
    FV_RESERVED(16);
} fv_camera;

typedef struct fv_time {
    int64_t ticks;       /* since the world began: 24000 a day, and 6000 is the first noon */
    float tick_fraction; /* the time since the last tick, from 0 to 1 */
    float frame_seconds; /* since the previous frame */
    int64_t local_clock; /* the wall clock: seconds since 1970 in the player's time zone */
    FV_RESERVED(4);
} fv_time;

typedef enum fv_fog_mode {
    FV_FOG_LINEAR,
    FV_FOG_EXP2,
} fv_fog_mode;

typedef struct fv_sky {
    float color[3];
    float fog_color[3];
    /* In blocks. Leave both zero to get the game's fog for the dimension, the rain and the medium,
     * which is what packs are made for. */
    float fog_start;
    float fog_end;
    float fog_density;
    fv_fog_mode fog_mode;
    bool fog_is_cylinder; /* of a range that the host gives */
    float cloud_height;   /* the default is 192.33 */
    float rain;           /* 0 to 1 */
    float thunder;        /* 0 to 1 */
    bool has_lightning;
    double lightning_position[3];
    float end_flash;              /* 0 to 1 */
    float end_flash_direction[3]; /* in the End, the default is a point low in the sky */
    FV_RESERVED(8);
} fv_sky;

typedef struct fv_biome {
    const char *name;     /* such as "minecraft:plains", the default */
    const char *category; /* such as "plains", the default: a CAT_ macro's name in lower case */
    int precipitation;    /* 0 none, 1 rain, 2 snow */
    float temperature;
    float rainfall;
    FV_RESERVED(4);
} fv_biome;

/* Leave it zero to get the game's values for the pipeline's dimension. */
typedef struct fv_dimension {
    int min_y;
    int height;
    int logical_height;
    int sea_level;
    float ambient_light;
    bool has_ceiling;
    bool has_skylight;
    FV_RESERVED(4);
} fv_dimension;

typedef enum fv_medium {
    FV_MEDIUM_AIR,
    FV_MEDIUM_WATER,
    FV_MEDIUM_LAVA,
    FV_MEDIUM_POWDER_SNOW,
} fv_medium;

typedef enum fv_player_flag {
    FV_PLAYER_SNEAKING = 1 << 0,
    FV_PLAYER_SPRINTING = 1 << 1,
    FV_PLAYER_HURT = 1 << 2,
    FV_PLAYER_INVISIBLE = 1 << 3,
    FV_PLAYER_BURNING = 1 << 4,
    FV_PLAYER_ON_GROUND = 1 << 5,
    FV_PLAYER_SPECTATOR = 1 << 6,
    FV_PLAYER_LEFT_HANDED = 1 << 7,
    FV_PLAYER_RIDING = 1 << 8,
    FV_PLAYER_SWIMMING = 1 << 9,
    FV_PLAYER_FEET_IN_WATER = 1 << 10,
    FV_PLAYER_GLIDING = 1 << 11,
    FV_PLAYER_VEHICLE_IN_WATER = 1 << 12,
    FV_PLAYER_SELECTS_BLOCK = 1 << 13,
    FV_PLAYER_HIDES_GUI = 1 << 14,
} fv_player_flag;

/* Ids come from fv_pipeline_block_id and its siblings. */
typedef struct fv_player {
    uint32_t flags;           /* fv_player_flag bits */
    fv_medium medium;         /* what the camera is in */
    float eye_offset[3];      /* from the camera to the player's eyes; zero in first person */
    float look[3];            /* zero means the camera's direction */
    float body[3];            /* zero means the camera's direction */
    int eye_light[2];         /* block and sky light at the eyes, 0 to 15 */
    int32_t held_item_id[2];  /* main hand, off hand */
    int held_light[2];        /* 0 to 15 */
    float health, max_health; /* a maximum of zero means creative mode */
    float hunger, max_hunger;
    float air, max_air;
    float armor, max_armor;
    float blindness; /* this and the next six run from 0 to 1 */
    float darkness;
    float darkness_pulse;
    float night_vision;
    float mood;
    float constant_mood;
    float screen_brightness;
    int32_t selected_block_id;
    int32_t selected_block[3];
    int32_t vehicle_id;
    float vehicle_look[3];
    double vehicle_position[3];
    FV_RESERVED(16);
} fv_player;

typedef struct fv_world {
    fv_camera camera;
    fv_time time;
    fv_sky sky;
    fv_biome biome;
    fv_dimension dimension;
    fv_player player;
    FV_RESERVED(32);
} fv_world;

/* How far the sky has turned at a time of day, in turns: 0 at noon, 0.5 at midnight. */
FV_API float fv_sky_angle(const fv_time *time);

/* The rotation that takes +y to the direction of the sun, and -y to that of the moon. Use it as the
 * model matrix of the sun, the moon and the stars, so that they match the pack's light.
 * `sun_path_rotation` is in degrees, and comes from fv_settings. */
FV_API void fv_sky_rotation(float sky_angle, float sun_path_rotation, float matrix[16]);

#endif
