/* Finds the line of a script to blame, for a fault that shows only after its code has run. Comments are
 * passed over. Lines count from 1, and 0 stands for none. */
#pragma once

#include <glib.h>

/* The first line that sets this key. */
int gf_source_line_of_key(const char *source, const char *key);
/* The line that has this text in quotes, and of several the first that gives it to `key`. */
int gf_source_line_of_text(const char *source, const char *key, const char *text);
