/* The ping-pong textures that a plan chooses, against a model of the rules, over seeded random
 * packs. */
#include "test/packparser/plan_fixture.h"

enum {
    BUFFERS = 4,
    PASSES = 12,
    PACKS = 40,
};

struct model {
    uint32_t random;
    bool flipped[BUFFERS];
    bool flipped_before[PASSES][BUFFERS];
    int target[PASSES];
    const char *properties;
    struct file files[2 * PASSES + 2];
};

static uint32_t next(struct model *model, uint32_t below)
{
    model->random = model->random * 1664525 + 1013904223;
    return (model->random >> 16) % below;
}

static const char *pass_name(int pass)
{
    static const char *const GROUPS[] = {"begin", "prepare", "deferred", "composite"};
    return scratch_text("%s%d", GROUPS[pass / 3], pass % 3 + 1);
}

static void add_pass(struct model *model, int pass)
{
    const char *name = pass_name(pass);
    const int early = (int)next(model, 2 * BUFFERS);
    if (pass % 3 == 0 && early < BUFFERS) {
        model->properties = scratch_text("%sflip.%.*s_pre.colortex%d=true\n", model->properties,
                                         (int)strlen(name) - 1, name, early);
        model->flipped[early] ^= true;
    }
    memcpy(model->flipped_before[pass], model->flipped, sizeof model->flipped);

    const int target = model->target[pass] = (int)next(model, BUFFERS);
    const int ruled = (int)next(model, BUFFERS);
    const bool forced = next(model, 2);
    model->properties = scratch_text("%sflip.%s.colortex%d=%s\n", model->properties, name, ruled,
                                     forced ? "true" : "false");
    model->flipped[target] ^= forced || ruled != target;
    model->flipped[ruled] ^= forced;

    model->files[1 + 2 * pass] = (struct file){scratch_text("shaders/%s.vsh", name), PLAIN_VERTEX};
    model->files[2 + 2 * pass] = (struct file){
        scratch_text("shaders/%s.fsh", name),
        scratch_text(VERSION
                     "in vec2 uv;\nuniform sampler2D colortex0, colortex1, colortex2, colortex3;\n"
                     "const bool colortex3Clear = false;\n/* DRAWBUFFERS:%d */\nvoid main() {\n"
                     "gl_FragData[0] = texture(colortex0, uv) + texture(colortex1, uv) +\n"
                     "texture(colortex2, uv) + texture(colortex3, uv); }",
                     target)};
}

static void assert_side(const struct plan *plan, int texture, int buffer, bool alt)
{
    assert_string_equal(plan->textures.items[texture].name,
                        scratch_text("colortex%d%s", buffer, alt ? ".alt" : ""));
}

TEST(every_pass_reads_main_and_writes_alt_as_the_model_has_them)
{
    for (uint32_t seed = 1; seed <= PACKS; seed++) {
        struct model model = {.random = seed, .properties = ""};
        for (int pass = 0; pass < PASSES; pass++)
            add_pass(&model, pass);
        model.files[0] = (struct file){"shaders/shaders.properties", model.properties};

        const struct plan *plan = plain_plan(model.files);
        for (int pass = 0; pass < PASSES; pass++) {
            const struct step *step = plan_step(plan, pass_name(pass));
            const bool *flipped = model.flipped_before[pass];
            for (int buffer = 0; buffer < BUFFERS; buffer++)
                assert_side(plan, step_bindings(step)->samplers[buffer].texture, buffer,
                            flipped[buffer]);
            assert_side(plan, step_target(step)->colors[0].texture, model.target[pass],
                        !flipped[model.target[pass]]);
        }
        assert_int_equal(strstr(plan_chores(plan, &plan->frame), "copy colortex3;") != NULL,
                         model.flipped[3]);
    }
}

TEST(a_pass_with_only_compute_flips_nothing)
{
    const struct plan *plan = plain_plan(FILES(PROPERTIES("flip.composite.colortex2=true"),
                                               COMPUTE("composite", ONCE, ""), SHOWS("colortex2")));
    assert_side(plan, step_bindings(plan_step(plan, "final"))->samplers[0].texture, 2, false);
}

TEST(targets_of_different_sizes_are_an_error_at_their_list)
{
    assert_null(plain_plan(FILES(PROPERTIES("size.buffer.colortex2=0.5 0.5"),
                                 WRITES("composite", "1,2", "", "vec4(1)"))));
    assert_contains(plan_messages(), "shaders/composite.fsh:3:");
    assert_contains(plan_messages(), "[target-sizes]");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        PLAN_TEST(every_pass_reads_main_and_writes_alt_as_the_model_has_them),
        PLAN_TEST(a_pass_with_only_compute_flips_nothing),
        PLAN_TEST(targets_of_different_sizes_are_an_error_at_their_list),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
