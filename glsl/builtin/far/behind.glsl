// Far water is drawn after near terrain, but is tested against the far depth alone.

uniform sampler2D fv_NearDepth;
uniform mat4 gbufferProjection;

void fv_stay_behind() {
    float depth = texelFetch(fv_NearDepth, ivec2(gl_FragCoord.xy), 0).r;
    float distance = gbufferProjection[3].z / (2.0 * depth - 1.0 + gbufferProjection[2].z);
    if (depth < 1.0 && distance * gl_FragCoord.w < 1.0)
        discard;
}
