#include "packparser/iris/programs/voxy.h"

#include "packparser/iris/format/program_names.h"
#include "packparser/iris/programs/voxy_json.h"
#include "packparser/iris/properties/keys.h"
#include "packparser/iris/table/problems.h"

enum {
    FORMAT_VERSION = 1,
    EVERY_TARGET = -1,   /* as a key of "blending" */
    BEFORE_BUFFERS = -1, /* as a key of "ssbos" */
};

struct reader {
    struct load *load;
    struct voxy *voxy;
    glsl_pieces uniforms;  /* which both stages see */
    glsl_pieces resources; /* which only the fragment stage sees */
    struct map declared;
    const struct json *blending, *taa_offset, *opaque_code, *translucent_code;
    bool has_version;
    bool uses_viewport;
};

/* Values */

/* Quotes make no difference to Voxy, so a scalar is read from its text whatever its kind. */
static bool is_scalar(const struct json *value)
{
    return value->kind != JSON_ARRAY && value->kind != JSON_OBJECT;
}

/* A member's key, as a value. */
static struct json key_of(const struct json *member)
{
    return (struct json){.kind = JSON_STRING, .text = member->key, .where = member->key_where};
}

static bool expect(const struct reader *reader, bool holds, const struct json *value,
                   const char *expected)
{
    if (!holds && is_scalar(value))
        report(reader->load->reporter, &PROBLEM_BAD_VOXY, value->where, "expected %s, found '%s'",
               expected, value->text);
    else if (!holds)
        report(reader->load->reporter, &PROBLEM_BAD_VOXY, value->where, "expected %s", expected);
    return holds;
}

static bool as_integer(const struct reader *reader, const struct json *value, int least, int most,
                       int *number)
{
    int64_t read = 0;
    const bool fits = str_to_integer(str_from(value->text), &read) && read >= least && read <= most;
    *number = (int)read;
    return expect(reader, fits, value,
                  str_format(reader->load->scratch, "a whole number from %d to %d", least, most));
}

static bool as_switch(const struct reader *reader, const struct json *value)
{
    const bool is_true = str_is(str_from(value->text), "true");
    expect(reader, is_true || str_is(str_from(value->text), "false"), value, "true or false");
    return is_true;
}

static const struct json *as_code(const struct reader *reader, const struct json *value)
{
    return expect(reader, is_scalar(value), value, "GLSL in a string") ? value : NULL;
}

/* GLSL */

/* The text starts on the value's line, so that messages about it lead there. */
static struct glsl_piece piece_at(const struct json *value, const char *text)
{
    return (struct glsl_piece){.path = value->where.file, .text = text, .line = value->where.line};
}

static void declare(struct reader *reader, glsl_pieces *pieces, struct str type,
                    const struct json *name)
{
    struct arena *scratch = reader->load->scratch;
    if (map_get(&reader->declared, str_from(name->text)))
        return;

    map_put_const(scratch, &reader->declared, str_from(name->text), name->text);
    const char *text = str_format(scratch, "uniform %.*s %s;", STR_ARG(type), name->text);
    VEC_PUSH(scratch, pieces, piece_at(name, text));
}

/* Keys */

static void read_version(struct reader *reader, const struct json *value)
{
    reader->has_version = true;
    int64_t version;
    expect(reader, str_to_integer(str_from(value->text), &version) && version == FORMAT_VERSION,
           value, "version 1");
}

static void read_uniforms(struct reader *reader, const struct json *list)
{
    if (!expect(reader, list->kind == JSON_ARRAY, list, "an array of names"))
        return;

    JSON_EACH(name, list) {
        if (!expect(reader, is_scalar(name), name, "a name"))
            continue;

        const struct glsl_slot *slot =
            map_get(&reader->load->table->uniforms->slots, str_from(name->text));
        if (!slot) {
            report(reader->load->reporter, &PROBLEM_IGNORED_VOXY, name->where,
                   "there is no uniform '%s', so it is not declared", name->text);
            continue;
        }
        declare(reader, &reader->uniforms, str_from(uniform_type_name(slot->type)), name);
    }
}

