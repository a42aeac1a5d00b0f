#include "ui/model/playback.h"

#include "core/base/number-text.h"
#include "core/scenario/refusal.h"

#include <glib/gi18n.h>
#include <math.h>

/* Catching up after a slow frame would make the next one slower still. */
#define LONGEST_FRAME_SECONDS (1.0 / 10)
#define FEWEST_TICKS_PER_SECOND_BESIDE_RULES 4.0

/* Speeds are powers of two. */
enum {
    FASTEST = 4,
    SLOWEST_AT_LEAST = -3,
};

enum {
    PROP_HAS_RUN = 1,
    PROP_IS_EXPLAINING,
    PROP_IS_COMPUTING,
    PROP_IS_RACE,
    PROP_PLAY_ICON,
    PROP_PROGRESS,
    PROP_PROGRESS_TEXT,
    PROP_COUNT,
};

static GParamSpec *properties[PROP_COUNT];

struct _GfPlayback {
    GObject parent;
    GfDocument *document;
    gboolean is_watched, is_beside_rules;
    GfRunMode mode;
    GfRace chosen_race; /* without algorithms unless there is one */
    guint selected;
    GfSpeed speed;
    GfOverlays overlays;
    GfHiding hiding;
    gboolean is_even, pauses_at_phases, is_unattended, plays_when_ready;

    GfScenario *scenario; /* of the show, or of the one being computed */
    GfJob *job, *takeover;
    double progress;
    guint64 moves_so_far;
    const char *task; /* optional: what the progress is of, while nobody moves */
    GfShow *show;
    GfPlayer player; /* counts only while there is a show */
    gboolean is_rerun;
    gboolean is_outdated; /* the show is the last good one of a script that now fails */
    GfLookError *error;

    gboolean needs_frames;
    double counted_seconds;
    guint counted_frames;
    gboolean shows_playing;
    gboolean awaits_replay;
    double awaited; /* that position */
};

G_DEFINE_FINAL_TYPE(GfPlayback, gf_playback, G_TYPE_OBJECT)

/* With G_MESSAGES_DEBUG=Gridform, prints the frame rate. A frame that waited for the replay shows nothing
 * new. */
static void count_frame(GfPlayback *self, double seconds)
{
    self->counted_seconds += seconds;
    self->counted_frames += !self->awaits_replay;
    if (self->counted_seconds < 1)
        return;
    g_debug("%u frames in %.0f ms", self->counted_frames, self->counted_seconds * 1000);
    self->counted_seconds = self->counted_frames = 0;
}

gboolean gf_playback_advance(GfPlayback *self, double seconds)
{
    if (!self->show)
        return FALSE;
    /* However many seeks were asked for since the last frame, only this one is made. While the replay is
     * behind, time stands still, or it would never catch up. */
    gboolean is_moving = self->awaits_replay;
    if (!self->awaits_replay) {
        is_moving = gf_player_advance(&self->player, MIN(seconds, LONGEST_FRAME_SECONDS));
        self->awaited = self->player.position;
    }
    self->show->speed = self->player.is_playing ? self->player.speed : 0;
    self->awaits_replay = !gf_show_try_seek(self->show, self->awaited);
    is_moving |= gf_show_follow(self->show, seconds) || self->awaits_replay;
    if (self->player.is_playing)
        count_frame(self, seconds);
    self->needs_frames = is_moving;
    if (self->shows_playing != self->player.is_playing) {
        self->shows_playing = !self->shows_playing;
        g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_PLAY_ICON]);
    }
    g_signal_emit_by_name(self, "frame");
    return self->needs_frames;
}

void gf_playback_request_frames(GfPlayback *self)
{
    self->needs_frames = self->show && self->is_watched;
    if (self->needs_frames)
        g_signal_emit_by_name(self, "wake");
}

void gf_playback_note_drawn(GfPlayback *self)
{
    if (self->show && self->show->tracks[0].coming_lanes)
        gf_playback_request_frames(self);
}

