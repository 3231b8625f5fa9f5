// The player: where the eyes are, what is held, and which effects last.

struct frex_ItemLight {
    vec4 color; // with the intensity in alpha
    vec2 cone;  // the inner and outer angle from its axis
};

// FREX_ITEM_LIGHTS, which is generated, has one of these for each of the pack's item lights.
#define FREX_ITEM_LIGHT(id, works_in_fluid, red, green, blue, intensity, inner, outer) \
    if (item == id && (works_in_fluid || frex_medium == 0))                      \
        return frex_ItemLight(vec4(red, green, blue, intensity), radians(vec2(inner, outer)) / 2.0);

frex_ItemLight frex_held_light() {
    int item = frex_mainItem > 0 ? frex_mainItem : frex_offItem;
    FREX_ITEM_LIGHTS

    // Any other item gives the light of its block, in the colour of a flame.
    float level = float(frex_heldLight) / 15.0;
    return frex_ItemLight(level > 0.0 ? vec4(1.0, 0.9, 0.7, level) : vec4(0.0), radians(vec2(180.0)));
}

vec4 frx_heldLight = frex_held_light().color;
float frx_heldLightInnerRadius = frex_held_light().cone.x;

// The two angles are often the same, and pipelines use them as the edges of a smoothstep. A card
// divides by that zero and clamps, but llvmpipe makes the result undefined if it can foresee it.
float frx_heldLightOuterRadius = frex_held_light().cone.y + frex_zero;

// The game takes up to 11 levels off the sky light at night and in bad weather.
vec2 frex_eye_brightness(ivec2 light) {
    float day = clamp(0.5 + 2.0 * sin(frex_sunAngle * radians(360.0)), 0.0, 1.0);
    vec2 weather = 1.0 - vec2(frex_rain, frex_thunder) * 5.0 / 16.0;
    float darkening = floor(11.0 * (1.0 - day * weather.x * weather.y));
    return max(FREX_LIGHT(light) / 16.0 - vec2(0.0, darkening), 0.0) / 15.0;
}

// Despite its name, Canvas gives the position of the feet.
vec3 frx_eyePos = frex_eyes - vec3(0.0, frex_isSwimming ? 0.4 : frex_isSneaking ? 1.27 : 1.62, 0.0);
vec2 frx_eyeBrightness = frex_eye_brightness(frex_eyeLight);
vec2 frx_smoothedEyeBrightness = frex_eye_brightness(frex_smoothEyeLight);
float frx_playerMood = frex_mood;
float frx_effectModifier = frex_nightVision;
#define frx_darknessEffectFactor clamp(1.0 - frex_darknessPulse / 0.45, 0.0, 1.0)

#define frx_playerEyeInWater int(frex_medium == 1)
#define frx_playerEyeInLava int(frex_medium == 2)
#define frx_playerEyeInSnow int(frex_medium == 3)
#define frx_playerEyeInFluid (frx_playerEyeInWater | frx_playerEyeInLava)
#define frx_playerSneaking int(frex_isSneaking)
#define frx_playerSneakingPose frx_playerSneaking
#define frx_playerSwimming int(frex_isSwimming)
#define frx_playerSwimmingPose frx_playerSwimming
#define frx_playerCreative int(frex_maxHealth <= 0.0 && !frex_isSpectator)
#define frx_playerSpectator int(frex_isSpectator)
#define frx_playerRiding int(frex_isRiding)
#define frx_playerOnFire int(frex_isBurning)
#define frx_playerIsFreezing frx_playerEyeInSnow
#define frx_playerSleeping 0
#define frx_playerSprinting int(frex_isSprinting)
#define frx_playerWet \
    int(frex_feetInWater || (frex_rain > 0.2 && frex_eyeLight.y == 240))

#define frx_effectInvisibility int(frex_isInvisible)
#define frx_effectBlindness int(frex_blindness > 0.0)
#define frx_effectNightVision int(frex_nightVision > 0.0)
#define frx_effectDarkness int(frex_darkness > 0.0)

// A host tells of no other effect.
#define frx_effectSpeed 0
#define frx_effectSlowness 0
#define frx_effectHaste 0
#define frx_effectMiningFatigue 0
#define frx_effectStrength 0
#define frx_effectInstantHealth 0
#define frx_effectInstantDamage 0
#define frx_effectJumpBoost 0
#define frx_effectNausea 0
#define frx_effectRegeneration 0
#define frx_effectResistance 0
#define frx_effectFireResistance 0
#define frx_effectWaterBreathing 0
#define frx_effectHunger 0
#define frx_effectWeakness 0
#define frx_effectPoison 0
#define frx_effectWither 0
#define frx_effectHealthBoost 0
#define frx_effectAbsorption 0
#define frx_effectSaturation 0
#define frx_effectGlowing 0
#define frx_effectLevitation 0
#define frx_effectLuck 0
#define frx_effectUnluck 0
#define frx_effectSlowFalling 0
#define frx_effectConduitPower 0
#define frx_effectDolphinsGrace 0
#define frx_effectBadOmen 0
#define frx_effectHeroOfTheVillage 0
#define frx_effectHast frx_effectHaste

