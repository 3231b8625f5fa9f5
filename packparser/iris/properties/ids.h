/* Reads block.properties, item.properties and entity.properties. */
#ifndef PACKPARSER_IRIS_PROPERTIES_IDS_H
#define PACKPARSER_IRIS_PROPERTIES_IDS_H

#include "packparser/iris/table/load.h"

const struct id_maps *id_maps_read(struct load *load, const struct glsl_macros *macros);

#endif
