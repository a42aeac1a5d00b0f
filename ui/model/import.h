/* Whatever a user hands over as a pattern: a file of any format, or what is on the clipboard. */
#pragma once

#include "core/base/monitor.h"
#include "core/io/reading/collector.h"
#include "ui/model/image/image.h"

typedef struct {
    /* These two may be set before the import; see GfReadOptions. */
    const char *const *columns;
    gboolean takes_starts;

    /* One of these three. */
    GfPattern *pattern;
    GfImage *image;
    gboolean is_scenario; /* which is left for the caller to load */
    GString *notes;       /* what had to be assumed; see gf_note */
    /* Of a table, even one that could not be read. `bytes` lets it be read again with other columns. */
    GfTablePreview table;
    GBytes *bytes;
} GfImport;

/* The extensions of what can be imported, with spaces between. Free it. */
char *gf_import_extensions(void);

/* The import must be zeroed but for its wishes, and be cleared in either case. Errors begin with the path or
 * name. Only the decoding of a picture is slow enough to heed `monitor`. */
gboolean gf_import_file(GfImport *import, const char *path, GfMonitor *monitor, GError **error);
gboolean gf_import_bytes(GfImport *import, GBytes *bytes, const char *name, GfMonitor *monitor,
                         GError **error);
void gf_import_clear(GfImport *import);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfImport, gf_import_clear)
