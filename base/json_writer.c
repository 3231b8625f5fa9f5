#include "base/json_writer.h"

static void delete_json(void *json)
{
    cJSON_Delete(json);
}

cJSON *json_create_root(struct arena *arena)
{
    cJSON *root = cJSON_CreateObject();
    if (!root)
        out_of_memory();
    arena_defer(arena, delete_json, root);
    return root;
}

cJSON *json_add(cJSON *parent, const char *key, cJSON *item)
{
    if (!item)
        out_of_memory();
    if (key)
        cJSON_AddItemToObjectCS(parent, key, item);
    else
        cJSON_AddItemToArray(parent, item);
    return item;
}

void json_add_text(cJSON *parent, const char *key, const char *text)
{
    json_add(parent, key, cJSON_CreateString(text ? text : ""));
}

void json_add_names(cJSON *parent, const char *key, name_list names)
{
    cJSON *array = json_add(parent, key, cJSON_CreateArray());
    for (size_t i = 0; i < names.count; i++)
        json_add_text(array, NULL, names.items[i]);
}

void json_print(struct strbuf *out, const cJSON *root)
{
    char *text = cJSON_Print(root);
    if (!text)
        out_of_memory();
    arena_defer(out->arena, cJSON_free, text);
    strbuf_printf(out, "%s\n", text);
}