static void read_samplers(struct reader *reader, const struct json *list)
{
    if (!expect(reader, !is_scalar(list), list, "names, or names with their types"))
        return;

    const bool has_keys = list->kind == JSON_OBJECT;
    JSON_EACH(item, list) {
        if (!expect(reader, is_scalar(item), item, has_keys ? "a type" : "a name"))
            continue;

        const struct json key = key_of(item);
        const bool has_type = has_keys && !str_is(str_from(item->text), "null");
        declare(reader, &reader->resources, has_type ? str_from(item->text) : STR("sampler2D"),
                has_keys ? &key : item);
    }
}

static void read_block(struct reader *reader, const struct json *member)
{
    struct arena *scratch = reader->load->scratch;
    const struct json key = key_of(member);
    int binding;
    if (!as_integer(reader, &key, BEFORE_BUFFERS, INT8_MAX, &binding) || !as_code(reader, member))
        return;

    const char *text =
        binding == BEFORE_BUFFERS
            ? member->text
            : str_format(scratch, "layout(std430, binding = %d) buffer VoxyBuffer%d %s;", binding,
                         binding, member->text);
    VEC_PUSH(scratch, &reader->resources, piece_at(member, text));
}

static void read_blocks(struct reader *reader, const struct json *object)
{
    if (!expect(reader, object->kind == JSON_OBJECT, object, "bindings with their blocks"))
        return;

    JSON_EACH(member, object) {
        if (str_is(str_from(member->key), "-1"))
            read_block(reader, member);
    }
    JSON_EACH(member, object) {
        if (!str_is(str_from(member->key), "-1"))
            read_block(reader, member);
    }
}

static void read_targets(const struct reader *reader, const struct json *list,
                         struct voxy_program *program)
{
    program->targets_where = list->where;
    program->target_count = 0;
    if (!expect(reader, list->kind == JSON_ARRAY && json_count(list) <= MAX_TARGETS, list,
                "an array of at most 8 buffers"))
        return;

    JSON_EACH(item, list) {
        program->target_count += as_integer(reader, item, 0, COLOR_BUFFER_COUNT - 1,
                                            &program->targets[program->target_count]);
    }
}

static void read_opaque_targets(struct reader *reader, const struct json *list)
{
    read_targets(reader, list, &reader->voxy->opaque);
}

static void read_translucent_targets(struct reader *reader, const struct json *list)
{
    read_targets(reader, list, &reader->voxy->translucent);
}

static void read_scale(struct reader *reader, const struct json *list)
{
    if (!expect(reader, list->kind == JSON_ARRAY && json_count(list) <= 2, list,
                "an array of one or two scales"))
        return;

    JSON_EACH(item, list) {
        double scale = 1;
        if (expect(reader,
                   str_to_double(str_from(item->text), &scale) && scale >= 0.01 && scale <= 1, item,
                   "a scale from 0.01 to 1"))
            reader->voxy->scale[item != list->first] = reader->voxy->scale[1] = (float)scale;
    }
}

static void read_depth_exclusion(struct reader *reader, const struct json *value)
{
    reader->voxy->joins_near_depth = !as_switch(reader, value);
}

static void read_viewport_use(struct reader *reader, const struct json *value)
{
    reader->uses_viewport = as_switch(reader, value);
}

static void note_blending(struct reader *reader, const struct json *value)
{
    reader->blending = value;
}

static void note_taa_offset(struct reader *reader, const struct json *value)
{
    reader->taa_offset = as_code(reader, value);
}

static void note_opaque_code(struct reader *reader, const struct json *value)
{
    reader->opaque_code = as_code(reader, value);
}

static void note_translucent_code(struct reader *reader, const struct json *value)
{
    reader->translucent_code = as_code(reader, value);
}

