/* Reading the names and numbers that users type, in files and on the command line alike. */
#pragma once

#include <glib.h>

/* Returns the index of `typed` in the NULL-terminated `names`. Letter case does not matter, and '-', '_'
 * and ' ' count as one character. Otherwise returns -1, with an error that calls the name an unknown
 * `kind` and offers the nearest valid one. */
int gf_names_find(const char *const *names, const char *typed, const char *kind, GError **error);

/* A whole number in decimal. `what` names it in the error. */
gboolean gf_parse_unsigned(const char *typed, const char *what, guint64 least, guint64 most, guint64 *value,
                           GError **error);

/* Copies of untrusted text without control characters: one fit for a line of its own, and one short enough
 * to quote in a message. */
char *gf_printable(const char *text);
char *gf_excerpt(const char *text);

/* Appends the text as a string of JSON, with its quotes. */
void gf_json_append_text(GString *json, const char *text);
