#include "runtime/driver_query.h"

#include "base/str.h"

enum {
    GL_SUBGROUP_SIZE = 0x9532 /* of GL_KHR_shader_subgroup */
};

static const char *copy_string(struct arena *arena, const GLubyte *text)
{
    return str_copy(arena, str_from((const char *)text));
}

static int query_integer(const GladGLContext *gl, GLenum name)
{
    GLint value = 0;
    gl->GetIntegerv(name, &value);
    return value;
}

static void query_extensions(struct arena *arena, const GladGLContext *gl, struct driver *driver)
{
    driver->extension_count = (size_t)query_integer(gl, GL_NUM_EXTENSIONS);
    const char **extensions = NEW_ARRAY(arena, const char *, driver->extension_count);
    for (GLuint i = 0; i < driver->extension_count; i++)
        extensions[i] = copy_string(arena, gl->GetStringi(GL_EXTENSIONS, i));
    driver->extensions = extensions;
}

struct driver driver_query(struct arena *arena, const GladGLContext *gl)
{
    struct driver driver = {
        .vendor = copy_string(arena, gl->GetString(GL_VENDOR)),
        .renderer = copy_string(arena, gl->GetString(GL_RENDERER)),
        .version = copy_string(arena, gl->GetString(GL_VERSION)),
        .gl_version = gl->VERSION_4_6 ? 460 : 450,
        .glsl_version = gl->VERSION_4_6 ? 460 : 450,
        .max_texture_size = query_integer(gl, GL_MAX_TEXTURE_SIZE),
        .max_3d_texture_size = query_integer(gl, GL_MAX_3D_TEXTURE_SIZE),
        .max_storage_bindings = query_integer(gl, GL_MAX_SHADER_STORAGE_BUFFER_BINDINGS),
    };
    gl->GetInteger64v(GL_MAX_SHADER_STORAGE_BLOCK_SIZE, &driver.max_storage_size);
    for (GLuint axis = 0; axis < 3; axis++)
        gl->GetIntegeri_v(GL_MAX_COMPUTE_WORK_GROUP_COUNT, axis, &driver.max_work_groups[axis]);

    query_extensions(arena, gl, &driver);
    if (driver_has_extension(&driver, "GL_KHR_shader_subgroup"))
        driver.subgroup_size = query_integer(gl, GL_SUBGROUP_SIZE);
    return driver;
}
