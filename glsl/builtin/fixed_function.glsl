// What takes the place of the names in glsl/fixed_names.c. A stage gets only what it uses.
// FV_STAGE_vsh and the like tell the stage, and FV_SCREEN a program that draws no geometry.

#ifdef FV_SCREEN
const mat4 fv_ModelView = mat4(1.0);
const mat4 fv_ModelViewInverse = mat4(1.0);
// Iris's projection flattens z, and so has no inverse; this one leaves z at zero.
const mat4 fv_Projection = mat4(2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 0, 0, -1, -1, 0, 1);
const mat4 fv_ProjectionInverse = mat4(0.5, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, 0, 0, 0.5, 0.5, 0, 1);
const mat4 fv_TextureMatrix = mat4(1.0);
const mat4 fv_LightmapMatrix = mat4(1.0);
const mat3 fv_NormalMatrix = mat3(1.0);
const vec3 fv_ChunkOffset = vec3(0.0);
#else
uniform mat4 fv_ModelView;
uniform mat4 fv_ModelViewInverse;
uniform mat4 fv_Projection;
uniform mat4 fv_ProjectionInverse;
uniform mat4 fv_TextureMatrix;
uniform mat3 fv_NormalMatrix;
uniform vec3 fv_ChunkOffset;
#ifdef FV_FAR
const mat4 fv_LightmapMatrix = mat4(1.0);
#else
// Takes light from 0 to 240 to the centres of the lightmap's 16 texels.
const mat4 fv_LightmapMatrix = mat4(vec4(1, 0, 0, 0) / 256.0, vec4(0, 1, 0, 0) / 256.0,
                                    vec4(0, 0, 1, 0) / 256.0, vec4(vec3(1.0 / 32.0), 1.0));
#endif
#endif

#ifdef FV_WIDEN_LINES
// The game draws lines a little nearer, so that they show on the faces that they outline.
mat4 fv_model_view() { return mat4(mat3(255.0 / 256.0)) * fv_ModelView; }
#else
mat4 fv_model_view() { return fv_ModelView; }
#endif

mat4 fv_model_view_transpose() { return transpose(fv_model_view()); }
mat4 fv_model_view_inverse_transpose() { return transpose(fv_ModelViewInverse); }
mat4 fv_projection_transpose() { return transpose(fv_Projection); }
mat4 fv_projection_inverse_transpose() { return transpose(fv_ProjectionInverse); }
mat4 fv_model_view_projection() { return fv_Projection * fv_model_view(); }
mat4 fv_model_view_projection_inverse() { return fv_ModelViewInverse * fv_ProjectionInverse; }
mat4 fv_model_view_projection_transpose() { return transpose(fv_model_view_projection()); }
mat4 fv_model_view_projection_inverse_transpose() {
    return transpose(fv_model_view_projection_inverse());
}

mat4 fv_texture_matrix(uint unit) {
    return unit == 0u ? fv_TextureMatrix : unit <= 2u ? fv_LightmapMatrix : mat4(1.0);
}
mat4 fv_texture_matrix_inverse(uint unit) { return inverse(fv_texture_matrix(unit)); }
mat4 fv_texture_matrix_transpose(uint unit) { return transpose(fv_texture_matrix(unit)); }

uniform vec4 fv_FogColor;
uniform vec4 fv_FogRange;

struct fv_FogParameters {
    vec4 color;
    float start, end, density, scale;
};

fv_FogParameters fv_fog() {
    return fv_FogParameters(fv_FogColor, fv_FogRange.x, fv_FogRange.y, fv_FogRange.z, fv_FogRange.w);
}

// Iris declares these for programs that draw entities, so packs leave them out.
uniform vec4 entityColor;
uniform int entityId, blockEntityId, currentRenderedItemId;

uniform sampler2D fv_CenterDepth;

float fv_center_depth() { return texelFetch(fv_CenterDepth, ivec2(0), 0).r; }

#if defined FV_STAGE_vsh
#include "vertex_stage.glsl"
#elif defined FV_STAGE_fsh
#include "fragment_stage.glsl"
#elif !defined FV_STAGE_csh
in vec4 fv_in_Color[];
in vec4 fv_in_SecondaryColor[];
in vec4 fv_in_TexCoord[][8];
in float fv_in_FogFragCoord[];
#endif

#if !defined FV_STAGE_fsh && !defined FV_STAGE_csh
#ifdef FV_STAGE_tcs
#define EACH_VERTEX []
#else
#define EACH_VERTEX
#endif
out vec4 fv_out_Color EACH_VERTEX;
out vec4 fv_out_SecondaryColor EACH_VERTEX;
out vec4 fv_out_TexCoord EACH_VERTEX[8];
out float fv_out_FogFragCoord EACH_VERTEX;

// The game has neither two-sided colours nor clip planes, so these go nowhere.
vec4 fv_BackColor, fv_BackSecondaryColor, fv_ClipVertex;
#endif
