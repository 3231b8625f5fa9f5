/* The keywords and types of GLSL up to 4.60. */
#include "glsl/source/names.h"

const char *const GLSL_QUALIFIERS[] = {
    "precise",  "invariant", "flat",     "smooth",   "noperspective", "centroid", "sample", "patch",
    "coherent", "volatile",  "restrict", "readonly", "writeonly",     "const",    "in",     "out",
    "inout",    "uniform",   "buffer",   "shared",   "attribute",     "varying",  NULL,
};

static const struct {
    const char *words;
    int code;
    int precedence;
} CODES[] = {
    {"||", CODE_OR, 1},
    {"^^", CODE_XOR, 2},
    {"&&", CODE_AND, 3},
    {"|", '|', 4},
    {"^", '^', 5},
    {"&", '&', 6},
    {"==", CODE_EQUAL, 7},
    {"!=", CODE_NOT_EQUAL, 7},
    {"<", '<', 8},
    {">", '>', 8},
    {"<=", CODE_LESS_EQUAL, 8},
    {">=", CODE_GREATER_EQUAL, 8},
    {"<<", CODE_SHIFT_LEFT, 9},
    {">>", CODE_SHIFT_RIGHT, 9},
    {"+", '+', 10},
    {"-", '-', 10},
    {"*", '*', 11},
    {"/", '/', 11},
    {"%", '%', 11},
    {"##", CODE_PASTE},
    {"...", CODE_ELLIPSIS},
    {"++ --", CODE_STEP},
    {"+= -= *= /= %= <<= >>= &= ^= |=", CODE_MODIFY},
    {"defined", CODE_DEFINED},
    {"__LINE__", CODE_LINE_MACRO},
    {"if", CODE_IF},
    {"else", CODE_ELSE},
    {"for", CODE_FOR},
    {"while", CODE_WHILE},
    {"do", CODE_DO},
    {"switch", CODE_SWITCH},
    {"case", CODE_CASE},
    {"default", CODE_DEFAULT},
    {"break continue discard", CODE_JUMP},
    {"return", CODE_RETURN},
    {"struct", CODE_STRUCT},
    {"layout", CODE_LAYOUT},
    {"precision", CODE_PRECISION},
    {"subroutine", CODE_SUBROUTINE},
    {"true false", CODE_BOOLEAN},
};

static const char KEYWORDS[] =
    "if else for while do switch default break continue discard return struct true false const in "
    "out inout uniform attribute varying void bool int float vec2 vec3 vec4 ivec2 ivec3 ivec4 "
    "bvec2 bvec3 bvec4 mat2 mat3 mat4 sampler2D sampler3D";

/* Besides the keywords, qualifiers and types. */
static const char RESERVED[] =
    "case layout precision subroutine common partition active asm class union enum typedef "
    "template this resource goto inline noinline public static extern external interface long "
    "short half fixed unsigned superp input output hvec2 hvec3 hvec4 fvec2 fvec3 fvec4 filter "
    "sizeof cast namespace using sampler3DRect packed row_major demote samplerExternalOES";

static const char EXTENSION_TYPES[] =
    "float16_t float32_t float64_t int8_t int16_t int32_t int64_t uint8_t uint16_t uint32_t "
    "uint64_t";

static const char *const SHAPES[] = {
    [GLSL_1D] = "1D",
    [GLSL_2D] = "2D",
    [GLSL_3D] = "3D",
    [GLSL_RECT] = "2DRect",
    [GLSL_CUBE] = "Cube",
    [GLSL_1D_ARRAY] = "1DArray",
    [GLSL_2D_ARRAY] = "2DArray",
    [GLSL_CUBE_ARRAY] = "CubeArray",
    [GLSL_BUFFER] = "Buffer",
    [GLSL_2D_MULTISAMPLE] = "2DMS",
    [GLSL_2D_MULTISAMPLE_ARRAY] = "2DMSArray",
};

static const struct numeric_family {
    const char *scalar_name;
    const char *prefix;
    bool has_matrices;
    bool has_textures;
} FAMILIES[COMPONENT_COUNT] = {
    [COMPONENT_BOOL] = {"bool", "b", false, false},
    [COMPONENT_INT] = {"int", "i", false, true},
    [COMPONENT_UINT] = {"uint", "u", false, true},
    [COMPONENT_FLOAT] = {"float", "", true, true},
    [COMPONENT_DOUBLE] = {"double", "d", true, false},
};

