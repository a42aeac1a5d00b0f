/* Shows a picture beside its robots, while the user picks a reading, and sets what is ink and their number.
 */
#pragma once

#include "ui/model/image/readings.h"
#include "ui/model/sources.h"

#include <gtk/gtk.h>

#define GF_TYPE_IMAGE_DIALOG (gf_image_dialog_get_type())
G_DECLARE_FINAL_TYPE(GfImageDialog, gf_image_dialog, GF, IMAGE_DIALOG, GtkDialog)

/* Takes the readings. On GTK_RESPONSE_ACCEPT the dialog has a pattern, which stays its own. */
GfImageDialog *gf_image_dialog_new(gpointer parent_widget, GfReadings *readings, const char *notes);
GfPattern *gf_image_dialog_pattern(GfImageDialog *self);
/* Notes that this pattern was made from the image. */
void gf_image_dialog_add_source(GfImageDialog *self, GfSources *sources);
