/* Whatever a user hands over as a pattern: a file of any format, or what is on the clipboard. */
#pragma once

#include "core/base/monitor.h"
#include "ui/model/image/image.h"

typedef struct {
    /* One of these three. */
    GfPattern *pattern;
    GfImage *image;
    gboolean is_scenario; /* which is left for the caller to load */
    GString *notes;       /* what had to be assumed; see core/base/notes.h */
} GfImport;

/* The extensions of what can be imported, with spaces between. Free it. */
char *gf_import_extensions(void);

/* Errors begin with the path or name. The import must be cleared in either case. Only the decoding of a
 * picture is slow enough to heed `monitor`. */
gboolean gf_import_file(GfImport *import, const char *path, GfMonitor *monitor, GError **error);
gboolean gf_import_bytes(GfImport *import, GBytes *bytes, const char *name, GfMonitor *monitor,
                         GError **error);
void gf_import_clear(GfImport *import);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfImport, gf_import_clear)