static double usual_ticks_per_second(const GfShow *show)
{
    return show->length / fmax(gf_pace_duration(gf_show_pace(show)), 1);
}

/* Brings the show and the player into line with the mode and the options, and tells the views. */
static void update(GfPlayback *self)
{
    GfShow *show = self->show;
    if (!gf_playback_single_run(self) || self->selected >= show->tracks[0].scene.from->count)
        self->selected = GF_NO_ROBOT;
    if (show) {
        show->overlays = self->overlays | (self->mode == GF_MODE_ADVERSARY ? GF_OVERLAY_INTENTS : 0);
        /* The adversary needs the rings on the robots that have something to do. */
        show->hiding = self->mode == GF_MODE_ADVERSARY ? MIN(self->hiding, GF_HIDE_TARGETS) : self->hiding;
        show->selected = self->selected;
        gf_track_select(&show->tracks[0], self->selected);
        show->is_even = self->is_even;
        gf_scenario_free(show->words);
        show->words = gf_scenario_copy(gf_document_scenario(self->document));
        self->player.speed = exp2(round(self->speed.value));
        self->player.pauses_at_phases = self->pauses_at_phases && !self->is_unattended;
        self->player.is_unattended = self->is_unattended || self->is_beside_rules;
        if (self->is_beside_rules && show->length > 0)
            self->player.speed *=
                fmax(FEWEST_TICKS_PER_SECOND_BESIDE_RULES / usual_ticks_per_second(show), 1);
    }
    for (int i = 1; i < PROP_COUNT; i++)
        g_object_notify_by_pspec(G_OBJECT(self), properties[i]);
    g_signal_emit_by_name(self, "changed");
    gf_playback_request_frames(self);
}

static void drop_show(GfPlayback *self)
{
    self->awaits_replay = self->is_outdated = FALSE;
    g_clear_pointer(&self->show, gf_show_free);
}

static void drop_run(GfPlayback *self)
{
    drop_show(self);
    g_clear_pointer(&self->job, gf_job_drop);
    g_clear_pointer(&self->scenario, gf_scenario_free);
    g_clear_pointer(&self->error, gf_look_error_unref);
}

static gboolean is_edit_of(const GfAlgorithm *edited, const GfAlgorithm *old)
{
    return edited != old && ((edited->table && old->table) ||
                             (edited->script.path && g_strcmp0(edited->script.path, old->script.path) == 0));
}

/* Whether the show differs from what is wanted only by an edit of its script or table. */
static gboolean shows_earlier_rules(GfPlayback *self)
{
    if (!self->show || gf_show_is_race(self->show) != (self->mode == GF_MODE_RACE))
        return FALSE;
    const GfScenario *shown = gf_show_recording(self->show)->scenario;
    return is_edit_of(self->scenario->algorithm, shown->algorithm) &&
           gf_point_equal(self->scenario->room, shown->room) &&
           gf_pattern_equal(self->scenario->initial, shown->initial) &&
           gf_pattern_equal(gf_scenario_target(self->scenario), gf_scenario_target(shown));
}

typedef struct {
    GfScenario *scenario;
    gboolean is_race;
    GfRace race;
    gboolean is_taken_over;
    GfShow *show;
} Computation;

static void clear_computation(gpointer data)
{
    Computation *computation = data;
    gf_scenario_free(computation->scenario);
    gf_race_hold(&computation->race, (GfRace){0});
    g_clear_pointer(&computation->show, gf_show_free);
}

static void compute_in_thread(gpointer data, GfMonitor *monitor)
{
    Computation *computation = data;
    const GfSchedule *schedule = computation->scenario->schedule;
    GfShow *show =
        gf_show_compute(computation->scenario, computation->is_race ? &computation->race : NULL, monitor);
    /* The step that the adversary has just written is to be seen to happen. */
    if (show && computation->is_taken_over) {
        gf_show_seek(show, (double)gf_show_recording(show)->legs[0].begins + schedule->entries - 1);
        gf_show_follow(show, INFINITY);
    }
    computation->show = show;
}

