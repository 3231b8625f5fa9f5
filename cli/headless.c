#include "cli/headless.h"

#include <EGL/eglext.h>

enum {
    MOST_DEVICES = 16
};

static bool create_context(struct headless *headless, EGLenum platform, void *device)
{
    EGLDisplay display = eglGetPlatformDisplay(platform, device, NULL);
    if (display == EGL_NO_DISPLAY || !eglInitialize(display, NULL, NULL))
        return false;

    eglBindAPI(EGL_OPENGL_API);
    for (EGLint minor = 6; minor >= 5; minor--) {
        /* clang-format off */
        const EGLint attributes[] = {
            EGL_CONTEXT_MAJOR_VERSION, 4,
            EGL_CONTEXT_MINOR_VERSION, minor,
            EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
            EGL_CONTEXT_OPENGL_DEBUG, EGL_TRUE,
            EGL_NONE,
        };
        /* clang-format on */
        EGLContext context =
            eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes);
        if (context != EGL_NO_CONTEXT &&
            eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context)) {
            headless->display = display;
            headless->context = context;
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

void headless_close(struct headless *headless)
{
    if (!headless->context)
        return;

    eglMakeCurrent(headless->display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglDestroyContext(headless->display, headless->context);
    eglTerminate(headless->display);
    eglReleaseThread();
    headless->context = NULL;
}
