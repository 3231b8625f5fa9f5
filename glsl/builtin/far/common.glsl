// What the built-in programs for far terrain share.

uniform float fv_NearDistance;
uniform vec3 cameraPosition;
uniform int seaLevel;

// Haze begins where the near terrain ends, since the pack gives that none. It thins out with
// height, so it lies in the valleys and leaves the peaks clear.
float haze(vec3 position) {
    const float CLEAR_DISTANCE = 1500.0;
    const float THINNING_HEIGHT = 70.0;

    float path = max(length(position) - fv_NearDistance, 0.0);
    float height = max(cameraPosition.y + 0.7 * position.y - float(seaLevel), 0.0);
    return 1.0 - exp(-path / CLEAR_DISTANCE * (0.3 + exp(-height / THINNING_HEIGHT)));
}

// With the game's own fog, and one that hides the terrain's edge.
float fogAmount(vec3 position) {
    float distance = length(position.xz);
    float game = smoothstep(0.0, 1.0, (distance - gl_Fog.start) * gl_Fog.scale);
    float edge = smoothstep(0.6, 1.0, distance / max(gl_Fog.end, fv_NearDistance));
    return 1.0 - (1.0 - haze(position)) * (1.0 - max(game, edge));
}

// From 0 to 1, and as unlike its neighbours as can be.
float dither(vec2 pixel) {
    return fract(52.9829189 * fract(dot(pixel, vec2(0.06711056, 0.00583715))));
}
