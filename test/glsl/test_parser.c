#include "test/glsl/fixture.h"

TEST(a_missing_semicolon_is_at_the_end_of_its_line)
{
    assert_contains(error_of("void main() {\n  float a = 1.0\n\n  a = 2.0;\n}"),
                    "a.fsh:2:16: error: expected ';' after '1.0'");
    assert_contains(error_of("uniform float a\nuniform float b;"), ":1:16: error: expected ';'");
    assert_contains(error_of("struct S { int a; }\nvoid main() {}"), ":1:20: error: expected ';'");
    assert_contains(error_of("buffer B { int a; }\nlayout(x) in;"), ":1:20: error: expected ';'");
    assert_contains(error_of("void main() { int a; a = 1 a = 2; }"),
                    ":1:28: error: expected ';' before 'a'");
}

TEST(unbalanced_brackets_are_named)
{
    assert_contains(error_of("void main() {\n f(1, 2;\n}"), ":2:8: error: expected ')' before ';'");
    assert_contains(error_of("void main() {\n if (true) {\n}"), ":1:13: error: this '{' is never");
    assert_contains(error_of("void f() {\nvoid main() {}"), ":2:6: error: the function 'main' is");
    assert_contains(error_of("void main() {}\n}"), ":2:1: error: this '}' closes nothing");
}

TEST(other_mistakes_are_at_their_token)
{
    assert_contains(error_of("void main() { 1 @ 2; }"), ":1:17: error: stray '@'");
    assert_contains(error_of("void main() { 1.0x; }"), ":1:15: error: '1.0x' is not a number");
    assert_contains(error_of("void main() { else; }"), ":1:15: error: 'else' without 'if'");
    assert_contains(error_of("float for;"), ":1:7: error: expected a name before 'for'");
    assert_contains(error_of("void main() { uniform int a; }"), "inside a function");
    assert_contains(error_of("void main() { flaot a; }"),
                    ":1:15: error: 'flaot' is not a type; did you mean 'float'?");
    assert_contains(error_of("int a;\nfloat a;\nvoid main() {}"),
                    ":2:7: error: 'a' is already declared, at shaders/a.fsh:1");
    assert_contains(error_of("void main();"), "[no-main]");
    assert_contains(error_of(""), "[no-main]");
}

TEST(each_stage_reports_its_own_error)
{
    const char *log = TRANSLATE(.vsh = "int", .fsh = "}").log;
    assert_contains(log, "a.vsh:1");
    assert_contains(log, "a.fsh:1");
}

TEST(every_form_of_statement_and_declaration_survives)
{
    const struct outcome outcome = COMPILE(
            .fsh =
                "#version 430\n"
                "precision highp float;;\n"
                "struct Light { vec3 color; float[2] range; struct Inner { int i; } inner; } sun;\n"
                "struct { int a; } nameless;\n"
                "layout(std430, binding = 1) buffer Data { vec4[] items; } data;\n"
                "layout(early_fragment_tests) in;\n"
                "const float[2] weights = float[](1f, 2.), more = {3e-1, .4,};\n"
                "float[2] pair(void);\n"
                "float[2] pair(void) { return weights; }\n"
                "void main() {\n"
                "  struct Local { int x; } one = Local(1), two;\n"
                "  mediump int n = data.items.length(), m[2];\n"
                "  precise float p; precise p;\n"
                "  [[unroll]] for (int i = 0, j = 1; i < 2; i++, j--) if (i > j) continue;\n"
                "  for (;;) break;\n"
                "  do n--; while (n > 0);\n"
                "  while (n < 2) ++n;\n"
                "  if (n == 0) if (n == 1) n = 1; else n = 2; else if (n == 3) discard; else {}\n"
                "  switch (n) { case 0: case 1: n <<= 1; break; default: }\n"
                "  p = n > 0 ? pair()[0] + more[1] : sun.range[nameless.a] + 1.0.xx.y;\n"
                "}");
    assert_contains(outcome.fsh, "vec4 items[];");
    assert_contains(outcome.fsh, "const float weights[2] = float[](1.0f, 2.);");
    assert_contains(outcome.fsh, "if (n == 0) { if (n == 1) { n = 1; } else { n = 2; } } else if");
    assert_contains(outcome.fsh, "default: break;");
}

TEST(later_keywords_work_as_names_beside_their_own_use)
{
    const struct outcome outcome =
        COMPILE(.vsh = "#version 120\nflat varying float patch; void main() { patch = 1.0; }",
                .fsh = "#version 120\n"
                       "flat varying float patch;\n"
                       "struct Tap { float filter; };\n"
                       "float smooth(float input) { return input; }\n"
                       "void main() {\n"
                       "  vec4 sample = vec4(patch), buffer, case;\n"
                       "  buffer = sample; sample.x = smooth(Tap(1.0).filter); case = buffer;\n"
                       "  float double = 2.0; uint count = 3u % 2u;\n"
                       "}");
    assert_contains(outcome.fsh, "flat in float fv_pack_patch;");
    assert_contains(outcome.fsh, "fv_pack_buffer = fv_pack_sample;");
}

