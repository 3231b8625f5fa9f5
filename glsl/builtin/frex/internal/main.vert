// The main function of the material and shadow programs' vertex stage.

frx_VertexData frex_pack_vertex() {
    return frx_VertexData(frx_vertex, frx_texcoord, frx_vertexColor, frx_vertexNormal,
                          frx_vertexLight.xy, frx_vertexLight.z);
}

void frex_unpack_vertex(frx_VertexData data) {
    frx_vertex = data.vertex;
    frx_texcoord = data.spriteUV;
    frx_vertexColor = data.color;
    frx_vertexNormal = data.normal;
    frx_vertexLight = vec3(data.light, data.aoShade);
}

#define FREX_CALL_OLD(shader) \
    frx_VertexData data = frex_pack_vertex(); shader(data); frex_unpack_vertex(data)

// The hand stays in view space. All else is taken back to the world's axes.
mat4 frex_model_matrix() {
#if FREX_ORIGIN == FREX_ORIGIN_SCREEN
    return gl_ModelViewMatrix;
#elif defined DEPTH_PASS
    return frex_shadowViewInverse * gl_ModelViewMatrix;
#else
    return frex_viewInverse * gl_ModelViewMatrix;
#endif
}

// Rounded, so that a block face has an exact normal after the two matrices.
vec3 frex_turn(mat4 model, vec3 direction) {
    vec3 turned = normalize(mat3(model) * direction);
    return round(turned * 4096.0) / 4096.0;
}

void frex_read_vertex() {
    mat4 model = frex_model_matrix();
    frx_vertex = vec4((model * gl_Vertex).xyz - frx_modelToCamera.xyz, 1.0);
    frx_vertexNormal = frex_turn(model, gl_Normal);
    frx_vertexTangent = vec4(frex_turn(model, at_tangent.xyz), at_tangent.w);
    frx_texcoord = frx_normalizeMappedUV((gl_TextureMatrix[0] * gl_MultiTexCoord0).xy);
    frx_vertexColor = gl_Color;
    frx_vertexLight = vec3(max(FREX_LIGHT(gl_MultiTexCoord1.xy), 8.0) / 256.0, 1.0);
    frx_distance = length(frx_vertex.xyz + frx_modelToCamera.xyz);
    frx_var0 = frx_var1 = frx_var2 = frx_var3 = vec4(0.0);

#if FREX_ORIGIN == FREX_ORIGIN_REGION
    // The pipeline's settings ask the host for the occlusion in alpha.
    frx_vertexLight.z = FREX_HAS(FREX_NO_AO) ? 1.0 : gl_Color.a;
    frx_vertexColor.a = 1.0;
#endif
}

void main() {
    frex_quadMaterial = frex_material;
    frex_quadSprite = frex_sprite;
    frex_read_vertex();

    switch (frex_material >> FREX_FLAG_BITS) {
        FREX_SHADERS
    default:
        break;
    }
    frx_texcoord = frx_mapNormalizedUV(frx_texcoord);

#ifdef FREX_OLD_PIPELINE
    frx_VertexData data = frex_pack_vertex();
    frx_writePipelineVertex(data);
#else
    frx_pipelineVertex();
#endif

#ifdef DEPTH_PASS
    if (FREX_HAS(FREX_NO_SHADOW))
        gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
#endif
}
