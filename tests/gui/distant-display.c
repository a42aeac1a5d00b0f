/* Preloaded into the window: while the left button is down, the question where the pointer is reaches the X
 * server late, as if that were far away. */
#include <X11/extensions/XInput2.h>
#include <dlfcn.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    DELAY_MICROSECONDS = 500000,
};

__attribute__((visibility("default"))) Bool XIQueryPointer(Display *display, int deviceid, Window win,
                                                           Window *root, Window *child, double *root_x,
                                                           double *root_y, double *win_x, double *win_y,
                                                           XIButtonState *buttons, XIModifierState *mods,
                                                           XIGroupState *group)
{
    __typeof__(XIQueryPointer) *query = NULL;
    *(void **)&query = dlsym(RTLD_NEXT, "XIQueryPointer");
    Bool found =
        query(display, deviceid, win, root, child, root_x, root_y, win_x, win_y, buttons, mods, group);
    if (!found || !XIMaskIsSet(buttons->mask, 1))
        return found;
    free(buttons->mask);
    usleep(DELAY_MICROSECONDS);
    return query(display, deviceid, win, root, child, root_x, root_y, win_x, win_y, buttons, mods, group);
}
