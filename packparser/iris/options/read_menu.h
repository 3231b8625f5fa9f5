/* The screens, sliders and profiles of shaders.properties, and the labels of lang/. As in Iris they
 * come from every branch of the file, so that no option changes them. */
#ifndef PACKPARSER_IRIS_OPTIONS_READ_MENU_H
#define PACKPARSER_IRIS_OPTIONS_READ_MENU_H

#include "packparser/options/menu.h"

/* The menu borrows the properties. */
void menu_read(struct menu *menu, struct arena *arena, const property_list *properties,
               struct reporter *reporter);

/* Labels that are added later take the place of earlier ones. */
void menu_add_labels(struct menu *menu, struct arena *arena, const property_list *labels);

#endif
