// How an fv_far_vertex is read, in the place of the functions in ../attributes.glsl.

layout(location = 0) in vec4 fv_FarPosition; // w holds the light, and above it the nudge
layout(location = 1) in vec4 fv_Color;
layout(location = 7) in vec2 fv_FarSurface; // x holds the material, the face and the level
layout(location = 9) in vec3 fv_Origin;

int fv_far_bits(float word, int first, int count) {
    return int(bitfieldExtract(uint(word), first, count));
}

// Two bits with a sign for each axis. As in Iris, those of y have no effect.
vec3 fv_position() {
    int nudge = int(fv_FarPosition.w) >> 8;
    ivec3 steps = ivec3(bitfieldExtract(nudge, 0, 2), 0, bitfieldExtract(nudge, 4, 2));
    return fv_FarPosition.xyz + 0.01 * vec3(steps);
}

// Already the lightmap's coordinates, so the matrix that leads to those is the identity.
vec2 fv_light() {
    return (vec2(fv_far_bits(fv_FarPosition.w, 4, 4), fv_far_bits(fv_FarPosition.w, 0, 4)) + 0.5) /
           16.0;
}

int fv_far_material() { return fv_far_bits(fv_FarSurface.x, 0, 8); }
int fv_far_face() { return fv_far_bits(fv_FarSurface.x, 8, 3); }
int fv_far_level() { return fv_far_bits(fv_FarSurface.x, 12, 4); }
int fv_far_block() { return fv_FarSurface.y == 65535.0 ? 0 : int(fv_FarSurface.y); }

vec3 fv_normal() {
    int face = fv_far_face();
    return vec3(equal(ivec3(face >> 1), ivec3(2, 0, 1))) * float(2 * (face & 1) - 1);
}

vec3 fv_origin() { return fv_Origin; }
vec4 fv_color() { return fv_Color; }
vec2 fv_uv() { return vec2(0.0); }
vec4 fv_tangent() { return vec4(0.0, 0.0, 0.0, 1.0); }
vec2 fv_mid_uv() { return vec2(0.0); }
vec2 fv_block() { return vec2(0.0); }
vec4 fv_mid_block() { return vec4(0.0, 0.0, 0.0, 1.0); }
