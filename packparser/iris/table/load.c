#include "packparser/iris/table/load.h"

struct load load_start(struct build *build, struct program_table *table)
{
    return (struct load){
        .build = build,
        .arena = build->arena,
        .scratch = build->scratch,
        .reporter = &build->reporter,
        .advice = &build->advice,
        .table = table,
    };
}

property_list load_properties(struct load *load, struct arena *arena, struct properties_file file)
{
    const struct pack_file *found = files_find(load->build->pack->files, str_from(file.path));
    if (!found)
        return (property_list){0};

    const struct location loaded = build_read_text(load->build, found);
    file.path = loaded.file;
    file.text = loaded.file_text;
    file.advice = load->advice;
    return file.text.data ? properties_parse(arena, &file, load->reporter) : (property_list){0};
}

const struct program_rules *load_rules(const struct load *load, const char *name)
{
    static const struct program_rules NONE;
    const struct program_rules *rules = map_get(&load->rules, str_from(name));
    return rules ? rules : &NONE;
}
