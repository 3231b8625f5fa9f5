// The surface of water: its waves, what it mirrors, and what shows through it.
// Needs sky.glsl, fog.glsl and lighting.glsl.

uniform sampler2D colortex4;
uniform sampler2D depthtex1;

// The slope of a few waves that run in different directions.
vec2 waveSlope(vec2 position) {
    position += 1.5 * valueNoise(position * 0.35);

    vec2 heading = vec2(0.5, 0.87);
    float frequency = 1.1;
    vec2 slope = vec2(0.0);
    for (int i = 0; i < 5; i++) {
        float phase = dot(heading, position) * frequency + frameTimeCounter * sqrt(frequency);
        slope += heading * cos(phase);
        heading = mat2(-0.74, 0.67, -0.67, -0.74) * heading;
        frequency *= 1.55;
    }
    return slope * (0.011 + 0.02 * rainStrength);
}

float opaqueDepth(vec2 coord) {
    return textureLod(depthtex1, coord, 0.0).r;
}

#ifdef REFLECTIONS
// Walks along the ray in growing steps, and in shrinking ones once it has passed behind something.
// Alpha says how far to trust the result.
vec4 traceScreen(vec3 origin, vec3 direction) {
    float before = 0.0;
    float behind = -1.0;
    float reach = 0.4;
    for (int i = 0; i < 22; i++) {
        vec3 screen = playerToScreen(origin + direction * reach);
        float depth = opaqueDepth(screen.xy);
        bool onScreen = all(lessThan(abs(screen - 0.5), vec3(0.5)));
        if (onScreen && depth < screen.z && depth > HAND_DEPTH) {
            behind = reach;
        } else {
            before = reach;
        }
        reach = behind < 0.0 ? reach * 1.33 + 0.3 : 0.5 * (before + behind);
    }
    if (behind < 0.0) {
        return vec4(0.0);
    }

    vec3 hit = origin + direction * behind;
    vec2 coord = playerToScreen(hit).xy;
    float miss = distance(hit, screenToPlayer(coord, opaqueDepth(coord)));
    vec2 margin = min(coord, 1.0 - coord);
    float trust = saturate(min(margin.x * 40.0, margin.y * 12.0));
    trust *= step(miss, 1.5 + 0.7 * behind);
    return vec4(textureLod(colortex4, coord, 0.0).rgb, trust);
}
#endif

vec3 mirrored(vec3 playerPosition, vec3 direction, float skyLight) {
    vec3 color = isEyeInWater == 1 ? throughWater(vec3(0.0), 30.0)
                                   : skyWithClouds(direction) * skyLight * skyLight;
#ifdef REFLECTIONS
    vec4 scene = traceScreen(playerPosition, direction);
    color = mix(color, scene.rgb, scene.a);
#endif
    return color;
}

vec3 seenThrough(vec3 playerPosition, vec2 slope) {
    vec2 straight = gl_FragCoord.xy / vec2(viewWidth, viewHeight);
    vec2 coord = straight + slope * 1.5 / (4.0 + length(playerPosition));
    if (opaqueDepth(coord) < gl_FragCoord.z) {
        coord = straight;
    }

    vec3 color = textureLod(colortex4, coord, 0.0).rgb;
    if (isEyeInWater == 1) {
        return color;
    }
    return throughWater(color, distance(playerPosition, screenToPlayer(coord, opaqueDepth(coord))));
}

vec3 shadeWater(vec3 playerPosition, vec3 faceNormal, float skyLight) {
    vec3 view = normalize(playerPosition);
    vec2 slope = waveSlope((playerPosition + cameraPosition).xz) * abs(faceNormal.y);

    // Far waves are smaller than a pixel, and would only glitter.
    slope *= (isEyeInWater == 1 ? 4.0 : 1.0) / (1.0 + 0.025 * length(playerPosition));
    vec3 normal = normalize(faceNormal - vec3(slope.x, 0.0, slope.y));
    vec3 bounce = reflect(view, normal);

    float grazing = 1.0 - saturate(-dot(view, normal));
    // From below, light that strikes the surface at a shallow angle cannot leave the water.
    grazing = isEyeInWater == 1 ? saturate(1.25 * grazing) : grazing;
    float fresnel = 0.04 + 0.96 * pow(grazing, 3.5);
    vec3 reflection = mirrored(playerPosition, bounce, skyLight);
    return mix(seenThrough(playerPosition, slope), reflection, fresnel);
}
