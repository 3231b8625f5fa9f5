// The part of fixed_function.glsl that only a fragment stage has.

in vec4 fv_in_Color;
in vec4 fv_in_SecondaryColor;
in vec4 fv_in_TexCoord[8];
in float fv_in_FogFragCoord;

// The fixed-function pipeline clamps the colour that a vertex stage hands on.
vec4 fv_fragment_color() { return clamp(fv_in_Color, 0.0, 1.0); }

layout(location = 0) out vec4 fv_FragData0;
layout(location = 1) out vec4 fv_FragData1;
layout(location = 2) out vec4 fv_FragData2;
layout(location = 3) out vec4 fv_FragData3;
layout(location = 4) out vec4 fv_FragData4;
layout(location = 5) out vec4 fv_FragData5;
layout(location = 6) out vec4 fv_FragData6;
layout(location = 7) out vec4 fv_FragData7;

// In their place, for a stage that computes the index.
layout(location = 0) out vec4 fv_FragData[8];

uniform float fv_AlphaRef;

// An alpha that the pack does not set is a negative zero, and passes.
void fv_test_alpha(vec4 color) {
    float alpha = color.a;
    if (!(FV_ALPHA_PASSES) && floatBitsToUint(alpha) != 0x80000000u)
        discard;
}
