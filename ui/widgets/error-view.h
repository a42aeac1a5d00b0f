/* A small picture of the view on which a decision failed. */
#pragma once

#include "core/decide/look.h"

#include <gtk/gtk.h>

/* `canvas` is a GfCanvas that is used for nothing else. Its parent is hidden while `error` is NULL. */
void gf_error_view_update(GtkWidget *canvas, GfLookError *error);
