#include "runtime/state/world_uniforms.h"

#include "base/os/clock.h"
#include "packparser/iris/format/biomes.h"
#include "runtime/math.h"
#include "runtime/state/far_view.h"
#include "runtime/state/views.h"

enum {
    TICKS_A_DAY = 24000,
    FRAME_COUNTER_PERIOD = 720720, /* every number up to 16 divides it */
    TIME_COUNTER_PERIOD = 3600,
    SHIFT_STEP = 30000,
    TELEPORT_DISTANCE = 1000,
    SKY_DISTANCE = 100,
    FOG_LINEAR = 9729,
    FOG_EXP2 = 2049,
    TIME_MOVES = -1,
};

static const struct known_dimension {
    const char *id;
    fv_dimension properties;
    int fixed_time; /* where its sky stands, whatever the clock says */
    bool has_clouds;
} DIMENSIONS[] = {
    {"minecraft:overworld", {-64, 384, 384, 63, 0, false, true}, TIME_MOVES, true},
    {"minecraft:the_nether", {0, 256, 128, 32, 0.1f, true, false}, 18000, false},
    {"minecraft:the_end", {0, 256, 256, 0, 0, false, false}, 6000, false},
};

/* Any other dimension is taken to be like the overworld. */
static const struct known_dimension *find_dimension(const char *id)
{
    for (size_t i = 0; i < COUNT_OF(DIMENSIONS); i++) {
        if (strcmp(id, DIMENSIONS[i].id) == 0)
            return &DIMENSIONS[i];
    }
    return &DIMENSIONS[0];
}

/* How far a smoothed value moves towards its goal in this frame. The first frame goes all the way.
 */
static float blend_for(const struct world_frame *frame, float half_life)
{
    if (!frame->history->started || half_life <= 0)
        return 1;
    return 1 - exp2f(-frame->uniforms->frameTime / half_life);
}

static void update_calendar(struct frame_uniforms *out, int64_t local_clock)
{
    struct tm date;
    if (!os_date_at(local_clock, &date))
        return;

    const int year = date.tm_year + 1900;
    const bool leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    const int elapsed = ((date.tm_yday * 24 + date.tm_hour) * 60 + date.tm_min) * 60 + date.tm_sec;
    memcpy(out->currentDate, (int32_t[]){year, date.tm_mon + 1, date.tm_mday},
           sizeof out->currentDate);
    memcpy(out->currentTime, (int32_t[]){date.tm_hour, date.tm_min, date.tm_sec},
           sizeof out->currentTime);
    out->currentYearTime[0] = elapsed;
    out->currentYearTime[1] = (365 + leap) * 24 * 60 * 60 - elapsed;
}

static void update_time(const struct world_frame *frame)
{
    const fv_time *time = &frame->world->time;
    struct frame_uniforms *out = frame->uniforms;

    out->frameCounter =
        frame->history->started ? (out->frameCounter + 1) % FRAME_COUNTER_PERIOD : 0;
    out->frameTime = time->frame_seconds;
    out->frameTimeCounter += time->frame_seconds;
    if (out->frameTimeCounter >= TIME_COUNTER_PERIOD)
        out->frameTimeCounter = 0;

    out->worldTime = (int32_t)((time->ticks % TICKS_A_DAY + TICKS_A_DAY) % TICKS_A_DAY);
    out->worldDay = (int32_t)(time->ticks / TICKS_A_DAY);
    out->moonPhase = (out->worldDay % 8 + 8) % 8;
    out->cloudTime = (float)(((double)time->ticks + time->tick_fraction) * 0.03);
    update_calendar(out, time->local_clock);
}

static void split(double value, int32_t *whole, float *fraction)
{
    *whole = (int32_t)fmax(fmin(floor(value), INT32_MAX), INT32_MIN);
    *fraction = (float)(value - floor(value));
}

