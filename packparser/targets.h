/* Which buffers a program draws to. */
#ifndef PACKPARSER_TARGETS_H
#define PACKPARSER_TARGETS_H

#include "packparser/load.h"

/* From the last DRAWBUFFERS or RENDERTARGETS of its fragment stage, or else from its outputs. */
void targets_read(struct load *load, struct program *program);

#endif
