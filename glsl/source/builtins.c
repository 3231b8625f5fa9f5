/* The built-in functions and variables of GLSL up to 4.60. */
#include "glsl/fixed_names.h"
#include "glsl/source/names.h"

static const struct function_row {
    int since;
    enum builtin_function function;
    enum builtin_result result;
    const char *type; /* that `result` speaks of, or NULL */
    const char *names;
} FUNCTIONS[] = {
    {110, FUNCTION_PURE, RESULT_REAL, NULL,
     "radians degrees sin cos tan asin acos atan pow exp log exp2 log2 sqrt inversesqrt floor ceil "
     "fract mod mix step smoothstep cross normalize faceforward reflect refract matrixCompMult"},
    {110, FUNCTION_PURE, RESULT_WIDEST, NULL, "abs sign min max clamp"},
    {110, FUNCTION_PURE, RESULT_LIKE, "bool",
     "lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual not"},
    {110, FUNCTION_PURE, RESULT_SCALAR, NULL, "length distance dot"},
    {110, FUNCTION_PURE, RESULT_NAMED, "bool", "any all"},
    {110, FUNCTION_RUNTIME, RESULT_REAL, NULL, "dFdx dFdy fwidth"},
    {110, FUNCTION_RUNTIME, RESULT_UNKNOWN, NULL, "noise1 noise2 noise3 noise4"},
    {120, FUNCTION_PURE, RESULT_UNKNOWN, NULL, "outerProduct"},
    {120, FUNCTION_PURE, RESULT_TRANSPOSED, NULL, "transpose"},
    {130, FUNCTION_PURE, RESULT_REAL, NULL,
     "sinh cosh tanh asinh acosh atanh trunc round roundEven"},
    {130, FUNCTION_PURE, RESULT_LIKE, "bool", "isnan isinf"},
    {130, FUNCTION_WRITES_REST, RESULT_REAL, NULL, "modf"},
    {130, FUNCTION_RUNTIME, RESULT_TEXEL, NULL,
     "texture textureProj textureLod textureOffset texelFetch texelFetchOffset textureProjOffset "
     "textureLodOffset textureProjLod textureProjLodOffset textureGrad textureGradOffset "
     "textureProjGrad textureProjGradOffset"},
    {130, FUNCTION_RUNTIME, RESULT_SIZE, NULL, "textureSize"},
    {140, FUNCTION_PURE, RESULT_FIRST, NULL, "inverse"},
    {150, FUNCTION_PURE, RESULT_SCALAR, NULL, "determinant"},
    {150, FUNCTION_RUNTIME, RESULT_NAMED, "void", "EmitVertex EndPrimitive"},
    {330, FUNCTION_PURE, RESULT_LIKE, "int", "floatBitsToInt"},
    {330, FUNCTION_PURE, RESULT_LIKE, "uint", "floatBitsToUint"},
    {330, FUNCTION_PURE, RESULT_LIKE, "float", "intBitsToFloat uintBitsToFloat"},
    {400, FUNCTION_PURE, RESULT_REAL, NULL, "fma ldexp"},
    {400, FUNCTION_PURE, RESULT_FIRST, NULL, "bitfieldExtract bitfieldInsert bitfieldReverse"},
    {400, FUNCTION_PURE, RESULT_LIKE, "int", "bitCount findLSB findMSB"},
    {400, FUNCTION_PURE, RESULT_NAMED, "uint", "packUnorm2x16 packUnorm4x8 packSnorm4x8"},
    {400, FUNCTION_PURE, RESULT_NAMED, "vec2", "unpackUnorm2x16"},
    {400, FUNCTION_PURE, RESULT_NAMED, "vec4", "unpackUnorm4x8 unpackSnorm4x8"},
    {400, FUNCTION_PURE, RESULT_NAMED, "double", "packDouble2x32"},
    {400, FUNCTION_PURE, RESULT_NAMED, "uvec2", "unpackDouble2x32"},
    {400, FUNCTION_WRITES_REST, RESULT_FIRST, NULL, "frexp uaddCarry usubBorrow"},
    {400, FUNCTION_WRITES_REST, RESULT_NAMED, "void", "umulExtended imulExtended"},
    {400, FUNCTION_RUNTIME, RESULT_NAMED, "vec2", "textureQueryLod"},
    {400, FUNCTION_RUNTIME, RESULT_TEXEL, NULL,
     "textureGather textureGatherOffset textureGatherOffsets"},
    {400, FUNCTION_RUNTIME, RESULT_FIRST, NULL,
     "interpolateAtCentroid interpolateAtSample interpolateAtOffset"},
    {400, FUNCTION_RUNTIME, RESULT_NAMED, "void", "EmitStreamVertex EndStreamPrimitive barrier"},
    {420, FUNCTION_PURE, RESULT_NAMED, "uint", "packSnorm2x16 packHalf2x16"},
    {420, FUNCTION_PURE, RESULT_NAMED, "vec2", "unpackSnorm2x16 unpackHalf2x16"},
    {420, FUNCTION_RUNTIME, RESULT_TEXEL, NULL, "imageLoad"},
    {420, FUNCTION_RUNTIME, RESULT_NAMED, "void", "memoryBarrier"},
    {420, FUNCTION_RUNTIME, RESULT_NAMED, "uint",
     "atomicCounter atomicCounterIncrement atomicCounterDecrement"},
    {420, FUNCTION_WRITES_FIRST, RESULT_NAMED, "void", "imageStore"},
    {420, FUNCTION_MODIFIES_FIRST, RESULT_UNKNOWN, NULL,
     "imageAtomicAdd imageAtomicMin imageAtomicMax imageAtomicAnd imageAtomicOr imageAtomicXor "
     "imageAtomicExchange imageAtomicCompSwap"},
    {430, FUNCTION_MODIFIES_FIRST, RESULT_FIRST, NULL,
     "atomicAdd atomicMin atomicMax atomicAnd atomicOr atomicXor atomicExchange atomicCompSwap"},
    {430, FUNCTION_QUERIES_FIRST, RESULT_SIZE, NULL, "imageSize"},
    {430, FUNCTION_RUNTIME, RESULT_NAMED, "int", "textureQueryLevels"},
    {430, FUNCTION_RUNTIME, RESULT_NAMED, "void",
     "memoryBarrierAtomicCounter memoryBarrierBuffer memoryBarrierShared memoryBarrierImage "
     "groupMemoryBarrier"},
    {450, FUNCTION_QUERIES_FIRST, RESULT_NAMED, "int", "imageSamples"},
    {450, FUNCTION_RUNTIME, RESULT_NAMED, "int", "textureSamples"},
    {450, FUNCTION_RUNTIME, RESULT_REAL, NULL,
     "dFdxFine dFdyFine fwidthFine dFdxCoarse dFdyCoarse fwidthCoarse"},
};

