/* A shadow in cascades: where each lies in this frame, for programs and for the host. */
#ifndef RUNTIME_STATE_CASCADES_H
#define RUNTIME_STATE_CASCADES_H

#include "packparser/iris/format/uniforms.h"
#include "plan/plan.h"

/* Does nothing unless the rules have cascades. The rest of `uniforms` is already this frame's. */
void cascades_update(const struct world_rules *rules, const fv_camera *camera,
                     struct frame_uniforms *uniforms, fv_view views[MOST_CASCADES]);

#endif