/* A shift moves this frame's position and the last one's alike, so that their difference holds. */
static void update_position(const struct world_frame *frame)
{
    const double *position = frame->world->camera.position;
    struct world_history *history = frame->history;
    struct frame_uniforms *out = frame->uniforms;

    for (int axis = 0; axis < 3; axis++) {
        const double before = history->position[axis];
        const double shifted = position[axis] + history->shift[axis];
        if (axis != 1 &&
            (fabs(shifted) > SHIFT_STEP || fabs(position[axis] - before) > TELEPORT_DISTANCE))
            history->shift[axis] -= shifted - fmod(shifted, SHIFT_STEP);

        out->cameraPosition[axis] = (float)(position[axis] + history->shift[axis]);
        out->previousCameraPosition[axis] = (float)(before + history->shift[axis]);
        split(position[axis], &out->cameraPositionInt[axis], &out->cameraPositionFract[axis]);
        split(before, &out->previousCameraPositionInt[axis],
              &out->previousCameraPositionFract[axis]);
        history->position[axis] = position[axis];
    }
    out->eyeAltitude = (float)position[1];
}

/* As in Iris, the first frame's previous matrices are the identity, and its previous position is
 * the origin. That makes a pack's reprojection reject its history, which is still empty. */
static void set_matrix(const struct world_frame *frame, const float value[16], mat4 matrix,
                       mat4 inverse, mat4 previous)
{
    if (previous)
        mat4_load(previous, frame->history->started ? matrix : GLM_MAT4_IDENTITY);
    mat4_load(matrix, value);
    glm_mat4_inv(matrix, inverse);
}

static void update_camera(const struct world_frame *frame)
{
    const fv_camera *camera = &frame->world->camera;
    struct frame_uniforms *out = frame->uniforms;

    set_matrix(frame, camera->view, out->gbufferModelView, out->gbufferModelViewInverse,
               out->gbufferPreviousModelView);
    set_matrix(frame, camera->projection, out->gbufferProjection, out->gbufferProjectionInverse,
               out->gbufferPreviousProjection);
    frame->views[FV_VIEW_CAMERA] = camera_view(frame->rules, camera);

    glm_persp_decomp_near(out->gbufferProjection, &out->near);
    out->far = out->fv_NearDistance = camera->render_distance;
    out->firstPersonCamera = !camera->third_person;

    out->fv_ViewSize[0] = out->viewWidth = (float)frame->width;
    out->fv_ViewSize[1] = out->viewHeight = (float)frame->height;
    out->aspectRatio = out->viewWidth / out->viewHeight;
    out->fv_CenterDepthBlend = blend_for(frame, frame->rules->center_depth);
    out->pi = GLM_PIf;
}

/* Without far terrain these have the values that Iris gives them without the mod. */
static void update_far_camera(const struct world_frame *frame, const struct far_camera *far)
{
    const struct far_rules *rules = &frame->rules->far;
    const fv_camera *camera = &far->camera;
    struct frame_uniforms *out = frame->uniforms;

    set_matrix(frame, camera->projection, out->dhProjection, out->dhProjectionInverse,
               out->dhPreviousProjection);
    out->dhNearPlane = far->near_plane;
    out->dhFarPlane = far->far_plane;
    out->dhRenderDistance = out->vxRenderDistance = (int32_t)(camera->render_distance / 16);
    if (!rules->is_drawn)
        return;

    mat4 both;
    glm_mat4_mul(out->dhProjection, out->gbufferModelView, both);
    set_matrix(frame, camera->view, out->vxModelView, out->vxModelViewInv, out->vxModelViewPrev);
    set_matrix(frame, camera->projection, out->vxProj, out->vxProjInv, out->vxProjPrev);
    set_matrix(frame, (const float *)both, out->vxViewProj, out->vxViewProjInv,
               out->vxViewProjPrev);

    out->dhRenderDistance = (int32_t)camera->render_distance;
    if (rules->extends_far)
        out->far = camera->render_distance;
    frame->far_views[FV_VIEW_CAMERA] = far_camera_view(frame->rules, camera);
}

