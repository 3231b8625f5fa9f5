// The faces of a block, for normals and positions along the world's axes.

#define FACE_DOWN 0
#define FACE_UP 1
#define FACE_NORTH 2
#define FACE_SOUTH 3
#define FACE_WEST 4
#define FACE_EAST 5

// The face that the normal is nearest to.
int frx_face(vec3 normal) {
    vec3 size = abs(normal);
    if (size.y >= size.x && size.y >= size.z)
        return normal.y > 0.0 ? FACE_UP : FACE_DOWN;
    if (size.z >= size.x)
        return normal.z > 0.0 ? FACE_SOUTH : FACE_NORTH;
    return normal.x > 0.0 ? FACE_EAST : FACE_WEST;
}

// Texture coordinates that run one unit a block, the way that the game lays them on that face.
vec2 frx_faceUv(vec3 position, int face) {
    if (face <= FACE_UP)
        return vec2(position.x, face == FACE_UP ? position.z : -position.z);

    float across = face <= FACE_SOUTH ? position.x : position.z;
    return vec2(face == FACE_SOUTH || face == FACE_WEST ? across : -across, -position.y);
}

vec2 frx_faceUv(vec3 position, vec3 normal) { return frx_faceUv(position, frx_face(normal)); }
