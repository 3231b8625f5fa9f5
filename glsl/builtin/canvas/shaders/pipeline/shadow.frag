// The fragment stage of a shadow program that leaves only a depth.

void frx_pipelineFragment() {}
