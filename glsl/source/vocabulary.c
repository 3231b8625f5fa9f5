/* The words of GLSL up to 4.60. */
#include "glsl/fixed_names.h"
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

static const struct {
    int since;
    enum builtin_function function;
    const char *names;
} FUNCTIONS[] = {
    {110, FUNCTION_COMPONENTWISE,
     "radians degrees sin cos tan asin acos atan pow exp log exp2 log2 sqrt inversesqrt abs sign "
     "floor ceil fract mod min max clamp mix step smoothstep cross normalize faceforward reflect "
     "refract matrixCompMult lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual "
     "not"},
    {110, FUNCTION_TO_SCALAR, "length distance dot any all"},
    {110, FUNCTION_RUNTIME, "dFdx dFdy fwidth noise1 noise2 noise3 noise4"},
    {120, FUNCTION_PURE, "outerProduct transpose"},
    {130, FUNCTION_COMPONENTWISE,
     "sinh cosh tanh asinh acosh atanh trunc round roundEven isnan isinf"},
    {130, FUNCTION_WRITES_REST, "modf"},
    {130, FUNCTION_RUNTIME,
     "texture textureSize textureProj textureLod textureOffset texelFetch texelFetchOffset "
     "textureProjOffset textureLodOffset textureProjLod textureProjLodOffset textureGrad "
     "textureGradOffset textureProjGrad textureProjGradOffset"},
    {140, FUNCTION_COMPONENTWISE, "inverse"},
    {150, FUNCTION_TO_SCALAR, "determinant"},
    {150, FUNCTION_RUNTIME, "EmitVertex EndPrimitive"},
    {330, FUNCTION_COMPONENTWISE, "floatBitsToInt floatBitsToUint intBitsToFloat uintBitsToFloat"},
    {400, FUNCTION_COMPONENTWISE,
     "fma ldexp bitfieldExtract bitfieldInsert bitfieldReverse bitCount findLSB findMSB"},
    {400, FUNCTION_TO_SCALAR, "packUnorm2x16 packUnorm4x8 packSnorm4x8 packDouble2x32"},
    {400, FUNCTION_PURE, "unpackUnorm2x16 unpackUnorm4x8 unpackSnorm4x8 unpackDouble2x32"},
    {400, FUNCTION_WRITES_REST, "frexp uaddCarry usubBorrow umulExtended imulExtended"},
    {400, FUNCTION_RUNTIME,
     "textureQueryLod textureGather textureGatherOffset textureGatherOffsets interpolateAtCentroid "
     "interpolateAtSample interpolateAtOffset EmitStreamVertex EndStreamPrimitive barrier"},
    {420, FUNCTION_TO_SCALAR, "packSnorm2x16 packHalf2x16"},
    {420, FUNCTION_PURE, "unpackSnorm2x16 unpackHalf2x16"},
    {420, FUNCTION_RUNTIME,
     "imageLoad memoryBarrier atomicCounter atomicCounterIncrement atomicCounterDecrement"},
    {420, FUNCTION_WRITES_FIRST, "imageStore"},
    {420, FUNCTION_MODIFIES_FIRST,
     "imageAtomicAdd imageAtomicMin imageAtomicMax imageAtomicAnd imageAtomicOr imageAtomicXor "
     "imageAtomicExchange imageAtomicCompSwap"},
    {430, FUNCTION_MODIFIES_FIRST,
     "atomicAdd atomicMin atomicMax atomicAnd atomicOr atomicXor atomicExchange atomicCompSwap"},
    {430, FUNCTION_QUERIES_FIRST, "imageSize"},
    {430, FUNCTION_RUNTIME,
     "textureQueryLevels memoryBarrierAtomicCounter memoryBarrierBuffer memoryBarrierShared "
     "memoryBarrierImage groupMemoryBarrier"},
    {450, FUNCTION_QUERIES_FIRST, "imageSamples"},
    {450, FUNCTION_RUNTIME,
     "textureSamples dFdxFine dFdyFine fwidthFine dFdxCoarse dFdyCoarse fwidthCoarse"},
};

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
    enum glsl_scalar scalar;
    bool has_matrices;
    bool has_textures;
} FAMILIES[] = {
    {"float", "", GLSL_FLOAT, true, true}, {"double", "d", GLSL_FLOAT, true, false},
    {"int", "i", GLSL_INT, false, true},   {"uint", "u", GLSL_UINT, false, true},
    {"bool", "b", GLSL_INT, false, false},
};

