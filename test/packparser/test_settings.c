/* <fovea/options.h>: a settings screen, and the file that its values are saved in. */
#include "test/support/testing.h"
#include "test/support/tiny_pack.h"

#include <fovea/fovea.h>

#define OPTIONS                                                                                 \
    FINAL("#define BLOOM // Makes it glow\n#ifdef BLOOM\n#endif\n#define STEPS 8 // [4 8 16]\n" \
          "#define HIDDEN 1 // [1 2]",                                                          \
          "vec4(1)")

static fv_pack *open_with(const char *properties, const char *labels)
{
    const char *folder = scratch_folder(FILES(OPTIONS, {"shaders/shaders.properties", properties},
                                              {"shaders/lang/en_US.lang", labels}));
    fv_pack *pack = fv_pack_open(&(fv_pack_desc){.path = folder}, NULL);
    assert_non_null(pack);
    return pack;
}

TEST(pages_have_their_items_in_order_and_may_lead_back)
{
    fv_pack *pack = open_with("screen=<profile> GONE [MORE] BLOOM\nscreen.MORE=STEPS [MORE]\n"
                              "screen.MORE.columns=1\nsliders=STEPS\nprofile.LOW=STEPS=4",
                              "screen.MORE=More things\nscreen.MORE.comment=All of them");
    const fv_page *main_page = fv_pack_main_page(pack);
    assert_int_equal(main_page->item_count, 4);
    assert_int_equal(main_page->columns, 2);
    assert_int_equal(main_page->items[0]->kind, FV_ITEM_PROFILES);
    assert_int_equal(main_page->items[1]->kind, FV_ITEM_GAP);
    assert_string_equal(main_page->items[3]->option->name, "BLOOM");

    const fv_page *more = main_page->items[2]->page;
    assert_string_equal(more->label, "More things");
    assert_string_equal(more->tooltip, "All of them");
    assert_int_equal(more->columns, 1);
    assert_true(more->items[0]->option->is_slider);
    assert_ptr_equal(more->items[1]->page, more);
    assert_false(fv_pack_find_option(pack, "HIDDEN")->is_shown);
    fv_pack_close(pack);
}

TEST(a_star_takes_the_options_that_no_screen_names)
{
    fv_pack *pack = open_with("screen=STEPS *", "");
    assert_int_equal(fv_pack_main_page(pack)->item_count, 3);
    assert_string_equal(fv_pack_main_page(pack)->items[2]->option->name, "HIDDEN");
    fv_pack_close(pack);

    pack = open_with("", "");
    assert_int_equal(fv_pack_main_page(pack)->item_count, 3);
    fv_pack_close(pack);
}

TEST(labels_come_from_lang_with_the_pack_itself_as_fallback)
{
    fv_pack *pack = open_with("", "option.STEPS=Ray steps\nvalue.STEPS.16=Many\nsuffix.STEPS=x");
    const fv_option *steps = fv_pack_find_option(pack, "STEPS");
    assert_string_equal(steps->label, "Ray steps");
    assert_string_equal(steps->value_labels[0], "4x");
    assert_string_equal(steps->value_labels[2], "Manyx");

    const fv_option *bloom = fv_pack_option(pack, 0);
    assert_string_equal(bloom->label, "BLOOM");
    assert_string_equal(bloom->tooltip, "Makes it glow");
    assert_int_equal(bloom->value_count, 2);
    assert_string_equal(bloom->values[0], "false");
    fv_pack_close(pack);
}

TEST(the_current_profile_follows_the_values)
{
    fv_pack *pack =
        open_with("profile.LOW=STEPS=4 !BLOOM\nprofile.HIGH=STEPS=16 BLOOM", "profile.LOW=Low");
    const fv_option *steps = fv_pack_find_option(pack, "STEPS");
    assert_null(fv_pack_current_profile(pack));

    assert_true(fv_pack_set_profile(pack, "LOW", NULL));
    assert_string_equal(fv_pack_current_profile(pack)->label, "Low");
    assert_string_equal(steps->value, "4");

    fv_pack_reset_options(pack);
    assert_true(fv_pack_set_option(pack, "STEPS", "16", NULL));
    assert_ptr_equal(fv_pack_current_profile(pack), fv_pack_profile(pack, 1));
    fv_pack_close(pack);
}

TEST(saving_keeps_what_the_pack_does_not_know_and_drops_defaults)
{
    const char *folder = scratch_folder(
        FILES({"pack.txt", "#Saved by Iris\r\nOLD=1\\\n 2\nHIDDEN=2\nSTEPS = 4\nLAST=x\\"}));
    const char *path = scratch_text("%s/pack.txt", folder);
    fv_pack *pack = open_with("", "");
    fv_pack_set_option(pack, "STEPS", "16", NULL);
    fv_pack_set_option(pack, "BLOOM", "false", NULL);

    assert_true(fv_pack_save_options(pack, path, NULL));
    assert_string_equal(scratch_read(path, NULL),
                        "#Saved by Iris\nOLD=1\\\n 2\nSTEPS=16\nLAST=x\nBLOOM=false\n");
    fv_pack_close(pack);

    pack = fv_pack_open(
        &(fv_pack_desc){.path = scratch_folder(FILES(OPTIONS)), .options_file = path}, NULL);
    assert_string_equal(fv_pack_find_option(pack, "STEPS")->value, "16");
    assert_string_equal(fv_pack_find_option(pack, "BLOOM")->value, "false");
    fv_pack_close(pack);
}

TEST(saving_where_it_cannot_names_the_file)
{
    fv_diagnostics *diagnostics = fv_diagnostics_create();
    fv_pack *pack = open_with("", "");
    assert_false(fv_pack_save_options(
        pack, scratch_text("%s/absent/pack.txt", scratch_folder(NULL)), diagnostics));
    assert_contains(diagnostics_text(diagnostics), "absent/pack.txt': No such file or directory");
    fv_pack_close(pack);
    fv_diagnostics_destroy(diagnostics);
}

TEST(a_reopened_pack_has_the_new_files_and_the_old_values)
{
    const char *folder = scratch_folder(FILES(OPTIONS));
    fv_pack *pack = fv_pack_open(&(fv_pack_desc){.path = folder}, NULL);
    fv_pack_set_option(pack, "STEPS", "4", NULL);
    fv_pack_set_option(pack, "HIDDEN", "2", NULL);
    scratch_write(folder, (struct file){"shaders/final.fsh",
                                        "#define STEPS 8 // [4 8]\n#define NEW 1 // [1 2]\n"});

    fv_pack *reopened = fv_pack_reopen(pack, NULL);
    fv_pack_close(pack);
    assert_string_equal(fv_pack_find_option(reopened, "STEPS")->value, "4");
    assert_non_null(fv_pack_find_option(reopened, "NEW"));
    assert_null(fv_pack_find_option(reopened, "HIDDEN"));
    fv_pack_close(reopened);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pages_have_their_items_in_order_and_may_lead_back),
        cmocka_unit_test(a_star_takes_the_options_that_no_screen_names),
        cmocka_unit_test(labels_come_from_lang_with_the_pack_itself_as_fallback),
        cmocka_unit_test(the_current_profile_follows_the_values),
        cmocka_unit_test(saving_keeps_what_the_pack_does_not_know_and_drops_defaults),
        cmocka_unit_test(saving_where_it_cannot_names_the_file),
        cmocka_unit_test(a_reopened_pack_has_the_new_files_and_the_old_values),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
