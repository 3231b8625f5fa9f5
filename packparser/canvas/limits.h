/* How much a Canvas pipeline may ask for. docs/canvas.md states the same figures. */
#ifndef PACKPARSER_CANVAS_LIMITS_H
#define PACKPARSER_CANVAS_LIMITS_H

enum {
    MOST_DOCUMENTS = 256,         /* that a pipeline is merged from */
    MOST_ENTRIES_OF_A_KIND = 512, /* images, framebuffers, programs, passes, options, choices */
    LONGEST_OPTION_WORD = 128,    /* a name, a prefix or a choice */
    MOST_SAMPLER_NAMES = 64,
    MOST_MATERIAL_SHADERS = 256,   /* which keeps a block's id within 15 bits */
    MOST_SEARCHED_MEBIBYTES = 512, /* of GLSL that is searched for the stages' entry points */
    MOST_IMAGE_LAYERS = 2048,
    MOST_IMAGE_LOD = 14,
    MOST_IMAGE_MEBIBYTES = 4096, /* of all images, on a screen of 1920x1080 */
};

#endif
