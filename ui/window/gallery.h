#pragma once

#include <gtk/gtk.h>

/* Shows the examples with their thumbnails. Choosing one activates "file.example" with its index. */
void gf_gallery_open(GtkWidget *parent_widget);
