#include "cli/check/glslang.h"

#include "base/str.h"
#include "cli/terminal.h"

#include <glslang/Include/glslang_c_interface.h>
#include <glslang/Public/resource_limits_c.h>
#include <stdlib.h>
#include <string.h>

static const glslang_stage_t STAGES[MOST_STAGES] = {
    [FV_STAGE_VERTEX] = GLSLANG_STAGE_VERTEX,
    [FV_STAGE_TESS_CONTROL] = GLSLANG_STAGE_TESSCONTROL,
    [FV_STAGE_TESS_EVALUATION] = GLSLANG_STAGE_TESSEVALUATION,
    [FV_STAGE_GEOMETRY] = GLSLANG_STAGE_GEOMETRY,
    [FV_STAGE_FRAGMENT] = GLSLANG_STAGE_FRAGMENT,
    [FV_STAGE_COMPUTE] = GLSLANG_STAGE_COMPUTE,
};

/* The front end leaves `const` only on a constant, but glslang cannot fold every built-in. It then
 * takes that global for a variable, and objects wherever a constant is needed. */
#define NOT_FOLDED "global const initializers must be constant"

/* glslang lacks GL_NV_gpu_shader5, but has its types under another name. */
#define SIZED_TYPES "#extension GL_EXT_shader_explicit_arithmetic_types : enable\n"

/* Parts of the lines that speak of no mistake. */
static const char *const NO_MISTAKES[] = {
    "compilation terminated",
    "compilation errors.",
    /* A rule of early SPIR-V. For a driver the lane need only be the same in the whole subgroup. */
    "'id' : argument must be compile-time constant",
    NOT_FOLDED,
    /* The front end has asked the driver's list. */
    "'#extension' : extension not supported",
};

void glslang_start(void)
{
    glslang_initialize_process();
}

/* Where glslang's own are the least that OpenGL promises, these are a desktop driver's. */
static glslang_resource_t desktop_limits(void)
{
    glslang_resource_t limits = *glslang_default_resource();
    limits.max_combined_texture_image_units = 192;
    limits.max_geometry_output_vertices = 1024;
    limits.min_program_texel_offset = -32;
    limits.max_program_texel_offset = 31;
    limits.max_atomic_counter_bindings = 8;
    limits.max_compute_work_group_size_z = 1024;
    return limits;
}

static bool is_mistake(const char *line, bool has_unfolded)
{
    if (has_unfolded &&
        (strstr(line, "must be a constant") || strstr(line, "constant expression required")))
        return false;

    for (size_t i = 0; i < sizeof NO_MISTAKES / sizeof NO_MISTAKES[0]; i++) {
        if (strstr(line, NO_MISTAKES[i]))
            return false;
    }
    return strncmp(line, "WARNING: ", strlen("WARNING: ")) != 0;
}

/* The log's errors with their indented details, or NULL if it has none. */
static char *mistakes_in(const char *log)
{
    char *kept = must(malloc(strlen(log) + 2));
    char *end = kept;
    const bool has_unfolded = strstr(log, NOT_FOLDED) != NULL;
    bool keeps = false;
    for (struct str rest = str_from(log), text; str_take_field(&rest, '\n', &text);) {
        char *line = text_format("%.*s", STR_ARG(text));
        if (*line != ' ')
            keeps = strstr(line, "ERROR: ") && is_mistake(line, has_unfolded);
        if (keeps)
            end += sprintf(end, "%s\n", line);
        free(line);
    }
    if (end > kept)
        return kept;

    free(kept);
    return NULL;
}

static glslang_shader_t *compile(const fv_stage *stage, const glslang_resource_t *limits,
                                 bool goes_on, char **log)
{
    const glslang_input_t input = {
        .language = GLSLANG_SOURCE_GLSL,
        .stage = STAGES[stage->kind],
        .code = stage->glsl,
        .default_version = 450,
        .default_profile = GLSLANG_CORE_PROFILE,
        .messages = goes_on ? GLSLANG_MSG_CASCADING_ERRORS_BIT : GLSLANG_MSG_DEFAULT_BIT,
        .resource = limits,
    };
    glslang_shader_t *shader = must(glslang_shader_create(&input));

    /* The text comes through whole even if the preprocessor objects to an extension. */
    glslang_shader_preprocess(shader, &input);
    if (strstr(stage->glsl, "#extension GL_NV_gpu_shader5 "))
        glslang_shader_set_preamble(shader, SIZED_TYPES);
    glslang_shader_parse(shader, &input);
    *log = mistakes_in(glslang_shader_get_info_log(shader));
    return shader;
}

static char *link_shaders(glslang_shader_t *const *shaders, size_t count)
{
    glslang_program_t *program = must(glslang_program_create());
    for (size_t i = 0; i < count; i++)
        glslang_program_add_shader(program, shaders[i]);

    glslang_program_link(program, GLSLANG_MSG_DEFAULT_BIT);
    char *log = mistakes_in(glslang_program_get_info_log(program));
    glslang_program_delete(program);
    return log;
}

void glslang_judge(const fv_stage *stages, size_t count, bool goes_on, char **logs)
{
    const glslang_resource_t limits = desktop_limits();
    glslang_shader_t *shaders[MOST_STAGES];
    bool compiled = true;
    for (size_t i = 0; i < count; i++) {
        shaders[i] = compile(&stages[i], &limits, goes_on, &logs[i]);
        compiled &= logs[i] == NULL;
    }

    if (compiled)
        logs[count] = link_shaders(shaders, count);
    for (size_t i = 0; i < count; i++)
        glslang_shader_delete(shaders[i]);
}
