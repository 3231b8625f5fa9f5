// Projects a vertex, and passes on what the held light needs.

#include canvas:handheld_light_config

#if HANDHELD_LIGHT_RADIUS != 0
out vec4 _cvViewVertex;
flat out float _cvInnerAngle, _cvOuterAngle; // as sines
#endif

void canvas_place_vertex() {
    frx_vertex += frx_modelToCamera;
    vec4 seen = frx_isGui ? frx_vertex : frx_viewMatrix * frx_vertex;
    gl_Position = frx_projectionMatrix * seen;
    frx_distance = length(seen.xyz);

#if HANDHELD_LIGHT_RADIUS != 0
    // A light that shines all round has no cone, which a sine of exactly 0 stands for.
    vec2 cone = vec2(frx_heldLightInnerRadius, frx_heldLightOuterRadius);
    vec2 sines = cone.x < radians(179.0) ? sin(cone) : vec2(0.0);
    _cvViewVertex = seen;
    _cvInnerAngle = sines.x;
    _cvOuterAngle = sines.y;
#endif
}
