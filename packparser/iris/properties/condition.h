/* The expression of program.NAME.enabled: switches with !, &&, || and brackets. */
#ifndef PACKPARSER_IRIS_PROPERTIES_CONDITION_H
#define PACKPARSER_IRIS_PROPERTIES_CONDITION_H

#include "packparser/iris/properties/fields.h"
#include "packparser/iris/table/load.h"

/* As in Iris, an operand that is not a switch is true, and so is a condition that lacks one.
 * Unbalanced brackets are overlooked. */
bool condition_holds(struct fields *value, struct load *load);

#endif
