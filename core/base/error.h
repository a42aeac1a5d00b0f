/* What is said of bad input: errors, notes on what a reader had to assume, and faults in scripts. */
#pragma once

#include "core/gridform.h"

/* A spot in a text file, counted from 1. Line 0 stands for "not from a file". */
typedef struct {
    guint line;
    guint column;
} GfLocation;

/* All three return FALSE, so that a reader can `return gf_fail(...)`. An error with a location reads
 * "line:column: cause"; gf_blame adds the location to an error that has only its cause. */
gboolean gf_fail(GError **error, GfError code, const char *format, ...) G_GNUC_PRINTF(3, 4);
gboolean gf_fail_at(GError **error, GfError code, GfLocation location, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
gboolean gf_blame(GfLocation location, GError **error);

/* Notes are whole sentences, each on a line. `notes` may be NULL. A sentence is added once, and none is added
 * to notes that are long already. */
void gf_note(GString *notes, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* For a label. Free it. */
char *gf_notes_as_line(const char *notes);

/* What is wrong with a script, and where. It never changes. */
typedef struct {
    char *file; /* for messages; NULL if there is none */
    guint line; /* 0 if there is none */
    char *cause;
    char *quote; /* the text of that line; may be empty */
} GfFault;

/* `source` (optional) is the text of the file. */
GfFault *gf_fault_new(const char *file, guint line, const char *cause, const char *source);
GfFault *gf_fault_ref(GfFault *fault);
void gf_fault_unref(GfFault *fault);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfFault, gf_fault_unref)
/* "file:line: cause", as far as it has those, and with the file's folders or without. Free it. */
char *gf_fault_describe(const GfFault *fault, gboolean with_folders);
