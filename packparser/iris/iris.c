/* The front end for Iris and OptiFine packs. */
#include "packparser/front_end/front_end.h"
#include "packparser/iris/lint/lint.h"
#include "packparser/iris/plan/frame.h"
#include "packparser/iris/properties/keys.h"

/* Every branch of a file that the pack need not have. */
static property_list read_unprocessed(fv_pack *pack, struct properties_file properties,
                                      struct reporter *reporter)
{
    const struct pack_file *file = files_find(pack->files, str_from(properties.path));
    if (!file || !files_read_text(pack->files, file, &properties.text, reporter))
        return (property_list){0};

    /* What is wrong with the syntax shows once the conditionals have run. */
    properties.path = file->path;
    return properties_parse(pack->arena, &properties, &(struct reporter){0});
}

static void read_language(fv_pack *pack, const char *language, struct arena *scratch,
                          struct reporter *reporter)
{
    const char *path = str_format(scratch, PACK_ROOT "/lang/%s.lang", language);
    const property_list labels =
        read_unprocessed(pack, (struct properties_file){path, .is_prose = true}, reporter);
    menu_add_labels(&pack->menu, pack->arena, &labels);
}

static void open_pack(fv_pack *pack, const fv_pack_desc *desc, struct arena *scratch,
                      struct reporter *reporter)
{
    dimensions_read(&pack->dimensions, pack->arena, pack->files, reporter);
    options_discover(&pack->options, pack->arena, pack->files, &pack->dimensions.program_files,
                     reporter);

    const property_list properties = read_unprocessed(
        pack, (struct properties_file){SHADERS_PROPERTIES, .is_key = property_key_is_known},
        reporter);
    menu_read(&pack->menu, pack->arena, &properties, reporter);

    read_language(pack, DEFAULT_LANGUAGE, scratch, reporter);
    if (desc->language)
        read_language(pack, desc->language, scratch, reporter);
}

static struct built_frame build_frame(const struct build_request *request)
{
    struct reporter reporter = {request->diagnostics};
    const struct program_table *table =
        table_build(request->arena, request->pack, request->desc, request->driver,
                    request->translator, request->diagnostics);
    struct plan *plan = table ? plan_from_table(request->arena, table, &reporter) : NULL;
    if (request->desc->lint)
        lint_pack(request->arena, request->pack, table, plan, request->diagnostics);
    return (struct built_frame){table, reporter.errors == 0 ? plan : NULL};
}

const struct front_end IRIS_FRONT_END = {PACK_ROOT, NULL, open_pack, build_frame};
