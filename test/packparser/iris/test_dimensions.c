#include "test/packparser/loaded.h"

static const char *folder_for(const char *path, const char *dimension)
{
    const struct loaded loaded = loaded_from_desc(&(fv_pack_desc){.path = path},
                                                  &(fv_pipeline_desc){.dimension = dimension});
    assert_non_null(loaded.table);
    return loaded.table->folder;
}

static const char *dimensions_of(const char *path)
{
    fv_pack *pack = fv_pack_open(&(fv_pack_desc){.path = path}, NULL);
    const char *ids = "";
    for (size_t i = 0; fv_pack_dimension(pack, i); i++)
        ids = scratch_text("%s%s ", ids, fv_pack_dimension(pack, i));
    fv_pack_close(pack);
    return ids;
}

TEST(world0_serves_every_dimension_without_a_folder_of_its_own)
{
    const char *path = scratch_folder(
        FILES(DRAWING("composite", ""), DRAWING("world0/final", ""), DRAWING("world-1/final", "")));
    assert_string_equal(folder_for(path, "the_nether"), "shaders/world-1");
    assert_string_equal(folder_for(path, "minecraft:the_end"), "shaders/world0");
    assert_string_equal(table_program_names(loaded_from_path(path).table, GROUP_COMPOSITE), "");
    assert_string_equal(dimensions_of(path), "minecraft:overworld minecraft:the_nether ");
}

TEST(without_world0_the_root_serves_them)
{
    const char *path = scratch_folder(FILES(DRAWING("final", ""), DRAWING("world1/final", "")));
    assert_string_equal(folder_for(path, NULL), "shaders");
    assert_string_equal(dimensions_of(path), "minecraft:overworld minecraft:the_end ");
}

TEST(dimension_properties_takes_the_place_of_the_numbered_folders)
{
    const char *path = scratch_folder(
        FILES({"shaders/dimension.properties", "#ifdef IS_IRIS\ndimension.sky = mod:sky the_end\n"
                                               "#endif\ndimension.gone = the_nether\n"
                                               "dimension.rest = *\n"},
              DRAWING("sky/final", ""), DRAWING("rest/final", ""), DRAWING("world0/final", "")));
    assert_string_equal(folder_for(path, "mod:sky"), "shaders/sky");
    assert_string_equal(folder_for(path, NULL), "shaders/rest");
    assert_string_equal(folder_for(path, "the_nether"), "shaders/rest");
    assert_string_equal(dimensions_of(path), "minecraft:overworld minecraft:the_end ");
}

TEST(a_folder_that_only_mods_use_still_has_an_id)
{
    const char *path = scratch_folder(
        FILES({"shaders/dimension.properties", "dimension.a = overworld the_nether the_end\n"},
              DRAWING("a/final", ""), DRAWING("final", "")));
    assert_string_equal(dimensions_of(path), "minecraft:overworld fovea:other ");
    assert_string_equal(folder_for(path, "fovea:other"), "shaders");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(world0_serves_every_dimension_without_a_folder_of_its_own),
        cmocka_unit_test(without_world0_the_root_serves_them),
        cmocka_unit_test(dimension_properties_takes_the_place_of_the_numbered_folders),
        cmocka_unit_test(a_folder_that_only_mods_use_still_has_an_id),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