TEST(a_variable_does_not_hide_a_function)
{
    const struct outcome outcome =
        COMPILE(.fsh = "uniform sampler2D texture;\n"
                       "float luma(vec4 c) { return c.g; }\n"
                       "void main() {\n"
                       "  float length = 1.0, luma = luma(texture2D(texture, vec2(length)));\n"
                       "  gl_FragColor = vec4(luma(vec4(luma)) + length(vec2(1)));\n"
                       "}");
    assert_contains(outcome.fsh, "texture(fv_pack_texture, vec2(fv_pack_length))");
    assert_string_equal(uniform_named(&outcome, "texture")->printed_name, "fv_pack_texture");
}

TEST(own_versions_of_later_built_ins_take_only_the_calls_that_fit)
{
    const struct outcome outcome =
        COMPILE(.fsh = "#version 120\n"
                       "uniform sampler2D s;\n"
                       "int round(float x) { return int(x + 0.5); }\n"
                       "mat2 inverse(mat2 m) { return m; }\n"
                       "vec4 texture2D(sampler2D t, vec3 p) { return texture2D(t, p.xy); }\n"
                       "void main() {\n"
                       "  vec3 v; mat3 m;\n"
                       "  int a = round(v.x * 2.0); v = round(abs(m * v) + 1.0);\n"
                       "  m = inverse(m); inverse(mat2(m)); texture2D(s, v);\n"
                       "}");
    assert_contains(outcome.fsh, "a = fv_pack_round(v.x * 2.0); v = round(");
    assert_contains(outcome.fsh, "m = inverse(m); fv_pack_inverse(mat2(m));");
    assert_contains(outcome.fsh, "{ return texture(t, p.xy); }");
    assert_contains(outcome.fsh, "fv_pack_texture2D(s, v);");
}

TEST(renaming_follows_scopes)
{
    const struct outcome outcome =
        COMPILE(.vsh = "float f(float x) { float x = x + 1.0; return x; }\n"
                       "float fv_position() { return 1.0; }\n"
                       "void main() {\n"
                       "  { mat3 normalMatrix = mat3(f(fv_position())); normalMatrix[0]; }\n"
                       "  gl_Position = vec4(normalMatrix[1], gl_Vertex.w);\n"
                       "}");
    assert_contains(outcome.vsh, "float fv_pack_x = x + 1.0; return fv_pack_x;");
    assert_contains(outcome.vsh, "; normalMatrix[0]; }");
    assert_contains(outcome.vsh, "fv_NormalMatrix[1]");
}

TEST(a_global_const_without_a_constant_value_loses_its_const)
{
    const struct outcome outcome =
        COMPILE(.fsh = "uniform float near;\n"
                       "float half_of(const float x) { const float y = x / 2.0; return y; }\n"
                       "const float a = near, b = a * 2.0, c = half_of(1.0);\n"
                       "const int n = int(sqrt(4.0));\n"
                       "void main() { float v[n]; v[0] = b + c; }");
    assert_contains(outcome.fsh, "; float b = a * 2.0; float c =");
    assert_contains(outcome.fsh, "const int n");
}

TEST(what_main_does_not_reach_is_dropped)
{
    const char *text = "const int used = 1, spare = 2; float unseen;\n"
                       "int f(int a) { return used; }\n"
                       "int f(int a, int b) { return spare; }\n"
                       "void broken() { unseen = nothing; }\n"
                       "void main() { f(1); }";
    assert_string_equal(COMPILE(.fsh = text).fsh, "#version 450 core const int used = 1; "
                                                  "int f(int a) { return used; } "
                                                  "void main() { f(1); }");
    assert_contains(TRANSLATE(.fsh = text, .request.keep = GLSL_KEEP_ALL).fsh,
                    "void broken() { unseen = nothing; }");
}

TEST(a_repeated_uniform_is_kept_once)
{
    const struct outcome outcome =
        COMPILE(.fsh = "uniform float a;\nuniform float a;\nvoid main() { gl_FragDepth = a; }");
    assert_contains(outcome.log, ":2:15: warning: 'a' is already declared");
    assert_int_equal(outcome.last->uniforms.count, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_missing_semicolon_is_at_the_end_of_its_line),
        cmocka_unit_test(unbalanced_brackets_are_named),
        cmocka_unit_test(other_mistakes_are_at_their_token),
        cmocka_unit_test(each_stage_reports_its_own_error),
        cmocka_unit_test(every_form_of_statement_and_declaration_survives),
        cmocka_unit_test(later_keywords_work_as_names_beside_their_own_use),
        cmocka_unit_test(a_variable_does_not_hide_a_function),
        cmocka_unit_test(own_versions_of_later_built_ins_take_only_the_calls_that_fit),
        cmocka_unit_test(renaming_follows_scopes),
        cmocka_unit_test(a_global_const_without_a_constant_value_loses_its_const),
        cmocka_unit_test(what_main_does_not_reach_is_dropped),
        cmocka_unit_test(a_repeated_uniform_is_kept_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