// The old spellings.
#define frx_heldLight() frx_heldLight
#define frx_heldLightInnerRadius() frx_heldLightInnerRadius
#define frx_heldLightOuterRadius() frx_heldLightOuterRadius
#define frx_eyePos() frx_eyePos
#define frx_eyeBrightness() frx_eyeBrightness
#define frx_smoothedEyeBrightness() frx_smoothedEyeBrightness
#define frx_playerMood() frx_playerMood
#define frx_effectModifier() frx_effectModifier
#define frx_playerHasNightVision() (frx_effectNightVision == 1)

#define frx_playerFlag(flag) ((flag) == 1)
#define FRX_PLAYER_EYE_IN_FLUID frx_playerEyeInFluid
#define FRX_PLAYER_EYE_IN_WATER frx_playerEyeInWater
#define FRX_PLAYER_EYE_IN_LAVA frx_playerEyeInLava
#define FRX_PLAYER_SNEAKING frx_playerSneaking
#define FRX_PLAYER_SWIMMING frx_playerSwimming
#define FRX_PLAYER_SNEAKING_POSE frx_playerSneakingPose
#define FRX_PLAYER_SWIMMING_POSE frx_playerSwimmingPose
#define FRX_PLAYER_CREATIVE frx_playerCreative
#define FRX_PLAYER_SPECTATOR frx_playerSpectator
#define FRX_PLAYER_RIDING frx_playerRiding
#define FRX_PLAYER_ON_FIRE frx_playerOnFire
#define FRX_PLAYER_SLEEPING frx_playerSleeping
#define FRX_PLAYER_SPRINTING frx_playerSprinting
#define FRX_PLAYER_WET frx_playerWet

#define frx_playerHasEffect(effect) ((effect) == 1)
#define FRX_EFFECT_SPEED frx_effectSpeed
#define FRX_EFFECT_SLOWNESS frx_effectSlowness
#define FRX_EFFECT_HASTE frx_effectHaste
#define FRX_EFFECT_MINING_FATIGUE frx_effectMiningFatigue
#define FRX_EFFECT_STRENGTH frx_effectStrength
#define FRX_EFFECT_INSTANT_HEALTH frx_effectInstantHealth
#define FRX_EFFECT_INSTANT_DAMAGE frx_effectInstantDamage
#define FRX_EFFECT_JUMP_BOOST frx_effectJumpBoost
#define FRX_EFFECT_NAUSEA frx_effectNausea
#define FRX_EFFECT_REGENERATION frx_effectRegeneration
#define FRX_EFFECT_RESISTANCE frx_effectResistance
#define FRX_EFFECT_FIRE_RESISTANCE frx_effectFireResistance
#define FRX_EFFECT_WATER_BREATHING frx_effectWaterBreathing
#define FRX_EFFECT_INVISIBILITY frx_effectInvisibility
#define FRX_EFFECT_BLINDNESS frx_effectBlindness
#define FRX_EFFECT_NIGHT_VISION frx_effectNightVision
#define FRX_EFFECT_HUNGER frx_effectHunger
#define FRX_EFFECT_WEAKNESS frx_effectWeakness
#define FRX_EFFECT_POISON frx_effectPoison
#define FRX_EFFECT_WITHER frx_effectWither
#define FRX_EFFECT_HEALTH_BOOST frx_effectHealthBoost
#define FRX_EFFECT_ABSORPTION frx_effectAbsorption
#define FRX_EFFECT_SATURATION frx_effectSaturation
#define FRX_EFFECT_GLOWING frx_effectGlowing
#define FRX_EFFECT_LEVITATION frx_effectLevitation
#define FRX_EFFECT_LUCK frx_effectLuck
#define FRX_EFFECT_UNLUCK frx_effectUnluck
#define FRX_EFFECT_SLOW_FALLING frx_effectSlowFalling
#define FRX_EFFECT_CONDUIT_POWER frx_effectConduitPower
#define FRX_EFFECT_DOLPHINS_GRACE frx_effectDolphinsGrace
#define FRX_EFFECT_BAD_OMEN frx_effectBadOmen
#define FRX_EFFECT_HERO_OF_THE_VILLAGE frx_effectHeroOfTheVillage
