#include "client/draw/screen_effects.h"

#include "client/support/gl_program.h"

#include <stdlib.h>

#define WATER_OPACITY 0.1f
#define DEGREES_A_TILE 64.0f

/* The locations in screen_effects/cover.frag. */
enum {
    SCROLL_UNIFORM,
    WATER_OPACITY_UNIFORM,
    WATER_BRIGHTNESS_UNIFORM,
    VIGNETTE_UNIFORM,
};

static bool create(struct screen_effects *effects, const GladGLContext *gl)
{
    const struct program_files files = {.files = client_shader_files,
                                        .vertex = "screen_effects/cover.vert",
                                        .fragment = "screen_effects/cover.frag"};
    char *error = NULL;
    effects->program = create_program(gl, &files, &error);
    free(error);
    if (effects->program)
        gl->CreateVertexArrays(1, &effects->vertex_array);
    return effects->program;
}

bool screen_effects_draw(struct screen_effects *effects, const GladGLContext *gl,
                         const struct stage *stage)
{
    const fv_settings *settings = fv_pipeline_settings(stage->pipeline);
    const fv_player *player = &stage->world->player;
    const float brightness = brightness_at(stage->conditions, player->eye_light);
    const float vignette = settings->vignette ? 1 - brightness : 0;
    const bool ripples = settings->underwater_overlay && player->medium == FV_MEDIUM_WATER;
    if (vignette <= 0 && !ripples)
        return true;
    if (!effects->program && !create(effects, gl))
        return false;

    gl->UseProgram(effects->program);
    gl->Uniform2f(SCROLL_UNIFORM, stage->view->yaw / DEGREES_A_TILE,
                  -stage->view->pitch / DEGREES_A_TILE);
    gl->Uniform1f(WATER_OPACITY_UNIFORM, ripples ? WATER_OPACITY : 0);
    gl->Uniform1f(WATER_BRIGHTNESS_UNIFORM, brightness);
    gl->Uniform1f(VIGNETTE_UNIFORM, vignette);

    gl->Enable(GL_BLEND);
    gl->BlendFuncSeparate(GL_ONE, GL_SRC_ALPHA, GL_ZERO, GL_ONE);
    gl->BindVertexArray(effects->vertex_array);
    gl->DrawArrays(GL_TRIANGLES, 0, 3);
    gl->Disable(GL_BLEND);
    gl->UseProgram(0);
    return true;
}

void screen_effects_destroy(struct screen_effects *effects, const GladGLContext *gl)
{
    gl->DeleteProgram(effects->program);
    gl->DeleteVertexArrays(1, &effects->vertex_array);
}