static void place_in_sky(struct frame_uniforms *out, const float direction[3], vec3 position)
{
    vec3_load(position, direction);
    glm_vec3_scale_as(position, SKY_DISTANCE, position);
    glm_mat4_mulv3(out->gbufferModelView, position, 0, position);
}

static void update_lights(const struct world_frame *frame, const struct known_dimension *dimension,
                          const fv_camera *far_camera)
{
    const struct world_rules *rules = frame->rules;
    const fv_world *world = frame->world;
    struct frame_uniforms *out = frame->uniforms;

    const fv_time fixed = {.ticks = dimension->fixed_time};
    const float sky_angle = fv_sky_angle(fixed.ticks == TIME_MOVES ? &world->time : &fixed);
    out->sunAngle = sky_angle < 0.75f ? sky_angle + 0.25f : sky_angle - 0.75f;
    const bool day = out->sunAngle <= 0.5f;
    out->shadowAngle = day ? out->sunAngle : out->sunAngle - 0.5f;

    float rotation[16];
    fv_sky_rotation(sky_angle, rules->settings.sun_path_rotation, rotation);
    const vec3 sun = {rotation[4], rotation[5], rotation[6]};
    const vec3 moon = {-sun[0], -sun[1], -sun[2]};
    const float *flash = world->sky.end_flash_direction;
    const float *light = day ? sun : moon;
    shadow_rotation(out->shadowAngle, rules->settings.sun_path_rotation, rotation);
    if (rules->shadow.follows_end_flash && (flash[0] != 0 || flash[1] != 0 || flash[2] != 0)) {
        light = flash;
        shadow_rotation_towards(light, rotation);
    }

    place_in_sky(out, (vec3){0, 1, 0}, out->upPosition);
    place_in_sky(out, sun, out->sunPosition);
    place_in_sky(out, moon, out->moonPosition);
    place_in_sky(out, flash, out->endFlashPosition);
    place_in_sky(out, light, out->shadowLightPosition);

    const float reach = (rules->far.extends_shadow ? far_camera : &world->camera)->render_distance;
    fv_view *view = &frame->views[FV_VIEW_SHADOW];
    *view = shadow_view(&rules->shadow, &world->camera, rotation, light, reach);
    if (rules->far.is_drawn) {
        fv_view *far_view = &frame->far_views[FV_VIEW_SHADOW];
        *far_view = shadow_view(&rules->shadow, far_camera, rotation, light, reach);
        far_view->max_distance = far_camera->render_distance;
    }
    set_matrix(frame, view->model_view, out->shadowModelView, out->shadowModelViewInverse, NULL);
    set_matrix(frame, view->projection, out->shadowProjection, out->shadowProjectionInverse, NULL);
}

static void update_weather(const struct world_frame *frame)
{
    const fv_sky *sky = &frame->world->sky;
    struct frame_uniforms *out = frame->uniforms;

    out->rainStrength = glm_clamp_zo(sky->rain);
    out->thunderStrength = glm_clamp_zo(sky->thunder);
    const float half_life =
        out->rainStrength > out->wetness ? frame->rules->wetting : frame->rules->drying;
    out->wetness = glm_lerp(out->wetness, out->rainStrength, blend_for(frame, half_life));
    out->previousEndFlashIntensity = out->endFlashIntensity;
    out->endFlashIntensity = sky->end_flash;

    for (int axis = 0; axis < 3; axis++) {
        const double offset = sky->lightning_position[axis] - frame->world->camera.position[axis];
        out->lightningBoltPosition[axis] = sky->has_lightning ? (float)offset : 0;
    }
    out->lightningBoltPosition[3] = sky->has_lightning;
}

