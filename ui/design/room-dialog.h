/* Gives the document a room, resizes it or removes it. */
#pragma once

#include "ui/model/document.h"

#include <gtk/gtk.h>

#define GF_TYPE_ROOM_DIALOG (gf_room_dialog_get_type())
G_DECLARE_FINAL_TYPE(GfRoomDialog, gf_room_dialog, GF, ROOM_DIALOG, GtkDialog)

void gf_room_dialog_open(GtkWidget *parent_widget, GfDocument *document);
