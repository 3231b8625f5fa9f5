// The colours of the light, and the sky of each dimension. Directions are in player space.

uniform vec3 sunPosition;
uniform vec3 shadowLightPosition;
uniform vec3 fogColor;
uniform int moonPhase;

vec3 sunDirection() {
    return mat3(gbufferModelViewInverse) * sunPosition * 0.01;
}

vec3 lightDirection() {
    if (inEnd) {
        return vec3(-0.48, 0.64, 0.6);
    }
    return mat3(gbufferModelViewInverse) * shadowLightPosition * 0.01;
}

vec3 overcast(vec3 color) {
    return mix(color, luminance(color) * vec3(0.42, 0.48, 0.58), rainStrength);
}

vec3 sunColor() {
    return mix(vec3(2.6, 2.15, 1.55), vec3(2.6, 1.05, 0.3), twilight);
}

vec3 directLight() {
    if (!inOverworld()) {
        return inEnd ? vec3(0.22, 0.19, 0.22) : vec3(0.0);
    }
    vec3 clear = sunColor() * sunlight + vec3(0.05, 0.075, 0.14) * moonlight;
    return clear * (1.0 - 0.92 * rainStrength);
}

vec3 skyAmbience() {
    if (!inOverworld()) {
        return inEnd ? vec3(0.1, 0.075, 0.17) : vec3(0.26, 0.15, 0.11);
    }
    vec3 day = mix(vec3(0.3, 0.41, 0.62), vec3(0.36, 0.3, 0.38), twilight);
    vec3 clear = mix(vec3(0.016, 0.026, 0.055), day, daylight * daylight);
    return mix(clear, luminance(clear) * vec3(1.0, 1.1, 1.25), rainStrength);
}

// The sky without anything in it, which is also the colour of distant haze.
vec3 skyGradient(vec3 direction) {
    if (hasCeiling) {
        return toLinear(fogColor) * 1.6 + vec3(0.05, 0.012, 0.004);
    }
    if (inEnd) {
        return mix(vec3(0.04, 0.018, 0.07), vec3(0.004, 0.002, 0.012), sqrt(abs(direction.y)));
    }

    float towardsSun = dot(direction, sunDirection()) * 0.5 + 0.5;
    float nearSun = towardsSun * towardsSun;
    nearSun *= nearSun;

    vec3 zenith = mix(vec3(0.07, 0.23, 0.78), vec3(0.07, 0.12, 0.33), twilight);
    vec3 dusk = mix(vec3(0.5, 0.34, 0.42), vec3(1.5, 0.5, 0.12), nearSun);
    vec3 horizon = mix(vec3(0.6, 0.8, 1.1), dusk, twilight);
    zenith = mix(vec3(0.002, 0.005, 0.016), zenith, daylight * daylight);
    horizon = mix(vec3(0.013, 0.022, 0.046), horizon, daylight);

    float height = max(direction.y, 0.0);
    vec3 color = mix(zenith, horizon, exp(-5.0 * height * height / (height + 0.08)));
    float halo = pow(nearSun, 14.0) * (0.12 + 0.2 * twilight) * daylight;
    return overcast(color + sunColor() * halo * (1.0 - rainStrength));
}

// At most one star in each cell of a grid around the camera.
vec3 starField(vec3 direction) {
    vec3 grid = direction * 70.0;
    vec3 seed = fract(floor(grid) * vec3(0.1031, 0.1097, 0.0973));
    seed += dot(seed, seed.yzx + 33.33);
    vec2 luck = fract((seed.xy + seed.yz) * seed.zx);

    float brightness = saturate(luck.x * 14.0 - 13.0);
    float spot = smoothstep(0.36, 0.05, length(fract(grid) - 0.5));
    vec3 hue = mix(vec3(0.6, 0.75, 1.0), vec3(1.0, 0.85, 0.7), luck.y);
    return hue * brightness * brightness * spot;
}

// A ball, lit from the side that its phase says.
vec3 moonDisc(vec3 direction) {
    vec3 centre = -sunDirection();
    vec3 right = normalize(cross(centre, vec3(0.0, 0.01, 1.0)));
    vec2 face = vec2(dot(direction, right), dot(direction, cross(right, centre))) / 0.06;
    float radius = length(face);
    if (dot(direction, centre) < 0.0) {
        return vec3(0.0);
    }

    float phase = float(moonPhase) * radians(45.0);
    float lit = face.x * sin(phase) + sqrt(saturate(1.0 - radius * radius)) * cos(phase);
    float seas = 0.45 + 0.55 * smoothstep(0.25, 0.7, valueNoise(face * 2.2 + 9.0));
    float body = smoothstep(1.0, 0.92, radius) * smoothstep(-0.1, 0.15, lit) * seas;
    return vec3(0.75, 0.85, 1.05) * body + vec3(0.03, 0.05, 0.1) / (1.0 + 0.3 * radius * radius);
}

float billows(vec2 position) {
    const mat2 turn = mat2(1.8, 1.3, -1.3, 1.8);
    float sum = 0.0;
    float weight = 0.52;
    for (int octave = 0; octave < 5; octave++) {
        sum += weight * valueNoise(position);
        position = turn * position;
        weight *= 0.5;
    }
    return sum;
}

// A flat layer. It looks deep because it is brighter where it thins out towards the light.
vec3 addClouds(vec3 sky, vec3 direction) {
    vec2 position = direction.xz / (direction.y + 0.14) * 1.5;
    position += cameraPosition.xz * 0.003 + vec2(frameTimeCounter * 0.01 + 40.0, 7.0);

    float cover = CLOUD_COVER + 0.45 * rainStrength;
    float density = billows(position) + cover - 1.0;
    float ahead = billows(position + lightDirection().xz * 0.2) + cover - 1.0;
    float lit = saturate(0.62 + 3.0 * (density - ahead) - 1.2 * density);

    vec3 color = skyAmbience() * (1.0 + 0.3 * lit - 0.9 * rainStrength * density);
    color += directLight() * lit * 0.5;
    return mix(sky, color, smoothstep(0.0, 0.16, density) * smoothstep(0.02, 0.25, direction.y));
}

vec3 endSky(vec3 direction) {
    vec2 position = direction.xz / (abs(direction.y) + 0.6) * 3.0;
    float veil = smoothstep(0.4, 0.85, billows(position));
    vec3 hue = mix(vec3(0.13, 0.025, 0.2), vec3(0.02, 0.08, 0.15), valueNoise(position * 0.6));
    return skyGradient(direction) + hue * veil + starField(direction);
}

vec3 skyWithClouds(vec3 direction) {
    if (!inOverworld()) {
        return inEnd ? endSky(direction) : skyGradient(direction);
    }

    vec3 color = skyGradient(direction);
    if (direction.y <= 0.0) {
        return color;
    }

    vec3 bodies = sunColor() * 14.0 * smoothstep(0.9991, 0.9994, dot(direction, sunDirection()));
    if (daylight < 1.0) {
        float night = 1.0 - daylight;
        bodies += (moonDisc(direction) + starField(direction)) * night * night;
    }
    color += bodies * (1.0 - rainStrength) * saturate(direction.y * 14.0);
#ifdef CLOUDS
    color = addClouds(color, direction);
#endif
    return color;
}