static void update_fog(struct frame_uniforms *out, const fv_sky *sky, float distance)
{
    vec3_load(out->skyColor, sky->color);
    vec3_load(out->fogColor, sky->fog_color);
    out->fogStart = sky->fog_start;
    out->fogEnd = sky->fog_end;
    out->fogDensity = fmaxf(sky->fog_density, 0);
    out->fogMode = sky->fog_mode == FV_FOG_EXP2 ? FOG_EXP2 : FOG_LINEAR;
    out->fogShape = sky->fog_is_cylinder;

    /* A host that gives no range gets the game's, which fades out the last tenth of the terrain. */
    if (out->fogStart == 0 && out->fogEnd == 0) {
        out->fogStart = distance * 0.9f;
        out->fogEnd = distance;
    }
    glm_vec4(out->fogColor, 1, out->fv_FogColor);
    glm_vec4_copy(
        (vec4){out->fogStart, out->fogEnd, out->fogDensity, 1 / (out->fogEnd - out->fogStart)},
        out->fv_FogRange);
}

static void update_place(const struct world_frame *frame, const struct known_dimension *known)
{
    const fv_world *world = frame->world;
    struct frame_uniforms *out = frame->uniforms;

    const fv_dimension *dimension =
        world->dimension.height ? &world->dimension : &known->properties;
    out->bedrockLevel = dimension->min_y;
    out->heightLimit = dimension->height;
    out->logicalHeightLimit = dimension->logical_height;
    out->seaLevel = dimension->sea_level;
    out->ambientLight = dimension->ambient_light;
    out->hasCeiling = dimension->has_ceiling;
    out->hasSkylight = dimension->has_skylight;
    out->cloudHeight = world->sky.cloud_height != 0 ? world->sky.cloud_height
                       : known->has_clouds          ? 192
                                                    : NAN;

    const fv_biome *biome = &world->biome;
    const uint64_t hash = str_hash(str_from(biome->name)) + 3 * str_hash(str_from(biome->category));
    if (hash != frame->history->biome_hash) {
        frame->history->biome_hash = hash;
        out->biome = biome_number(biome->name);
        out->biome_category = biome_category_number(biome->category);
    }
    out->biome_precipitation = biome->precipitation;
    out->temperature = biome->temperature;
    out->rainfall = biome->rainfall;
}

static void set_direction(struct frame_uniforms *out, const float given[3], vec3 direction)
{
    vec3_load(direction, given);
    if (glm_vec3_norm2(direction) == 0)
        glm_vec3_scale_as(out->gbufferModelViewInverse[2], -1, direction);
}

static void update_player_pose(const struct world_frame *frame)
{
    const fv_player *player = &frame->world->player;
    const double *camera = frame->world->camera.position;
    const bool selects = player->flags & FV_PLAYER_SELECTS_BLOCK;
    const bool rides = player->flags & FV_PLAYER_RIDING;
    struct frame_uniforms *out = frame->uniforms;

    for (int axis = 0; axis < 3; axis++) {
        out->eyePosition[axis] = (float)(camera[axis] + player->eye_offset[axis]);
        out->relativeEyePosition[axis] = -player->eye_offset[axis];
        out->relativeVehiclePosition[axis] =
            rides ? (float)(camera[axis] - player->vehicle_position[axis]) : 0;
        out->currentSelectedBlockPos[axis] =
            selects ? (float)(player->selected_block[axis] + 0.5 - camera[axis]) : -256;
    }
    set_direction(out, player->look, out->playerLookVector);
    set_direction(out, player->body, out->playerBodyVector);
    vec3_load(out->vehicleLookVector, player->vehicle_look);
    out->currentSelectedBlockId = selects ? player->selected_block_id : 0;
    out->vehicleId = player->vehicle_id;
}