static void on_progress(gpointer owner, GfMonitor *monitor)
{
    GfPlayback *self = owner;
    /* By now the wait is plain to see, and the old show's memory is better spent on the new one. But a script
     * may yet fail. */
    if (!shows_earlier_rules(self))
        drop_show(self);
    self->task = gf_monitor_task(monitor, &self->progress);
    if (!self->task)
        self->progress = gf_monitor_fraction(monitor);
    self->moves_so_far = MAX(gf_monitor_done(monitor), 1);
    update(self);
}

static void on_computed(gpointer owner, gpointer data)
{
    GfPlayback *self = owner;
    Computation *computation = data;
    GfLookError *error = gf_show_failed_decision(computation->show);
    g_clear_pointer(&self->error, gf_look_error_unref);
    self->error = error ? gf_look_error_ref(error) : NULL;
    if (error && shows_earlier_rules(self) && !gf_show_failed_decision(self->show)) {
        self->is_outdated = TRUE;
        update(self);
        return;
    }
    self->is_rerun = computation->is_taken_over || shows_earlier_rules(self);
    drop_show(self);
    self->show = g_steal_pointer(&computation->show);
    self->show->tracks[0].is_in_window = TRUE;
    self->player = (GfPlayer){self->show};

    self->speed.slowest = fmin(-ceil(log2(fmax(usual_ticks_per_second(self->show), 1))), SLOWEST_AT_LEAST);
    self->speed.value = fmax(self->speed.value, self->speed.slowest);
    gf_player_seek(&self->player, self->show->position);
    if (computation->is_taken_over)
        gf_player_step(&self->player, 1);
    else
        gf_player_set_playing(&self->player, self->plays_when_ready && self->mode != GF_MODE_ADVERSARY);
    g_signal_emit_by_name(self, "ready");
    update(self);
}

GfRace gf_playback_race(GfPlayback *self)
{
    const GfScenario *scenario = gf_document_scenario(self->document);
    return self->chosen_race.sides[0].algorithm && gf_race_check(self->chosen_race, scenario, NULL)
               ? self->chosen_race
               : gf_race_for(scenario);
}

static gboolean can_race(GfPlayback *self, GError **error)
{
    return gf_race_check(gf_playback_race(self), gf_document_scenario(self->document), error);
}

static void compute(GfPlayback *self)
{
    static const GfJobKind kind = {compute_in_thread, on_computed, on_progress, clear_computation};
    const GfScenario *scenario = gf_document_scenario(self->document);
    if (!self->is_watched || !gf_scenario_check(scenario, NULL)) {
        drop_run(self);
        return;
    }
    if (self->mode == GF_MODE_RACE && !can_race(self, NULL))
        self->mode = GF_MODE_WATCH;
    g_clear_pointer(&self->scenario, gf_scenario_free);
    self->scenario = gf_scenario_copy(scenario);
    self->moves_so_far = 0;
    self->task = NULL;
    Computation computation = {gf_scenario_copy(scenario), self->mode == GF_MODE_RACE,
                               .is_taken_over = self->mode == GF_MODE_ADVERSARY && scenario->schedule};
    if (computation.is_race)
        gf_race_hold(&computation.race, gf_playback_race(self));
    gf_job_start(&self->job, &kind, self, &computation, sizeof computation);
}

static void recompute(GfPlayback *self)
{
    if (self->show && !self->job)
        self->plays_when_ready = self->player.is_playing || gf_player_has_ended(&self->player);
    compute(self);
}