static const struct {
    const char *type;
    const char *names;
} VARIABLES[] = {
    {"bool", "gl_FrontFacing gl_HelperInvocation"},
    {"int", "gl_VertexID gl_InstanceID gl_PrimitiveID gl_PrimitiveIDIn gl_InvocationID gl_Layer "
            "gl_PatchVerticesIn gl_SampleID"},
    {"uint", "gl_LocalInvocationIndex gl_SubgroupSize gl_SubgroupID gl_SubgroupInvocationID "
             "gl_NumSubgroups"},
    {"uvec3", "gl_GlobalInvocationID gl_LocalInvocationID gl_WorkGroupID gl_WorkGroupSize "
              "gl_NumWorkGroups"},
    {"float", "gl_FragDepth gl_PointSize"},
    {"vec2", "gl_PointCoord"},
    {"vec3", "gl_TessCoord"},
    {"vec4", "gl_FragCoord gl_FragColor gl_Position"},
};

static const struct name *find_type(struct names *names, const char *type)
{
    return type ? names_intern(names, str_from(type)) : NULL;
}

static void add_functions(struct names *names, const struct function_row *row)
{
    struct name *name;
    for (struct str words = str_from(row->names); names_take(names, &words, &name);) {
        name->since = row->since;
        name->function = row->function;
        name->result = row->result;
        name->value_type = find_type(names, row->type);
    }
}

static void add_fixed_name(struct names *names, const struct glsl_fixed_name *row)
{
    struct name *name = names_intern(names, str_from(row->name));
    name->fixed = row;
    name->value_type = row->kind == GLSL_FIXED_INDEXED ? NULL : find_type(names, row->type);
    name->result = row->kind == GLSL_FIXED_FUNCTION ? RESULT_NAMED : RESULT_UNKNOWN;
}

static void add_renamed(struct names *names, const struct renamed_builtin *row)
{
    const struct name *modern = row->modern ? names_intern(names, str_from(row->modern)) : NULL;
    struct name *name;
    for (struct str words = str_from(row->names); names_take(names, &words, &name);) {
        name->renamed = row;
        if (modern) {
            name->result = row->to_vector ? RESULT_NAMED : modern->result;
            name->value_type = row->to_vector ? find_type(names, "vec4") : modern->value_type;
        }
    }
}

void names_add_builtins(struct names *names)
{
    struct name *name;
    for (size_t i = 0; i < COUNT_OF(FUNCTIONS); i++)
        add_functions(names, &FUNCTIONS[i]);
    for (size_t i = 0; i < COUNT_OF(VARIABLES); i++) {
        for (struct str words = str_from(VARIABLES[i].names); names_take(names, &words, &name);)
            name->value_type = find_type(names, VARIABLES[i].type);
    }
    for (size_t i = GLSL_FIXED_NAME_COUNT; i-- > 0;)
        add_fixed_name(names, &GLSL_FIXED_NAMES[i]);
    for (size_t i = 0; i < GLSL_RENAMED_BUILTIN_COUNT; i++)
        add_renamed(names, &GLSL_RENAMED_BUILTINS[i]);
}
