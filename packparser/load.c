#include "packparser/load.h"

struct location load_file(struct load *load, const struct pack_file *file)
{
    struct str *text = &load->texts[file->index];
    struct str original;
    if (!text->data && files_read_text(load->pack->files, file, &original, &load->reporter))
        *text = options_apply(&load->pack->options, load->text_arena, file, original);
    return (struct location){str_copy(load->text_arena, str_from(file->path)), *text};
}

property_list load_properties(struct load *load, struct arena *arena, struct properties_file file)
{
    const struct pack_file *found = files_find(load->pack->files, str_from(file.path));
    if (!found)
        return (property_list){0};

    const struct location loaded = load_file(load, found);
    file.path = loaded.file;
    file.text = loaded.file_text;
    file.advice = &load->advice;
    return file.text.data ? properties_parse(arena, &file, &load->reporter) : (property_list){0};
}

const struct program_rules *load_rules(const struct load *load, const char *name)
{
    static const struct program_rules NONE;
    const struct program_rules *rules = map_get(&load->rules, str_from(name));
    return rules ? rules : &NONE;
}