/* Takes the first of a list of words, or returns false when there is none left. */
static bool take_name(struct names *names, struct str *words, struct name **name)
{
    struct str word;
    if (!str_take_word(words, &word))
        return false;

    *name = names_intern(names, word);
    return true;
}

static void add_type(struct names *names, const char *spelling, struct builtin_type type)
{
    struct name *name = names_intern(names, str_from(spelling));
    name->type = type;
    name->reserved = true;
}

static void add_numeric_types(struct names *names, const struct numeric_family *family)
{
    struct arena *arena = names->arena;
    struct builtin_type type = {
        .kind = TYPE_NUMERIC, .scalar = family->scalar, .rows = 1, .columns = 1};
    add_type(names, family->scalar_name, type);

    for (type.rows = 2; type.rows <= 4; type.rows++) {
        type.columns = 1;
        add_type(names, str_format(arena, "%svec%d", family->prefix, type.rows), type);
        for (type.columns = 2; family->has_matrices && type.columns <= 4; type.columns++) {
            const char *matrix = str_format(arena, "%smat%d", family->prefix, type.columns);
            add_type(names, str_format(arena, "%sx%d", matrix, type.rows), type);
            if (type.columns == type.rows)
                add_type(names, matrix, type);
        }
    }
}

static void add_texture_types(struct names *names, const struct numeric_family *family)
{
    for (size_t shape = 0; shape < COUNT_OF(SHAPES); shape++) {
        struct builtin_type type = {
            .kind = TYPE_IMAGE, .scalar = family->scalar, .shape = (enum glsl_shape)shape};
        add_type(names, str_format(names->arena, "%simage%s", family->prefix, SHAPES[shape]), type);

        const char *sampler =
            str_format(names->arena, "%ssampler%s", family->prefix, SHAPES[shape]);
        type.kind = TYPE_SAMPLER;
        add_type(names, sampler, type);
        type.shadow = true;
        if (family->scalar == GLSL_FLOAT && shape != GLSL_3D && shape < GLSL_BUFFER)
            add_type(names, str_format(names->arena, "%sShadow", sampler), type);
    }
}

/* Packs define these themselves where the extension is missing, so they are not reserved. */
static void add_extension_types(struct names *names)
{
    struct name *scalar;
    for (struct str words = str_from(EXTENSION_TYPES); take_name(names, &words, &scalar);) {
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
    for (size_t i = 0; i < COUNT_OF(FAMILIES); i++) {
        add_numeric_types(names, &FAMILIES[i]);
        if (FAMILIES[i].has_textures)
            add_texture_types(names, &FAMILIES[i]);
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
        for (struct str words = str_from(CODES[i].words); take_name(names, &words, &name);) {
            name->code = CODES[i].code;
            name->precedence = CODES[i].precedence;
        }
    }
    for (size_t bit = 0; GLSL_QUALIFIERS[bit]; bit++) {
        name = names_intern(names, str_from(GLSL_QUALIFIERS[bit]));
        name->qualifier = UINT32_C(1) << bit;
        name->reserved = true;
    }
    for (struct str words = str_from("lowp mediump highp"); take_name(names, &words, &name);) {
        name->qualifier = QUALIFIER_PRECISION;
        name->reserved = true;
    }
    for (struct str words = str_from(KEYWORDS); take_name(names, &words, &name);)
        name->keyword = true;
    for (struct str words = str_from(RESERVED); take_name(names, &words, &name);)
        name->reserved = true;
}

static void add_builtins(struct names *names)
{
    struct name *name;
    for (size_t i = 0; i < COUNT_OF(FUNCTIONS); i++) {
        for (struct str words = str_from(FUNCTIONS[i].names); take_name(names, &words, &name);) {
            name->function = FUNCTIONS[i].function;
            name->since = FUNCTIONS[i].since;
        }
    }
    for (size_t i = GLSL_FIXED_NAME_COUNT; i-- > 0;)
        names_intern(names, str_from(GLSL_FIXED_NAMES[i].name))->fixed = &GLSL_FIXED_NAMES[i];
    for (size_t i = 0; i < GLSL_RENAMED_BUILTIN_COUNT; i++) {
        for (struct str words = str_from(GLSL_RENAMED_BUILTINS[i].names);
             take_name(names, &words, &name);)
            name->renamed = &GLSL_RENAMED_BUILTINS[i];
    }
}

void names_init(struct names *names, struct arena *arena)
{
    *names = (struct names){.arena = arena};
    add_grammar(names);
    add_types(names);
    add_builtins(names);
}
