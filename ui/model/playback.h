/* Computes a document's run off the main thread and plays it: by its policy, as a race, or with the user as
 * the adversary. Whoever shows it makes time pass; see ui/playback/robot-view.h.
 *
 * Signals: "ready" when there is a new show, "changed" after that and any change of mode, selection, speed or
 * options, "wake" when it needs frames, and "frame" for each of them. Read-only properties, for bindings:
 * has-run, is-explaining, is-computing, is-race, play-icon, progress and progress-text. */
#pragma once

#include "ui/model/document.h"
#include "ui/model/job.h"
#include "ui/model/player.h"
#include "ui/show/show.h"

typedef enum {
    GF_MODE_WATCH,
    GF_MODE_RACE,
    GF_MODE_ADVERSARY,
} GfRunMode;

#define GF_TYPE_PLAYBACK (gf_playback_get_type())
G_DECLARE_FINAL_TYPE(GfPlayback, gf_playback, GF, PLAYBACK, GObject)

/* With `plays`, the new document's run starts as soon as it is computed. */
void gf_playback_set_document(GfPlayback *self, GfDocument *document, gboolean plays);
GfDocument *gf_playback_document(GfPlayback *self);

/* Pauses the run. Nothing is computed while nobody watches. */
void gf_playback_set_watched(GfPlayback *self, gboolean is_watched);
/* Beside the rules, each change plays at once, and no run dawdles or pauses for its story. */
void gf_playback_set_beside_rules(GfPlayback *self, gboolean is_beside_rules);
void gf_playback_play_from_start(GfPlayback *self);

/* Both are NULL until the first run is ready. An old show stays until the next is, so nothing flickers. */
GfShow *gf_playback_show(GfPlayback *self);
GfPlayer *gf_playback_player(GfPlayback *self);
/* NULL unless a single run is on show. */
GfTrack *gf_playback_single_run(GfPlayback *self);
/* Whether the show is that of the document as it is now. */
gboolean gf_playback_is_current(GfPlayback *self);
/* Whether an adversary's click or an edit to the script led to this show, so the camera should stay. */
gboolean gf_playback_is_rerun(GfPlayback *self);
/* The decision that failed in the latest run, or NULL. If an edit to the script brought that about, the show
 * stays the last good one. */
GfLookError *gf_playback_error(GfPlayback *self);

/* Call after a change to the player. Frames come until all is at rest; then the window uses no CPU. */
void gf_playback_request_frames(GfPlayback *self);
/* Call after drawing lanes, which may need another frame. */
void gf_playback_note_drawn(GfPlayback *self);
/* Makes one frame, so long after the last. Returns whether another is needed. */
gboolean gf_playback_advance(GfPlayback *self, double seconds);

GfRunMode gf_playback_mode(GfPlayback *self);
/* Fails if the scenario cannot be raced. */
gboolean gf_playback_set_mode(GfPlayback *self, GfRunMode mode, GError **error);
/* The sides of a race suit the scenario until they are chosen, and again once its algorithm or scheduler
 * changes. A choice that cannot run fails. */
GfRace gf_playback_race(GfPlayback *self);
gboolean gf_playback_choose_race(GfPlayback *self, GfRace race, GError **error);
/* The holder of the job that replays the run for the adversary, which ends with the playback. */
GfJob **gf_playback_takeover(GfPlayback *self);
/* The robot that is explained, by its number in the first leg, or GF_NO_ROBOT. */
guint gf_playback_selected(GfPlayback *self);
void gf_playback_select(GfPlayback *self, guint robot);

/* Logarithms to base 2 of the speed. However long the run, the slowest shows single steps. */
typedef struct {
    double value, slowest, fastest;
} GfSpeed;

GfSpeed gf_playback_speed(GfPlayback *self);
void gf_playback_set_speed(GfPlayback *self, double value);
void gf_playback_set_options(GfPlayback *self, GfOverlays overlays, GfHiding hiding, gboolean is_even);
/* An unattended run pauses nowhere, as nobody would be there to go on. */
void gf_playback_set_pauses(GfPlayback *self, gboolean at_phases, gboolean is_unattended);
