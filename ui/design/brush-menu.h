/* The menu over the Start canvas that picks what the tools draw, and leads to the room. It is there only for
 * an algorithm that takes walls and first lights. */
#pragma once

#include "ui/model/editor.h"

#include <gtk/gtk.h>

/* Gives `page` the actions "brush.use" and "brush.room", and returns the menu's button. */
GtkWidget *gf_brush_menu_new(gpointer page, GfEditor *editor);
