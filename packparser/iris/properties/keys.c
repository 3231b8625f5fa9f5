#include "packparser/iris/properties/keys.h"

#include "base/suggest.h"
#include "packparser/iris/format/samplers.h"
#include "packparser/iris/format/unsupported.h"
#include "packparser/iris/table/problems.h"

struct choice {
    const char *name;
    int value;
};

void setting_fail_key(struct setting *setting, struct str part, const char *expected)
{
    setting->value.last = part;
    fields_fail(&setting->value, fields_mistake(&setting->value),
                "%.*s: '%.*s' in the key is not %s", STR_ARG(setting->value.property->key),
                STR_ARG(part), expected);
}

int setting_buffer(struct setting *setting, struct str name, bool allows_shadow)
{
    struct builtin_sampler buffer;
    if (builtin_sampler_named(BUILTIN_SAMPLERS, name, &buffer) &&
        (buffer.kind == SAMPLER_COLOR || (allows_shadow && buffer.kind == SAMPLER_SHADOW_COLOR)))
        return buffer.index;

    setting_fail_key(setting, name, "a colour buffer, colortex0 to colortex31");
    return -1;
}

/* Returns false for a mistake, and for OptiFine's "default". */
static bool take_choice(struct setting *setting, const struct choice *choices, int *value)
{
    if (fields_take(&setting->value, "default"))
        return false;

    const struct choice *choice = fields_row(&setting->value, "a mode", NAMES_OF(choices));
    *value = choice->value;
    return fields_finish_exactly(&setting->value);
}

static void read_switch(struct setting *setting)
{
    if (fields_take(&setting->value, "default"))
        return;

    const bool on = fields_bool(&setting->value);
    if (fields_finish_exactly(&setting->value))
        *(bool *)setting->field = on;
}

static void read_toggle(struct setting *setting)
{
    const bool on = fields_bool(&setting->value);
    if (fields_finish_exactly(&setting->value))
        *(enum toggle *)setting->field = on ? TOGGLE_ON : TOGGLE_OFF;
}

static void read_weather(struct setting *setting)
{
    struct program_table *table = setting->load->table;
    table->switches.weather = fields_loose_bool(&setting->value);
    if (fields_left(&setting->value) > 0)
        table->settings.rain_splashes = fields_loose_bool(&setting->value);
    fields_finish(&setting->value);
}

static void read_fallback_buffer(struct setting *setting)
{
    const int64_t buffer =
        fields_integer(&setting->value, "the number of a colortex", 0, COLOR_BUFFER_COUNT - 1);
    if (fields_finish_exactly(&setting->value))
        setting->load->fallback_buffer = (int)buffer;
}

static void read_clouds(struct setting *setting)
{
    static const struct choice MODES[] = {
        {"off", FV_CLOUDS_OFF},
        {"fast", FV_CLOUDS_FAST},
        {"fancy", FV_CLOUDS_FANCY},
        {0},
    };
    int mode;
    if (take_choice(setting, MODES, &mode))
        setting->load->table->settings.clouds = (fv_clouds)mode;
}

static void read_shadow_culling(struct setting *setting)
{
    static const struct choice MODES[] = {
        {"true", SHADOW_CULLING_FRUSTUM},
        {"false", SHADOW_CULLING_DISTANCE},
        {"reversed", SHADOW_CULLING_REVERSED},
        {"safe_zone", SHADOW_CULLING_REVERSED},
        {0},
    };
    int mode;
    if (take_choice(setting, MODES, &mode))
        setting->load->table->shadow.culling = (enum shadow_culling)mode;
}

static void read_particle_order(struct setting *setting)
{
    static const struct choice MODES[] = {
        {"mixed", PARTICLES_MIXED},
        {"before", PARTICLES_BEFORE},
        {"after", PARTICLES_AFTER},
        {0},
    };
    int mode;
    if (!take_choice(setting, MODES, &mode))
        return;

    setting->load->table->switches.particles = (enum particle_order)mode;
    setting->load->has_particle_order = true;
}

static void read_particles_before_deferred(struct setting *setting)
{
    setting->field = &setting->load->particles_before_deferred;
    read_switch(setting);
}

/* One may read another that comes later, so they are compiled together. */
static void read_custom_uniform(struct setting *setting)
{
    VEC_PUSH(setting->load->scratch, &setting->load->uniform_properties, setting->value.property);
}

static void read_with_menu(struct setting *setting)
{
    (void)setting;
}

#define SWITCH(field) read_switch, offsetof(struct program_table, field)

