// What a full-screen pass is told about itself.

uniform mat4 frxu_frameProjectionMatrix;
uniform ivec2 frxu_size;
uniform int frxu_lod, frxu_layer;