static void on_document_changed(GfPlayback *self)
{
    const GfScenario *scenario = gf_document_scenario(self->document);
    if (self->scenario && is_edit_of(scenario->algorithm, self->scenario->algorithm)) {
        for (GfEntrant *side = self->chosen_race.sides; side < self->chosen_race.sides + GF_RACE_SIDES;
             side++)
            if (side->algorithm == self->scenario->algorithm)
                gf_algorithm_hold(&side->algorithm, scenario->algorithm);
    } else if (self->scenario && (scenario->algorithm != self->scenario->algorithm ||
                                  scenario->policy != self->scenario->policy)) {
        gf_race_hold(&self->chosen_race, (GfRace){0});
    }
    if (self->scenario ? !gf_scenario_runs_like(self->scenario, scenario) : self->is_beside_rules) {
        recompute(self);
        self->plays_when_ready |= self->is_beside_rules;
    }
    update(self);
}

void gf_playback_set_document(GfPlayback *self, GfDocument *document, gboolean plays)
{
    if (self->document)
        g_signal_handlers_disconnect_by_data(self->document, self);
    g_set_object(&self->document, document);
    g_signal_connect_object(document, "changed", G_CALLBACK(on_document_changed), self, G_CONNECT_SWAPPED);
    self->plays_when_ready = plays;
    gf_race_hold(&self->chosen_race, (GfRace){0});
    self->selected = GF_NO_ROBOT;
    if (self->mode == GF_MODE_ADVERSARY)
        self->mode = GF_MODE_WATCH;
    compute(self);
    update(self);
}

void gf_playback_set_watched(GfPlayback *self, gboolean is_watched)
{
    self->is_watched = is_watched;
    self->plays_when_ready = FALSE;
    if (self->show)
        gf_player_set_playing(&self->player, FALSE);
    if (!is_watched && self->job)
        drop_run(self);
    else if (is_watched && !self->scenario && self->document)
        compute(self);
    if (is_watched)
        update(self);
}

void gf_playback_set_beside_rules(GfPlayback *self, gboolean is_beside_rules)
{
    self->is_beside_rules = is_beside_rules;
    update(self);
}

void gf_playback_play_from_start(GfPlayback *self)
{
    self->plays_when_ready = TRUE;
    if (self->mode == GF_MODE_ADVERSARY)
        self->mode = GF_MODE_WATCH;
    if (gf_playback_is_current(self)) {
        gf_player_seek(&self->player, 0);
        gf_player_set_playing(&self->player, TRUE);
    }
    update(self);
}

gboolean gf_playback_set_mode(GfPlayback *self, GfRunMode mode, GError **error)
{
    if (mode == GF_MODE_RACE && !can_race(self, error))
        return FALSE;
    gboolean needs_other_show = (mode == GF_MODE_RACE) != (self->mode == GF_MODE_RACE);
    self->mode = mode;
    if (needs_other_show)
        recompute(self);
    else if (mode == GF_MODE_ADVERSARY && self->show)
        gf_player_set_playing(&self->player, FALSE);
    update(self);
    return TRUE;
}

gboolean gf_playback_choose_race(GfPlayback *self, GfRace race, GError **error)
{
    gboolean can_run = gf_race_check(race, gf_document_scenario(self->document), error);
    if (can_run) {
        gf_race_hold(&self->chosen_race, race);
        recompute(self);
    }
    update(self);
    return can_run;
}

void gf_playback_set_speed(GfPlayback *self, double value)
{
    value = CLAMP(value, self->speed.slowest, self->speed.fastest);
    if (value == self->speed.value)
        return;
    self->speed.value = value;
    update(self);
}

void gf_playback_set_options(GfPlayback *self, GfOverlays overlays, GfHiding hiding, gboolean is_even)
{
    self->overlays = overlays;
    self->hiding = hiding;
    self->is_even = is_even;
    update(self);
}

void gf_playback_select(GfPlayback *self, guint robot)
{
    self->selected = robot;
    update(self);
}

void gf_playback_set_pauses(GfPlayback *self, gboolean at_phases, gboolean is_unattended)
{
    self->pauses_at_phases = at_phases;
    self->is_unattended = is_unattended;
    update(self);
}

GfDocument *gf_playback_document(GfPlayback *self)
{
    return self->document;
}

GfShow *gf_playback_show(GfPlayback *self)
{
    return self->show;
}