const char *component_type(struct arena *arena, enum component component, int rows)
{
    return rows == 1 ? FAMILIES[component].scalar_name
                     : str_format(arena, "%svec%d", FAMILIES[component].prefix, rows);
}

static void add_type(struct names *names, const char *spelling, struct builtin_type type)
{
    struct name *name = names_intern(names, str_from(spelling));
    name->type = type;
    name->reserved = true;
}

static void add_numeric_types(struct names *names, enum component component)
{
    const struct numeric_family *family = &FAMILIES[component];
    struct arena *arena = names->arena;
    struct builtin_type type = {
        .kind = TYPE_NUMERIC, .component = component, .rows = 1, .columns = 1};
    add_type(names, family->scalar_name, type);

    for (type.rows = 2; type.rows <= 4; type.rows++) {
        type.columns = 1;
        add_type(names, component_type(arena, component, type.rows), type);
        for (type.columns = 2; family->has_matrices && type.columns <= 4; type.columns++) {
            const char *matrix = str_format(arena, "%smat%d", family->prefix, type.columns);
            add_type(names, str_format(arena, "%sx%d", matrix, type.rows), type);
            if (type.columns == type.rows)
                add_type(names, matrix, type);
        }
    }
}

static void add_texture_types(struct names *names, enum component component)
{
    const struct numeric_family *family = &FAMILIES[component];
    for (size_t shape = 0; shape < COUNT_OF(SHAPES); shape++) {
        struct builtin_type type = {
            .kind = TYPE_IMAGE, .component = component, .shape = (enum glsl_shape)shape};
        add_type(names, str_format(names->arena, "%simage%s", family->prefix, SHAPES[shape]), type);

        const char *sampler =
            str_format(names->arena, "%ssampler%s", family->prefix, SHAPES[shape]);
        type.kind = TYPE_SAMPLER;
        add_type(names, sampler, type);
        type.shadow = true;
        if (component == COMPONENT_FLOAT && shape != GLSL_3D && shape < GLSL_BUFFER)
            add_type(names, str_format(names->arena, "%sShadow", sampler), type);
    }
}

/* Packs define these themselves where the extension is missing, so they are not reserved. */
static void add_extension_types(struct names *names)
{
    struct name *scalar;
    for (struct str words = str_from(EXTENSION_TYPES); names_take(names, &words, &scalar);) {
        scalar->type.kind = TYPE_OTHER;
        const char *bits = strpbrk(scalar->text.data, "1368");
        for (int rows = 2; rows <= 4; rows++) {
            const char *vector = str_format(names->arena, "%c%.*svec%d", scalar->text.data[0],
                                            (int)strcspn(bits, "_"), bits, rows);
            names_intern(names, str_from(vector))->type.kind = TYPE_OTHER;
        }
    }
}

static void add_types(struct names *names)
{
    for (enum component component = 0; component < COMPONENT_COUNT; component++) {
        add_numeric_types(names, component);
        if (FAMILIES[component].has_textures)
            add_texture_types(names, component);
    }
    add_type(names, "void", (struct builtin_type){.kind = TYPE_OTHER});
    add_type(names, "atomic_uint", (struct builtin_type){.kind = TYPE_OTHER});
    add_extension_types(names);
}

static void add_grammar(struct names *names)
{
    struct name *name;
    names_intern(names, STR(""))->code = CODE_END;
    for (size_t i = 0; i < COUNT_OF(CODES); i++) {
        for (struct str words = str_from(CODES[i].words); names_take(names, &words, &name);) {
            name->code = CODES[i].code;
            name->precedence = CODES[i].precedence;
        }
    }
    for (size_t bit = 0; GLSL_QUALIFIERS[bit]; bit++) {
        name = names_intern(names, str_from(GLSL_QUALIFIERS[bit]));
        name->qualifier = UINT32_C(1) << bit;
        name->reserved = true;
    }
    for (struct str words = str_from("lowp mediump highp"); names_take(names, &words, &name);) {
        name->qualifier = QUALIFIER_PRECISION;
        name->reserved = true;
    }
    for (struct str words = str_from(KEYWORDS); names_take(names, &words, &name);)
        name->keyword = true;
    for (struct str words = str_from(RESERVED); names_take(names, &words, &name);)
        name->reserved = true;
}

void names_init(struct names *names, struct arena *arena)
{
    *names = (struct names){.arena = arena};
    add_grammar(names);
    add_types(names);
    names_add_builtins(names);
}