static const struct key {
    const char *name;
    void (*read)(struct reader *reader, const struct json *value);
} KEYS[] = {
    {"version", read_version},
    {"uniforms", read_uniforms},
    {"samplers", read_samplers},
    {"ssbos", read_blocks},
    {"opaqueDrawBuffers", read_opaque_targets},
    {"translucentDrawBuffers", read_translucent_targets},
    {"blending", note_blending},
    {"taaOffset", note_taa_offset},
    {"opaquePatchData", note_opaque_code},
    {"translucentPatchData", note_translucent_code},
    {"renderScale", read_scale},
    {"useViewportDims", read_viewport_use},
    {"excludeLodsFromVanillaDepth", read_depth_exclusion},
};

/* Packs hide their #include lines under keys of their own, so only a near miss is a mistake. */
static void read_member(struct reader *reader, const struct json *member)
{
    struct suggestion nearest = {.wrong = str_from(member->key)};
    for (size_t i = 0; i < COUNT_OF(KEYS); i++) {
        if (str_is(nearest.wrong, KEYS[i].name)) {
            KEYS[i].read(reader, member);
            return;
        }
        suggestion_offer(&nearest, str_from(KEYS[i].name));
    }
    if (nearest.best.length > 0)
        report(reader->load->reporter, &PROBLEM_IGNORED_VOXY, member->key_where,
               "nothing reads the key '%.*s'%s", STR_ARG(nearest.wrong),
               suggestion_text(reader->load->scratch, &nearest));
}

/* Blending */

/* "off", or four factors in a string or an array. */
static struct blend_rule as_blend(const struct reader *reader, const struct json *value)
{
    struct blend_rule rule = {
        .given = true,
        .blend = {.enabled = !str_equal_ignoring_case(str_from(value->text), STR("off"))}};
    struct str rest = str_from(value->text);
    const struct json *item = value->first;
    bool is_good = true;
    for (size_t i = 0; rule.blend.enabled && i < COUNT_OF(rule.blend.factors); i++) {
        struct str word = STR("");
        if (item)
            word = str_from(item->text);
        else
            str_take_word(&rest, &word);
        item = item ? item->next : NULL;

        str_take_prefix(&word, "GL_");
        is_good &= blend_factor_named(word, &rule.blend.factors[i]);
    }
    expect(reader, is_good, value, "\"off\" or four blend factors");
    return rule;
}

/* Its keys are positions in translucentDrawBuffers, not the buffers' numbers. */
static void read_blending(const struct reader *reader, const struct json *blending)
{
    struct voxy_program *program = &reader->voxy->translucent;
    if (blending->kind != JSON_OBJECT) {
        program->rules.blend = as_blend(reader, blending);
        return;
    }

    JSON_EACH(member, blending) {
        const struct json key = key_of(member);
        int output;
        if (!as_integer(reader, &key, EVERY_TARGET, program->target_count - 1, &output))
            continue;

        struct program_rules *rules = &program->rules;
        *(output == EVERY_TARGET ? &rules->blend
                                 : &rules->buffer_blends[program->targets[output]]) =
            as_blend(reader, member);
    }
}

/* Programs */

static const char *find_file(const struct load *load, const char *name)
{
    const struct pack_file *file =
        files_find_from(load->build->pack->files, str_from(load->table->folder), str_from(name));
    return file ? str_copy(load->arena, str_from(file->path)) : NULL;
}

/* A file takes the place of the string. The result has no path if there is neither. */
static struct glsl_piece find_code(const struct reader *reader, const char *file,
                                   const struct json *string)
{
    const char *path = find_file(reader->load, file);
    if (path || !string)
        return (struct glsl_piece){.path = path};
    return piece_at(string, string->text);
}

