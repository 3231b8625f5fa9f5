// A coordinate that is moved by some texels of a texture of that size. A layer or a depth to
// compare with stays as it is.
float fv_shifted(float at, int texels, int size) { return at + float(texels) / float(size); }
vec2 fv_shifted(vec2 at, ivec2 texels, ivec2 size) { return at + vec2(texels) / vec2(size); }
vec3 fv_shifted(vec3 at, ivec3 texels, ivec3 size) { return at + vec3(texels) / vec3(size); }
vec3 fv_shifted(vec3 at, ivec2 texels, ivec2 size) { return vec3(fv_shifted(at.xy, texels, size), at.z); }
vec3 fv_shifted(vec3 at, ivec2 texels, ivec3 size) { return fv_shifted(at, texels, size.xy); }
vec4 fv_shifted(vec4 at, ivec2 texels, ivec3 size) { return vec4(fv_shifted(at.xy, texels, size.xy), at.zw); }

// The same for a coordinate in texels.
int fv_shifted(int at, int texels, int size) { return at + texels; }
ivec2 fv_shifted(ivec2 at, ivec2 texels, ivec2 size) { return at + texels; }
ivec3 fv_shifted(ivec3 at, ivec3 texels, ivec3 size) { return at + texels; }
ivec3 fv_shifted(ivec3 at, ivec2 texels, ivec3 size) { return at + ivec3(texels, 0); }
