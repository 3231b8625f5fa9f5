/* An optimisation never changes the picture: seeded random packs, run both ways. */
#include "test/runtime/rig.h"

enum {
    PACKS = 12,
    PASSES = 6,
    BUFFERS = 5,
    FRAMES = 4,
};

struct random_pack {
    uint32_t state;
    const char *properties;
    struct file files[2 * PASSES + 6];
};

static int pick(struct random_pack *pack, uint32_t below)
{
    pack->state = pack->state * 1664525 + 1013904223;
    return (int)((pack->state >> 16) % below);
}

static void add_rule(struct random_pack *pack, const char *name, int target)
{
    const int kind = pick(pack, 8);
    const char *rule = kind == 0 ? scratch_text("flip.%s.colortex%d=false\n", name, target)
                       : kind == 1
                           ? scratch_text("flip.%s.colortex%d=true\n", name, (target + 1) % BUFFERS)
                       : kind == 2 ? scratch_text("blend.%s=ONE SRC_ALPHA ONE ZERO\n", name)
                       : kind == 3 ? scratch_text("scale.%s=0.5\n", name)
                                   : "";
    pack->properties = scratch_text("%s%s", pack->properties, rule);
}

static void add_pass(struct random_pack *pack, int pass)
{
    const char *name = scratch_text("%s%d", pass < 2 ? "deferred" : "composite", pass + 1);
    const int target = pick(pack, BUFFERS);
    const int source = pick(pack, BUFFERS);
    const char *mipmaps = pick(pack, 3) ? "false" : "true";
    const char *clears = pick(pack, 3) ? "true" : "false";
    const char *skip =
        pick(pack, 4) ? "" : "if (int(gl_FragCoord.x) % 3 == frameCounter % 3) discard;";
    add_rule(pack, name, target);

    pack->files[5 + 2 * pass] = (struct file){scratch_text("shaders/%s.vsh", name), PLAIN_VERTEX};
    pack->files[6 + 2 * pass] = (struct file){
        scratch_text("shaders/%s.fsh", name),
        scratch_text(
            VERSION
            "in vec2 uv;\nuniform int frameCounter;\nuniform sampler2D colortex%d;\n"
            "const bool colortex%dMipmapEnabled = %s;\nconst bool colortex%dClear = %s;\n"
            "/* DRAWBUFFERS:%d */\nvoid main() { %s\n"
            "gl_FragData[0] = fract(textureLod(colortex%d, uv.yx, 0.5) * 1.7 + uv.xyxy + 0.%d); }",
            source, source, mipmaps, source, clears, target, skip, source, pass + 1)};
}

static void record(const struct file *files, bool unoptimised,
                   float pictures[FRAMES][RIG_SIZE * RIG_SIZE * 4])
{
    rig.desc.unoptimised = unoptimised;
    rig_load(files);
    for (int frame = 0; frame < FRAMES; frame++) {
        rig_frame();
        rig.headless.gl.BindFramebuffer(GL_READ_FRAMEBUFFER, rig.framebuffer);
        rig.headless.gl.ReadPixels(0, 0, RIG_SIZE, RIG_SIZE, GL_RGBA, GL_FLOAT, pictures[frame]);
    }
}

TEST(random_packs_give_the_same_frames_both_ways_in_less_memory)
{
    rig_add_quad(FV_GEOMETRY_TERRAIN_TRANSLUCENT, VEC3(-1, -1, -2), VEC3(2, 0, 0), VEC3(0, 3, 0),
                 0x3366CC80);
    for (uint32_t seed = 1; seed <= PACKS; seed++) {
        struct random_pack pack = {
            .state = seed * 7919,
            .properties = "\n",
            .files = {{0},
                      WRITES("gbuffers_water", "1", "", "tint"),
                      FINAL("uniform sampler2D colortex0, colortex1, colortex2;",
                            "texture(colortex0, uv) + texture(colortex1, uv) * 2.0 + "
                            "texture(colortex2, uv) * 4.0")}};
        for (int pass = 0; pass < PASSES; pass++)
            add_pass(&pack, pass);
        pack.files[0] = (struct file){"shaders/shaders.properties", pack.properties};

        float pictures[2][FRAMES][RIG_SIZE * RIG_SIZE * 4];
        record(pack.files, true, pictures[0]);
        const uint64_t bytes = fv_renderer_stats(rig.renderer)->target_bytes;
        record(pack.files, false, pictures[1]);
        assert_memory_equal(pictures[0], pictures[1], sizeof pictures[0]);
        assert_true(fv_renderer_stats(rig.renderer)->target_bytes < bytes);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(random_packs_give_the_same_frames_both_ways_in_less_memory),
    };
    return RUN_RIG_TESTS(tests);
}
