/* A software driver forgives a missing barrier, so each one that GL requires is asserted here. */
#include "test/packparser/plan_fixture.h"

#define RESOURCES                                                                       \
    "iris.features.required=SSBO CUSTOM_IMAGES\nbufferObject.0=64\nbufferObject.1=64\n" \
    "image.scratch=scratchSampler RED R32F FLOAT false false 4 4\n"
#define BUFFER(binding) \
    "layout(std430, binding = " #binding ") buffer B" #binding " { uint words" #binding "[]; };\n"
#define IMAGE "layout(r32f) uniform image2D scratch;\n"
#define COLOR_IMAGE "layout(rgba8) uniform image2D colorimg2;\n"

#define STORES_IMAGE(name) COMPUTE(name, ONCE IMAGE, "imageStore(scratch, ivec2(0), vec4(1));")
#define STORES_COLOR(name) \
    COMPUTE(name, ONCE COLOR_IMAGE, "imageStore(colorimg2, ivec2(0), vec4(1));")
#define STORES_BUFFER(name, binding) \
    COMPUTE(name, ONCE BUFFER(binding), "words" #binding "[0] = 1u;")
#define LOADS_BUFFER(name) WRITES(name, "0", BUFFER(0), "vec4(words0[0])")

#define assert_before(plan, program, bits) \
    assert_int_equal(barriers_before(plan_step(plan, program)) & (bits), bits)

static unsigned barriers_before_kind(const struct plan *plan, enum step_kind kind,
                                     const char *texture)
{
    unsigned barriers = 0;
    VEC_EACH(const struct step, step, &plan->frame) {
        barriers |= step->kind == STEP_BARRIER ? step->barriers : 0;
        if (step->kind == STEP_DISPATCH)
            barriers = 0;
        if (step->kind == kind &&
            strcmp(plan->textures.items[step_destination(step)].name, texture) == 0)
            return barriers;
    }
    fail_msg("no such step for %s", texture);
    return 0;
}

TEST(a_pack_that_only_draws_needs_none)
{
    const struct plan *plan =
        plain_plan(FILES(WRITES("composite", "2", "", "vec4(1)"), SHOWS("colortex2")));
    VEC_EACH(const struct step, step, &plan->frame)
        assert_int_not_equal(step->kind, STEP_BARRIER);
}

TEST(a_stored_image_is_ordered_before_each_way_of_using_it)
{
    const struct plan *plan = plain_plan(FILES(
        PROPERTIES(RESOURCES), STORES_IMAGE("composite"),
        WRITES("composite1", "0", "uniform sampler2D scratchSampler;",
               "texture(scratchSampler, uv)"),
        WRITES("composite2", "0", IMAGE, "imageLoad(scratch, ivec2(0))"), SHOWS("scratchSampler")));

    assert_int_equal(barriers_before(plan_step(plan, "composite1")), BARRIER_TEXTURE_FETCH);
    assert_int_equal(barriers_before(plan_step(plan, "composite2")), BARRIER_IMAGE);
    assert_int_equal(barriers_before(plan_step(plan, "final")), 0);
}

TEST(a_stored_buffer_is_ordered_before_it_is_loaded)
{
    const struct plan *plan = plain_plan(
        FILES(PROPERTIES(RESOURCES), STORES_BUFFER("composite", 0), LOADS_BUFFER("composite1")));
    assert_int_equal(barriers_before(plan_step(plan, "composite1")), BARRIER_STORAGE);
}

TEST(a_store_does_not_overtake_an_earlier_load)
{
    const struct plan *plan = plain_plan(
        FILES(PROPERTIES(RESOURCES), LOADS_BUFFER("composite"), STORES_BUFFER("composite1", 0)));
    assert_before(plan, "composite1", BARRIER_STORAGE);
}

TEST(a_store_late_in_one_frame_is_ordered_before_the_next)
{
    const struct plan *plan =
        plain_plan(FILES(PROPERTIES(RESOURCES), LOADS_BUFFER("begin"), STORES_BUFFER("final", 0)));
    assert_before(plan, "begin", BARRIER_STORAGE);
}

TEST(the_setup_is_ordered_before_the_first_frame)
{
    const struct plan *plan =
        plain_plan(FILES(PROPERTIES(RESOURCES), STORES_IMAGE("setup"), SHOWS("scratchSampler")));
    assert_before(plan, "final", BARRIER_TEXTURE_FETCH);
}

TEST(an_indirect_dispatch_waits_for_its_arguments)
{
    const struct plan *plan =
        plain_plan(FILES(PROPERTIES(RESOURCES "indirect.composite1=0 0"),
                         STORES_BUFFER("composite", 0), STORES_IMAGE("composite1")));
    assert_before(plan, "composite1", BARRIER_COMMAND);
}

TEST(a_stored_colour_buffer_is_ordered_before_a_draw_to_it)
{
    const struct plan *plan =
        plain_plan(FILES(STORES_COLOR("deferred"), WRITES("gbuffers_water", "2", "", "tint")));
    assert_before(plan, "gbuffers_water", BARRIER_FRAMEBUFFER);
}

TEST(a_stored_colour_buffer_is_ordered_before_its_clear_and_its_mipmaps)
{
    const struct plan *plan = plain_plan(FILES(STORES_COLOR("composite"), SHOWS("colortex2")));
    assert_true(barriers_before_kind(plan, STEP_CLEAR, "colortex2") & BARRIER_TEXTURE_UPDATE);

    plan = plain_plan(
        FILES(STORES_COLOR("composite"),
              FINAL("uniform sampler2D colortex2;\nconst bool colortex2MipmapEnabled = true;",
                    "texture(colortex2, uv)")));
    assert_true(barriers_before_kind(plan, STEP_MIPMAP, "colortex2") & BARRIER_TEXTURE_UPDATE);
}

TEST(stores_from_the_shadow_pass_are_ordered_before_shadowcomp)
{
    const struct plan *plan = plain_plan(FILES(
        PROPERTIES(RESOURCES), PROGRAM("shadow", IMAGE, "imageStore(scratch, ivec2(0), tint);"),
        COMPUTE("shadowcomp", ONCE BUFFER(0) "uniform sampler2D scratchSampler;",
                "words0[0] = uint(texelFetch(scratchSampler, ivec2(0), 0).r);")));
    assert_before(plan, "shadowcomp", BARRIER_TEXTURE_FETCH);
}

TEST(programs_of_one_pass_wait_for_each_other_unless_they_may_run_at_once)
{
#define PASS                                                                                  \
    STORES_IMAGE("deferred"), STORES_BUFFER("composite", 0), STORES_BUFFER("composite_a", 0), \
        STORES_IMAGE("composite_b"), LOADS_BUFFER("composite1")

    const struct plan *plan = plain_plan(FILES(PROPERTIES(RESOURCES), PASS));
    assert_before(plan, "composite_a", BARRIER_STORAGE);

    plan = plain_plan(FILES(PROPERTIES(RESOURCES "allowConcurrentCompute=true"), PASS));
    assert_before(plan, "composite", BARRIER_IMAGE);
    assert_int_equal(barriers_before(plan_step(plan, "composite_a")), 0);
    assert_int_equal(barriers_before(plan_step(plan, "composite_b")), 0);
    assert_before(plan, "composite1", BARRIER_STORAGE);
}

TEST(programs_that_share_nothing_do_not_wait)
{
    const struct plan *plan = plain_plan(FILES(PROPERTIES(RESOURCES), STORES_BUFFER("composite", 0),
                                               STORES_BUFFER("composite1", 1)));
    assert_int_equal(barriers_before(plan_step(plan, "composite1")), 0);
}

TEST(geometry_that_samples_its_own_target_gets_a_texture_barrier)
{
    const struct plan *plan = plain_plan(FILES(
        WRITES("gbuffers_water", "0", "uniform sampler2D depthtex0;", "texture(depthtex0, uv)")));
    assert_before(plan, "gbuffers_water", BARRIER_FEEDBACK);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        PLAN_TEST(a_pack_that_only_draws_needs_none),
        PLAN_TEST(a_stored_image_is_ordered_before_each_way_of_using_it),
        PLAN_TEST(a_stored_buffer_is_ordered_before_it_is_loaded),
        PLAN_TEST(a_store_does_not_overtake_an_earlier_load),
        PLAN_TEST(a_store_late_in_one_frame_is_ordered_before_the_next),
        PLAN_TEST(the_setup_is_ordered_before_the_first_frame),
        PLAN_TEST(an_indirect_dispatch_waits_for_its_arguments),
        PLAN_TEST(a_stored_colour_buffer_is_ordered_before_a_draw_to_it),
        PLAN_TEST(a_stored_colour_buffer_is_ordered_before_its_clear_and_its_mipmaps),
        PLAN_TEST(stores_from_the_shadow_pass_are_ordered_before_shadowcomp),
        PLAN_TEST(programs_of_one_pass_wait_for_each_other_unless_they_may_run_at_once),
        PLAN_TEST(programs_that_share_nothing_do_not_wait),
        PLAN_TEST(geometry_that_samples_its_own_target_gets_a_texture_barrier),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
