/* Fetches what is on the clipboard in the form that suits a pattern best. */
#pragma once

#include <gtk/gtk.h>

/* Gets the path of a copied file, or else the bytes of a text or a picture, which may be empty. */
typedef void (*GfClipboardFetched)(GtkWidget *owner, const char *path, GBytes *bytes);

/* `fetched` is not called if the owner has left its window by then. */
void gf_clipboard_fetch(GtkWidget *owner, GfClipboardFetched fetched);