static struct glsl_piece taa_function(const struct reader *reader, const struct json *root)
{
    const struct json *body = reader->taa_offset;
    struct str text = body ? str_from(body->text) : STR("{ return vec2(0.0); }");
    const char *path = find_file(reader->load, VOXY_TAA);
    if (path)
        text = str_from(
            str_format(reader->load->scratch, "\n#include \"%s\"\n", path + strlen(PACK_ROOT)));
    return piece_at(body ? body : root,
                    str_format(reader->load->scratch, "vec2 voxy_taaOffset() %.*s", STR_ARG(text)));
}

/* With useViewportDims, the pack draws near terrain into the same corner of the screen. */
static struct glsl_piece scale_function(const struct reader *reader, const struct json *root)
{
    const float *scale = reader->uses_viewport ? (const float[]){1, 1} : reader->voxy->scale;
    return piece_at(root, str_format(reader->load->scratch,
                                     "vec2 voxy_nearScale() { return 1.0 / vec2(%.8e, %.8e); }",
                                     scale[0], scale[1]));
}

static void append(struct arena *arena, glsl_pieces *pieces, const glsl_pieces *more)
{
    VEC_EACH(const struct glsl_piece, piece, more)
        VEC_PUSH(arena, pieces, *piece);
}

static void assemble(const struct reader *reader, const struct json *root,
                     struct voxy_program *program, struct glsl_piece code)
{
    struct arena *scratch = reader->load->scratch;
    program->path = code.path;
    append(scratch, &program->vertex, &reader->uniforms);
    VEC_PUSH(scratch, &program->vertex, taa_function(reader, root));

    append(scratch, &program->fragment, &reader->uniforms);
    append(scratch, &program->fragment, &reader->resources);
    VEC_PUSH(scratch, &program->fragment, scale_function(reader, root));
    VEC_PUSH(scratch, &program->fragment, code);
}

static void require(const struct reader *reader, const struct json *root, bool is_there,
                    const char *what)
{
    if (!is_there)
        report(reader->load->reporter, &PROBLEM_BAD_VOXY, root->where, "voxy.json needs %s", what);
}

static void read_root(struct reader *reader, const struct json *root)
{
    struct voxy *voxy = reader->voxy;
    JSON_EACH(member, root)
        read_member(reader, member);
    if (reader->blending)
        read_blending(reader, reader->blending);

    const struct glsl_piece opaque = find_code(reader, VOXY_OPAQUE, reader->opaque_code);
    const struct glsl_piece translucent =
        find_code(reader, VOXY_TRANSLUCENT, reader->translucent_code);
    require(reader, root, reader->has_version, "\"version\": 1");
    require(reader, root, voxy->opaque.targets_where.file, "\"opaqueDrawBuffers\"");
    require(reader, root, voxy->translucent.targets_where.file, "\"translucentDrawBuffers\"");
    require(reader, root, opaque.path, "a " VOXY_OPAQUE " in the dimension's folder");

    assemble(reader, root, &voxy->opaque, opaque);
    assemble(reader, root, &voxy->translucent, translucent.path ? translucent : opaque);
}

const struct voxy *voxy_read(struct load *load)
{
    const char *path = find_file(load, VOXY_JSON);
    if (!path)
        return NULL;

    /* The table keeps places in the file, and these point into what the words are read into. */
    const int errors = load->reporter->errors;
    const glsl_words words =
        glsl_preprocess_words(load->arena, load->build->macros, path, load->reporter);
    const struct json *root =
        words.count > 0 ? voxy_json_parse(load->scratch, &words, load->reporter) : NULL;

    struct reader reader = {.load = load, .voxy = NEW(load->scratch, struct voxy)};
    *reader.voxy = (struct voxy){.opaque = {.name = "voxy_opaque"},
                                 .translucent = {.name = "voxy_translucent"},
                                 .scale = {1, 1},
                                 .joins_near_depth = true};
    if (!root)
        return NULL;

    read_root(&reader, root);
    return load->reporter->errors == errors ? reader.voxy : NULL;
}