static void update_player_light(const struct world_frame *frame)
{
    const fv_player *player = &frame->world->player;
    struct frame_uniforms *out = frame->uniforms;

    const float blend = blend_for(frame, frame->rules->eye_brightness);
    for (int i = 0; i < 2; i++) {
        float *smooth = &frame->history->eye_brightness[i];
        out->eyeBrightness[i] = player->eye_light[i] * 16;
        *smooth = glm_lerp(*smooth, (float)out->eyeBrightness[i], blend);
        out->eyeBrightnessSmooth[i] = (int32_t)*smooth;
    }

    const int *held = player->held_light;
    out->heldItemId = player->held_item_id[0];
    out->heldItemId2 = player->held_item_id[1];
    out->heldBlockLightValue =
        frame->rules->old_hand_light && held[1] > held[0] ? held[1] : held[0];
    out->heldBlockLightValue2 = held[1];
    glm_vec3_one(out->heldBlockLightColor);
    glm_vec3_one(out->heldBlockLightColor2);
}

/* -1 stands for creative mode. */
static float share(float value, float most)
{
    return most > 0 ? value / most : -1;
}

static void update_player_status(struct frame_uniforms *out, const fv_player *player)
{
    out->isEyeInWater = (int32_t)player->medium;
    out->blindness = player->blindness;
    out->darknessFactor = player->darkness;
    out->darknessLightFactor = player->darkness_pulse;
    out->nightVision = player->night_vision;
    out->playerMood = player->mood;
    out->constantMood = player->constant_mood;
    out->screenBrightness = player->screen_brightness;

    out->currentPlayerHealth = share(player->health, player->max_health);
    out->currentPlayerHunger = share(player->hunger, player->max_hunger);
    out->currentPlayerAir = share(player->air, player->max_air);
    out->currentPlayerArmor = share(player->armor, player->max_armor);
    out->maxPlayerHealth = player->max_health > 0 ? player->max_health : -1;
    out->maxPlayerAir = player->max_air > 0 ? player->max_air : -1;
    out->maxPlayerHunger = player->max_hunger > 0 ? player->max_hunger : 20;
    out->maxPlayerArmor = player->max_armor > 0 ? player->max_armor : 50;
}

static void update_player_flags(struct frame_uniforms *out, uint32_t flags)
{
    out->is_sneaking = !!(flags & FV_PLAYER_SNEAKING);
    out->is_sprinting = !!(flags & FV_PLAYER_SPRINTING);
    out->is_hurt = !!(flags & FV_PLAYER_HURT);
    out->is_invisible = !!(flags & FV_PLAYER_INVISIBLE);
    out->is_burning = !!(flags & FV_PLAYER_BURNING);
    out->is_on_ground = !!(flags & FV_PLAYER_ON_GROUND);
    out->isSpectator = !!(flags & FV_PLAYER_SPECTATOR);
    out->isRightHanded = !(flags & FV_PLAYER_LEFT_HANDED);
    out->isRiding = !!(flags & FV_PLAYER_RIDING);
    out->inSwimmingAnimation = !!(flags & FV_PLAYER_SWIMMING);
    out->feetInWater = !!(flags & FV_PLAYER_FEET_IN_WATER);
    out->isElytraFlying = !!(flags & FV_PLAYER_GLIDING);
    out->vehicleInWater = !!(flags & FV_PLAYER_VEHICLE_IN_WATER);
    out->hideGUI = !!(flags & FV_PLAYER_HIDES_GUI);
}

void world_uniforms_update(const struct world_frame *frame)
{
    if (!frame->history->started)
        frame->history->dimension = find_dimension(frame->rules->dimension);
    const struct known_dimension *dimension = frame->history->dimension;
    const struct far_camera far = far_camera_of(&frame->rules->far, &frame->world->camera);

    update_time(frame);
    update_position(frame);
    update_camera(frame);
    update_far_camera(frame, &far);
    update_lights(frame, dimension, &far.camera);
    update_weather(frame);
    update_fog(frame->uniforms, &frame->world->sky, far.camera.render_distance);
    update_place(frame, dimension);
    update_player_pose(frame);
    update_player_light(frame);
    update_player_status(frame->uniforms, &frame->world->player);
    update_player_flags(frame->uniforms, frame->world->player.flags);
    frame->history->started = true;
}
