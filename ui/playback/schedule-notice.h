/* A bar that tells the adversary what to do, and anyone that a run follows a written schedule, which it can
 * remove. */
#pragma once

#include "ui/model/playback.h"

#include <gtk/gtk.h>

#define GF_TYPE_SCHEDULE_NOTICE (gf_schedule_notice_get_type())
G_DECLARE_FINAL_TYPE(GfScheduleNotice, gf_schedule_notice, GF, SCHEDULE_NOTICE, GtkBox)

/* Call when the playback has changed. The bar hides while it has nothing to say. */
void gf_schedule_notice_update(GfScheduleNotice *self, GfPlayback *playback);
