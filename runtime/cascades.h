/* A shadow in cascades: where each lies in this frame, for programs and for the host. */
#ifndef RUNTIME_CASCADES_H
#define RUNTIME_CASCADES_H

#include "packparser/format/uniforms.h"
#include "packparser/plan/plan.h"

/* Does nothing unless the rules have cascades. The rest of `uniforms` is already this frame's. */
void cascades_update(const struct world_rules *rules, const fv_camera *camera,
                     struct frame_uniforms *uniforms, fv_view views[MOST_CASCADES]);

#endif
