/* Shorthand for the files of a tiny Canvas pack in the namespace "t", for use inside FILES(...). */
#ifndef TEST_SUPPORT_TINY_PIPELINE_H
#define TEST_SUPPORT_TINY_PIPELINE_H

#include "test/support/scratch.h"

/* clang-format off */
#define ASSET(path, text) {"assets/t/" path, text}

/* An image that is read texel by texel. */
#define IMAGE(name, more) \
    "{name: '" name "', texParams: [{name: 'TEXTURE_MAG_FILTER', val: 'NEAREST'}], " more "}"
#define DEPTH_IMAGE(name) IMAGE(name, "internalFormat: 'DEPTH_COMPONENT'")

#define ALL_TO_MAIN \
    "drawTargets: {solidTerrain: 'main', translucentTerrain: 'main', translucentEntity: 'main'," \
    " translucentParticles: 'main', weather: 'main', clouds: 'main'},"

/* `json` starts on the first line of pipelines/p.json, and what it gives wins over base.json: the
 * framebuffer "main", of the images "color" and "depth", with all geometry drawn to it. */
#define PIPELINE(json) \
    ASSET("pipelines/p.json", "{" json "\ninclude: ['t:base.json', 't:targets.json']}"), \
    BASE_FILES
#define BASE_FILES \
    ASSET("base.json", \
          "{images: [" IMAGE("color", "internalFormat: 'RGBA32F'") "," DEPTH_IMAGE("depth") "]," \
          " framebuffers: [{name: 'main', colorAttachments: [{image: 'color'}]," \
          "                 depthAttachment: {image: 'depth'}}]," \
          " defaultFramebuffer: 'main'," \
          " materialProgram: {vertexSource: 't:main.vert', fragmentSource: 't:main.frag'}}"), \
    ASSET("targets.json", "{" ALL_TO_MAIN "}"), \
    ASSET("main.vert", \
          "void frx_pipelineVertex() {\n" \
          "    gl_Position = frx_isGui ? frx_guiViewProjectionMatrix * frx_vertex\n" \
          "        : frx_viewProjectionMatrix * (frx_vertex + frx_modelToCamera);\n}\n"), \
    ASSET("pass.vert", \
          "uniform mat4 frxu_frameProjectionMatrix; uniform ivec2 frxu_size; out vec2 uv;\n" \
          "void main() {\n" \
          "    gl_Position = frxu_frameProjectionMatrix * vec4(in_vertex.xy * frxu_size, 0, 1);\n" \
          "    uv = in_uv;\n}\n")

/* The material program's fragment stage, with `head` on its first line. */
#define SHADES(head, color) \
    ASSET("main.frag", head "\nout vec4 color;\nvoid frx_pipelineFragment() { color = " color "; }\n")
#define SHADES_PLAINLY SHADES("", "frx_fragColor")

/* An entry of `programs`, and its fragment stage. */
#define PASS_PROGRAM(name, samplers) \
    "{name: '" name "', vertexSource: 't:pass.vert', fragmentSource: 't:" name ".frag'," \
    " samplers: [" samplers "]}"
#define PASS_SHADER(name, head, color) \
    ASSET(name ".frag", head "\nin vec2 uv; out vec4 color;\nvoid main() { color = " color "; }\n")
/* clang-format on */

#endif
