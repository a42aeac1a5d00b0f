/* The colours of a table's lights, as 0xRRGGBB. */
#pragma once

#include <glib.h>

/* A name or "#rrggbb". The error names the cause alone. */
gboolean gf_light_colour_parse(const char *text, guint32 *colour, GError **error);
/* Its name if it has one. Free it. */
char *gf_light_colour_format(guint32 colour);
/* The pure colours of some names glare on a projector, so pictures use a softer shade of those. */
guint32 gf_light_colour_shade(guint32 colour);
/* One for each index, of which the first sixteen differ. */
guint32 gf_light_colour_usual(guint index);
