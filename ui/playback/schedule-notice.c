#include "ui/playback/schedule-notice.h"

#include "core/base/number-text.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

struct _GfScheduleNotice {
    GtkBox parent;
    GtkWidget *text, *remove;
};

G_DEFINE_FINAL_TYPE(GfScheduleNotice, gf_schedule_notice, GTK_TYPE_BOX)

static void gf_schedule_notice_class_init(GfScheduleNoticeClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("playback/schedule-notice"));
    gtk_widget_class_bind_template_child(widget_class, GfScheduleNotice, text);
    gtk_widget_class_bind_template_child(widget_class, GfScheduleNotice, remove);
}

static void gf_schedule_notice_init(GfScheduleNotice *self)
{
    gf_init_template(self);
}

static char *describe(const GfSchedule *schedule, gboolean is_adversary)
{
    if (!schedule)
        return g_strdup(_("Click a robot to advance its cycle. Ringed robots have "
                          "something to do. Play hands back to the scheduler."));
    guint steps = schedule->length;
    return g_strdup_printf(
        is_adversary
            ? ngettext("Your clicks have scripted this run for %s step. Play hands back to the scheduler.",
                       "Your clicks have scripted this run for %s steps. Play hands back to the scheduler.",
                       steps)
            : ngettext("This run is scripted: it follows a written schedule of %s step before the scheduler "
                       "has a say.",
                       "This run is scripted: it follows a written schedule of %s steps before the scheduler "
                       "has a say.",
                       steps),
        gf_count_text(steps).text);
}

void gf_schedule_notice_update(GfScheduleNotice *self, GfPlayback *playback)
{
    const GfTrack *track = gf_playback_single_run(playback);
    const GfSchedule *schedule = track ? track->recording->scenario->schedule : NULL;
    gboolean is_adversary = gf_playback_mode(playback) == GF_MODE_ADVERSARY;
    g_autofree char *text = describe(schedule, is_adversary);
    gf_label_update(self->text, text);
    gtk_widget_set_visible(self->remove, schedule != NULL);
    gtk_widget_set_visible(GTK_WIDGET(self), schedule || (track && is_adversary));
}
