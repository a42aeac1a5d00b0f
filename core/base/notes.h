/* What a reader had to assume, for the user to check: whole sentences, each on a line. */
#pragma once

#include <glib.h>

/* `notes` may be NULL. A sentence is added once, and none is added to notes that are long already. */
void gf_note(GString *notes, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* For a label. Free it. */
char *gf_notes_as_line(const char *notes);
