/* What a slide says at the show's position, whether it is drawn or goes into a web page. All is translated.
 * Free each result that is not const. */
#pragma once

#include "ui/show/show.h"

char *gf_slide_title(const GfShow *show);
/* The algorithm, the scheduler, the number of robots and the leg. `place` is as in a GfSlide. */
char *gf_slide_setting(const GfShow *show, const char *place, gboolean has_column);
/* Such as "Phase 4: Form a line". */
char *gf_slide_heading(const GfShow *show, guint track);
char *gf_slide_caption(const GfShow *show);

/* The two lines above one side of a race. */
char *gf_slide_side_name(const GfShow *show, guint side);
char *gf_slide_race_status(const GfShow *show, guint side);

/* What goes beneath a counter with this value. */
const char *gf_moves_name(guint64 count);
const char *gf_epochs_name(guint64 count);

/* One line for a screen reader. */
char *gf_slide_describe(const GfShow *show);
