/* Lets a reload take over each program whose files and request have not changed.
 *
 * A pipeline borrows from at most one other, which borrows from none. So however many edits follow
 * each other, the one that draws keeps no more than one other alive. */
#ifndef PACKPARSER_API_REUSE_H
#define PACKPARSER_API_REUSE_H

#include "packparser/front_end/build.h"

struct reuse;

/* For a pipeline that is about to be built in `arena`. `before` may be NULL; otherwise it is from
 * the same driver, and must outlive the building. */
struct reuse *reuse_start(struct arena *arena, struct reuse *before);

struct translator reuse_translator(struct reuse *reuse);

/* Once the pipeline is built. */
void reuse_finish(struct reuse *reuse);

/* Takes the place of destroying that arena, which goes once nothing borrows from it. */
void reuse_release(struct reuse *reuse);

#endif
