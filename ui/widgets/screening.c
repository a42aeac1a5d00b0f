#include "ui/widgets/screening.h"

/* Catching up after a slow frame would make the next one slower still. */
#define LONGEST_FRAME_SECONDS (1.0 / 25)

typedef struct {
    GfScenario *scenario;
    gboolean is_race;
    GfShow *show;
} Computation;

static gboolean on_frame(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    GfScreening *screening = data;
    gint64 now = gdk_frame_clock_get_frame_time(clock);
    double seconds =
        screening->last_frame_time ? (double)(now - screening->last_frame_time) / G_USEC_PER_SEC : 0;
    screening->last_frame_time = now;

    /* However many seeks were asked for since the last frame, only this one is made. */
    gboolean is_moving = gf_player_advance(screening->player, MIN(seconds, LONGEST_FRAME_SECONDS));
    gf_show_seek(screening->show, gf_player_position(screening->player));
    is_moving |= gf_show_follow(screening->show, seconds);
    screening->hooks->frame(widget);
    if (!is_moving)
        screening->ticker = 0;
    return is_moving;
}

void gf_screening_wake(GfScreening *screening)
{
    if (screening->ticker || !screening->show)
        return;
    screening->last_frame_time = 0;
    screening->ticker = gtk_widget_add_tick_callback(screening->widget, on_frame, screening, NULL);
}

GfPlayer *gf_screening_steer(GfScreening *screening)
{
    gf_screening_wake(screening);
    return screening->player;
}

void gf_screening_clear(GfScreening *screening)
{
    if (screening->ticker)
        gtk_widget_remove_tick_callback(screening->widget, screening->ticker);
    screening->ticker = 0;
    g_clear_pointer(&screening->job, gf_job_drop);
    g_clear_pointer(&screening->player, gf_player_free);
    g_clear_pointer(&screening->show, gf_show_free);
}

void gf_screening_adopt(GfScreening *screening, GfShow *show)
{
    gf_screening_clear(screening);
    screening->show = show;
    screening->player = gf_player_new(show->length, show->chapters, show->chapter_count);
    screening->hooks->ready(screening->widget);
    gf_screening_wake(screening);
}

static void computation_free(gpointer data)
{
    Computation *computation = data;
    gf_scenario_free(computation->scenario);
    g_clear_pointer(&computation->show, gf_show_free);
    g_free(computation);
}

static void compute(gpointer data, GfMonitor *monitor)
{
    Computation *computation = data;
    computation->show = gf_show_compute(computation->scenario, computation->is_race, monitor);
}

static void on_progress(gpointer owner, GfMonitor *monitor)
{
    GfScreening *screening = owner;
    /* By now the wait is plain to see, and the old show's memory is better spent on the new one. */
    GfJob *job = g_steal_pointer(&screening->job);
    gf_screening_clear(screening);
    screening->job = job;
    screening->hooks->progress(screening->widget, monitor);
}

static void on_computed(gpointer owner, gpointer data)
{
    gf_screening_adopt(owner, g_steal_pointer(&((Computation *)data)->show));
}

void gf_screening_compute(GfScreening *screening, const GfScenario *scenario, gboolean is_race)
{
    static const GfJobKind kind = {compute, on_computed, on_progress, computation_free};
    g_clear_pointer(&screening->job, gf_job_drop);
    Computation computation = {gf_scenario_copy(scenario), is_race};
    screening->job = gf_job_start(&kind, screening, g_memdup2(&computation, sizeof computation));
}
