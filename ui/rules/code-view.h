/* A text view for Lua. With GtkSourceView it has colours and line numbers, and without that it is plain. */
#pragma once

#include <gtk/gtk.h>

GtkTextView *gf_code_view_new(void);
/* Tints the line with this number, from 1, or none for 0. The tint moves with the text. */
void gf_code_view_mark_error(GtkTextView *view, guint line);
/* Both scroll to the line. The second also puts the cursor on it. */
void gf_code_view_reveal(GtkTextView *view, guint line);
void gf_code_view_go_to(GtkTextView *view, guint line);