const struct property_key PROPERTY_KEYS[] = {
    {"sun", SWITCH(switches.sun)},
    {"moon", SWITCH(switches.moon)},
    {"stars", SWITCH(switches.stars)},
    {"sky", SWITCH(switches.sky)},
    {"clouds", read_clouds},
    {"weather", read_weather},
    {"rain.depth", SWITCH(switches.rain_depth)},
    {"beacon.beam.depth", SWITCH(switches.beacon_beam_depth)},
    {"frustum.culling", SWITCH(switches.frustum_culling)},
    {"occlusion.culling", SWITCH(switches.occlusion_culling)},
    {"backFace.solid", SWITCH(switches.back_face_solid)},
    {"backFace.cutout", SWITCH(switches.back_face_cutout)},
    {"backFace.cutoutMipped", SWITCH(switches.back_face_cutout)},
    {"oldHandLight", SWITCH(switches.old_hand_light)},
    {"separateEntityDraws", SWITCH(switches.separate_entity_draws)},
    {"skipAllRendering", SWITCH(switches.skip_all_rendering)},
    {"prepareBeforeShadow", SWITCH(switches.prepare_before_shadow)},
    {"allowConcurrentCompute", SWITCH(switches.concurrent_compute)},
    {"fallbackTex", read_fallback_buffer},
    {"particles.ordering", read_particle_order},
    {"particles.before.deferred", read_particles_before_deferred},

    {"separateAo", SWITCH(settings.separate_ao)},
    {"oldLighting", SWITCH(settings.old_lighting)},
    {"underwaterOverlay", SWITCH(settings.underwater_overlay)},
    {"vignette", SWITCH(settings.vignette)},
    {"dynamicHandLight", SWITCH(settings.dynamic_hand_light)},
    {"voxelizeLightBlocks", SWITCH(settings.voxelize_light_blocks)},
    {"supportsColorCorrection", SWITCH(settings.color_correction)},

    {"shadow.enabled", read_toggle, offsetof(struct program_table, shadow.enabled)},
    {"shadow.culling", read_shadow_culling},
    {"shadowTerrain", SWITCH(shadow.terrain)},
    {"shadowTranslucent", SWITCH(shadow.translucent)},
    {"shadowEntities", SWITCH(shadow.entities)},
    {"shadowPlayer", SWITCH(shadow.player)},
    {"shadowBlockEntities", SWITCH(shadow.block_entities)},
    {"shadowLightBlockEntities", SWITCH(shadow.light_block_entities)},
    {"dhShadow.enabled", SWITCH(shadow.far_terrain)},
    {"endFlashShadows", SWITCH(shadow.end_flash)},

    {"program.<program>.enabled", read_program_enabled},
    {"alphaTest.<program>", read_alpha_test},
    {"blend.<program>[.<buffer>]", read_blend, .in_game = GAME_REFUSES},
    {"scale.<program>", read_viewport_scale},
    {"flip.<program>.<buffer>", read_flip},
    {"indirect.<program>", read_indirect},

    {"size.buffer.<buffer>", read_buffer_size},
    {"texture.noise", read_noise_texture},
    {"texture.<stage>.<sampler>", read_stage_texture},
    {"customTexture.<sampler>", read_custom_texture},
    {"image.<name>", read_custom_image, .in_game = GAME_REFUSES},
    {"bufferObject.<binding>", read_storage_buffer},
    {"uniform.<type>.<name>", read_custom_uniform},
    {"variable.<type>.<name>", read_custom_uniform},

    {"iris.features.required", read_with_menu},
    {"iris.features.optional", read_with_menu},
    {"screen", read_with_menu},
    {"screen.<name>", read_with_menu},
    {"sliders", read_with_menu},
    {"profile.<name>", read_with_menu},
    {0},
};

static struct str fixed_part(const struct property_key *key)
{
    return (struct str){key->name, strcspn(key->name, "<")};
}

static const struct property_key *find_key(struct str name)
{
    for (const struct property_key *key = PROPERTY_KEYS; key->name; key++) {
        const struct str fixed = fixed_part(key);
        const bool has_placeholder = key->name[fixed.length] != '\0';
        if (str_equal(fixed, has_placeholder ? str_slice(name, 0, fixed.length) : name))
            return key;
    }
    return NULL;
}

bool property_key_is_known(struct str key)
{
    return find_key(key) || unsupported_reason(KIND_OF_PROPERTY, key);
}

/* A row with this key's own words in the place of its placeholders. */
static struct str respell(struct arena *arena, const struct property_key *key, struct str wrong)
{
    const struct str fixed = fixed_part(key);
    if (key->name[fixed.length] == '\0')
        return fixed;

    for (struct str words = fixed, word; str_take_field(&words, '.', &word);)
        str_take_field(&wrong, '.', &word);
    return str_from(str_format(arena, "%.*s%.*s", STR_ARG(fixed), STR_ARG(wrong)));
}

static void warn_of_unknown_key(struct load *load, const struct property *property)
{
    struct arena *scratch = arena_child(load->scratch);
    struct suggestion nearest = {.wrong = property->key};
    for (const struct property_key *key = PROPERTY_KEYS; key->name; key++)
        suggestion_offer(&nearest, respell(scratch, key, property->key));
    unsupported_offer(KIND_OF_PROPERTY, &nearest);

    report(load->reporter, &PROBLEM_UNKNOWN_PROPERTY, property->where, "unknown key '%.*s'%s",
           STR_ARG(property->key), suggestion_text(scratch, &nearest));
    arena_destroy(scratch);
}

void properties_apply(struct load *load, const property_list *properties)
{
    VEC_EACH(const struct property, property, properties) {
        const struct property_key *key = find_key(property->key);
        if (!key && !property_key_is_known(property->key))
            warn_of_unknown_key(load, property);
        if (!key)
            continue;

        key->read(&(struct setting){
            .load = load,
            .subject = str_slice(property->key, fixed_part(key).length, SIZE_MAX),
            .value = {.build = load->build,
                      .in_game = key->in_game,
                      .property = property,
                      .rest = property->value,
                      .last = property->value},
            .field = (char *)load->table + key->offset,
        });
    }
}
