// How far the wind pushes the vertex along x and z: up to a twentieth of a block, and twice that in
// rain. It depends only on the place and the time, so quads that meet stay together.

vec2 canvas_wind() {
#ifdef ANIMATED_FOLIAGE
    vec3 place = frx_vertex.xyz + frx_modelToWorld.xyz;
    vec2 phases = frx_renderSeconds * vec2(1.3, 0.9) + place.xz * 0.4 + place.zy * 0.2;
    float gust = 0.6 + 0.4 * sin(0.3 * frx_renderSeconds + 0.07 * (place.x + place.z));
    return 0.05 * (1.0 + frx_rainGradient) * gust * sin(phases);
#else
    return vec2(0.0);
#endif
}
