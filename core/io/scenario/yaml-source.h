/* The text of a YAML file, for what its parser cannot tell: which slip lies behind an error, and what a "#"
 * has turned into a comment. */
#pragma once

#include "core/base/error.h"

typedef struct {
    const char *text;
    GString *notes; /* optional */
    /* The line that was last looked up, so that many patterns do not each search the whole text. */
    const char *at;
    guint line;
} GfYamlSource;

/* The start of a line, counted from 1, or the end of the text. */
const char *gf_yaml_find_line(GfYamlSource *source, guint line);
const char *gf_yaml_next_line(const char *at);

/* The text without the code fence that a chat or a web page has put round it, or NULL if it has none. Lines
 * keep their numbers. Free it. */
char *gf_yaml_remove_fence(const char *text, GString *notes);

/* What is wrong with this line and cannot be seen in an editor, or NULL. */
const char *gf_yaml_invisible_cause(GfYamlSource *source, guint line);
/* For the location of an error. If that is within a title or the like, fails with advice on how to quote it.
 */
gboolean gf_yaml_check_quoting(GfYamlSource *source, GfLocation location, GError **error);
/* Adds a note if the text that stands on this line is cut short by a "#". */
void gf_yaml_note_cut_text(GfYamlSource *source, guint line);