GfPlayer *gf_playback_player(GfPlayback *self)
{
    return self->show ? &self->player : NULL;
}

GfTrack *gf_playback_single_run(GfPlayback *self)
{
    return self->show && !gf_show_is_race(self->show) ? &self->show->tracks[0] : NULL;
}

gboolean gf_playback_is_current(GfPlayback *self)
{
    return self->show && !self->job && !self->is_outdated;
}

gboolean gf_playback_is_rerun(GfPlayback *self)
{
    return self->is_rerun;
}

GfLookError *gf_playback_error(GfPlayback *self)
{
    return self->error;
}

GfRunMode gf_playback_mode(GfPlayback *self)
{
    return self->mode;
}

guint gf_playback_selected(GfPlayback *self)
{
    return self->selected;
}

GfJob **gf_playback_takeover(GfPlayback *self)
{
    return &self->takeover;
}

GfSpeed gf_playback_speed(GfPlayback *self)
{
    return self->speed;
}

static char *describe_progress(GfPlayback *self)
{
    if (self->task)
        return g_strdup_printf(_("%s: %.0f%%"), _(self->task), 100 * self->progress);
    g_autofree char *moves = g_strdup_printf(_("Moves so far: %s"), gf_count_text(self->moves_so_far).text);
    return self->job ? gf_job_describe_progress(self->job, moves) : g_steal_pointer(&moves);
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *property)
{
    GfPlayback *self = GF_PLAYBACK(object);
    const gboolean flags[] = {
        [PROP_HAS_RUN] = self->show != NULL,
        [PROP_IS_EXPLAINING] = self->selected != GF_NO_ROBOT,
        [PROP_IS_COMPUTING] = self->job && self->moves_so_far > 0,
        [PROP_IS_RACE] = self->mode == GF_MODE_RACE,
    };
    if (id < G_N_ELEMENTS(flags))
        g_value_set_boolean(value, flags[id]);
    else if (id == PROP_PLAY_ICON)
        g_value_set_static_string(value, self->shows_playing ? "media-playback-pause-symbolic"
                                                             : "media-playback-start-symbolic");
    else if (id == PROP_PROGRESS)
        g_value_set_double(value, self->progress);
    else
        g_value_take_string(value, describe_progress(self));
}

static void dispose(GObject *object)
{
    GfPlayback *self = GF_PLAYBACK(object);
    drop_run(self);
    g_clear_pointer(&self->takeover, gf_job_drop);
    g_clear_object(&self->document);
    gf_race_hold(&self->chosen_race, (GfRace){0});
    G_OBJECT_CLASS(gf_playback_parent_class)->dispose(object);
}

static void gf_playback_class_init(GfPlaybackClass *class)
{
    static const char *const flags[] = {"has-run", "is-explaining", "is-computing", "is-race"};
    static const char *const signals[] = {"ready", "changed", "wake", "frame"};
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->get_property = get_property;
    for (gsize i = 0; i < G_N_ELEMENTS(flags); i++)
        properties[PROP_HAS_RUN + i] = g_param_spec_boolean(flags[i], NULL, NULL, FALSE, G_PARAM_READABLE);
    properties[PROP_PLAY_ICON] = g_param_spec_string("play-icon", NULL, NULL, NULL, G_PARAM_READABLE);
    properties[PROP_PROGRESS] = g_param_spec_double("progress", NULL, NULL, 0, 1, 0, G_PARAM_READABLE);
    properties[PROP_PROGRESS_TEXT] = g_param_spec_string("progress-text", NULL, NULL, NULL, G_PARAM_READABLE);
    g_object_class_install_properties(G_OBJECT_CLASS(class), PROP_COUNT, properties);
    for (gsize i = 0; i < G_N_ELEMENTS(signals); i++)
        g_signal_new(signals[i], GF_TYPE_PLAYBACK, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void gf_playback_init(GfPlayback *self)
{
    self->selected = GF_NO_ROBOT;
    self->speed = (GfSpeed){0, SLOWEST_AT_LEAST, FASTEST};
}
