// The main function of the material and shadow programs' fragment stage.

// The old API multiplies two colours, which a material shader may have made into one.
frx_FragmentData frex_pack_fragment() {
    bool is_product = frx_fragColor == frx_sampleColor * frx_vertexColor;
    vec4 sprite = is_product ? frx_sampleColor : frx_fragColor;
    vec4 tint = is_product ? frx_vertexColor : vec4(1.0);
#ifdef DEPTH_PASS
    return frx_FragmentData(sprite, tint);
#else
    return frx_FragmentData(sprite, tint, frx_fragEmissive, frx_fragEnableDiffuse, frx_fragEnableAo,
                            frx_vertexNormal, frx_fragLight.xy, frx_fragLight.z);
#endif
}

void frex_unpack_fragment(frx_FragmentData data) {
    frx_fragColor = data.spriteColor * data.vertexColor;
#ifndef DEPTH_PASS
    frx_fragEmissive = data.emissivity;
    frx_fragEnableDiffuse = data.diffuse;
    frx_fragEnableAo = data.ao;
    frx_fragLight = vec3(data.light, data.aoShade);
#endif
}

#define FREX_CALL_OLD(shader) \
    frx_FragmentData data = frex_pack_fragment(); shader(data); frex_unpack_fragment(data)

void main() {
    frx_sampleColor = texture(frxs_baseColor, frx_texcoord, FREX_HAS(FREX_UNMIPPED) ? -4.0 : 0.0);
    frx_fragColor = frx_sampleColor * frx_vertexColor;
    frx_fragLight = frx_vertexLight;
    frx_fragEmissive = float(frx_matEmissive);
    frx_fragEnableAo = frx_matDisableAo == 0;
    frx_fragEnableDiffuse = frx_matDisableDiffuse == 0;

    switch (frex_material >> FREX_FLAG_BITS) {
        FREX_SHADERS
    default:
        break;
    }
    if (frx_fragColor.a <= frex_alphaRef)
        discard;

#ifdef FREX_OLD_PIPELINE
    frx_FragmentData data = frex_pack_fragment();
    frx_writePipelineFragment(data);
#else
    frx_pipelineFragment();
#endif
}
