#include "cli/headless.h"

#include <EGL/eglext.h>

enum {
    MOST_DEVICES = 16
};

static EGLContext new_context(EGLDisplay display, EGLint minor_version, EGLContext shared)
{
    /* clang-format off */
    const EGLint attributes[] = {
        EGL_CONTEXT_MAJOR_VERSION, 4,
        EGL_CONTEXT_MINOR_VERSION, minor_version,
        EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
        EGL_CONTEXT_OPENGL_DEBUG, EGL_TRUE,
        EGL_NONE,
    };
    /* clang-format on */
    return eglCreateContext(display, EGL_NO_CONFIG_KHR, shared, attributes);
}

static bool create_context(struct headless *headless, EGLenum platform, void *device)
{
    EGLDisplay display = eglGetPlatformDisplay(platform, device, NULL);
    if (display == EGL_NO_DISPLAY || !eglInitialize(display, NULL, NULL))
        return false;

    eglBindAPI(EGL_OPENGL_API);
    for (EGLint minor = 6; minor >= 5; minor--) {
        EGLContext context = new_context(display, minor, EGL_NO_CONTEXT);
        if (context != EGL_NO_CONTEXT &&
            eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context)) {
            headless->display = display;
            headless->context = context;
            headless->minor_version = minor;
            return true;
        }
    }
    eglTerminate(display);
    return false;
}

/* Drivers other than Mesa have no surfaceless platform, but list their devices. */
static bool create_on_a_device(struct headless *headless)
{
    const PFNEGLQUERYDEVICESEXTPROC query_devices =
        (PFNEGLQUERYDEVICESEXTPROC)eglGetProcAddress("eglQueryDevicesEXT");
    EGLDeviceEXT devices[MOST_DEVICES];
    EGLint count = 0;
    if (!query_devices || !query_devices(MOST_DEVICES, devices, &count))
        return false;

    for (EGLint i = 0; i < count; i++) {
        if (create_context(headless, EGL_PLATFORM_DEVICE_EXT, devices[i]))
            return true;
    }
    return false;
}

const char *headless_open(struct headless *headless)
{
    *headless = (struct headless){.loader = eglGetProcAddress};
    if (!create_context(headless, EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY) &&
        !create_on_a_device(headless))
        return "EGL offers no OpenGL 4.5 core context; on Debian, libegl-mesa0 and libgl1-mesa-dri "
               "bring a software one";

    if (!gladLoadGLContext(&headless->gl, headless->loader)) {
        headless_close(headless);
        return "the driver's OpenGL functions cannot be loaded";
    }
    return NULL;
}

static void make_current(void *display, void *context)
{
    eglBindAPI(EGL_OPENGL_API);
    eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context);
    if (!context)
        eglReleaseThread();
}

fv_workers headless_workers(struct headless *headless, size_t count)
{
    while (headless->worker_count < count && headless->worker_count < MOST_WORKERS) {
        EGLContext context =
            new_context(headless->display, headless->minor_version, headless->context);
        if (context == EGL_NO_CONTEXT)
            break;
        headless->workers[headless->worker_count++] = context;
    }
    return (fv_workers){.contexts = headless->workers,
                        .count = headless->worker_count,
                        .make_current = make_current,
                        .user = headless->display};
}

/* The display stays initialised: that keeps the driver loaded, and what it holds for the life of
 * the process reachable, so that a leak checker sees only real leaks. */
void headless_close(struct headless *headless)
{
    if (!headless->context)
        return;

    eglMakeCurrent(headless->display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglDestroyContext(headless->display, headless->context);
    for (size_t i = 0; i < headless->worker_count; i++)
        eglDestroyContext(headless->display, headless->workers[i]);
    eglReleaseThread();
    headless->context = NULL;
}
