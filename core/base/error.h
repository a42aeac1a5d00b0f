#pragma once

#include <glib.h>

#define GF_ERROR (gf_error_quark())

typedef enum {
    GF_ERROR_INVALID,    /* the input is malformed */
    GF_ERROR_LIMIT,      /* the input is past a documented limit */
    GF_ERROR_UNRUNNABLE, /* a well-formed draft that robots cannot solve */
    GF_ERROR_FILE,       /* the system refused to read or write */
} GfError;

/* A spot in a text file, counted from 1. Line 0 stands for "not from a file". */
typedef struct {
    guint line;
    guint column;
} GfPlace;

GQuark gf_error_quark(void);

/* All three return FALSE, so that a reader can `return gf_fail(...)`. An error with a place reads
 * "line:column: cause"; gf_blame adds the place to an error that has only its cause. */
gboolean gf_fail(GError **error, GfError code, const char *format, ...) G_GNUC_PRINTF(3, 4);
gboolean gf_fail_at(GError **error, GfError code, GfPlace place, const char *format, ...) G_GNUC_PRINTF(4, 5);
gboolean gf_blame(GfPlace place, GError **error);
