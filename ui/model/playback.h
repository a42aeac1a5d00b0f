/* Computes a document's run off the main thread and plays it: by its policy, as a race, or with the user as
 * the adversary. The Run page and the presentation take turns as its view, so each finds the run as the other
 * left it.
 *
 * Signals: "ready" when there is a new show, "changed" after that and any change of mode, selection or
 * preferences, and "frame" for each frame while something moves. Read-only properties, for bindings: has-run,
 * is-single-run, is-explaining, is-computing, is-adversary, is-race, is-sequence, play-icon, progress and
 * progress-text. */
#pragma once

#include "ui/model/document.h"
#include "ui/model/player.h"
#include "ui/show/show.h"

#include <gtk/gtk.h>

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

/* The GfRobotView whose frame clock drives the run, and over which dialogs open. Without one nothing is
 * computed, and the run pauses. A view must unset itself before it goes away. */
void gf_playback_set_view(GfPlayback *self, GtkWidget *view);
GtkWidget *gf_playback_view(GfPlayback *self);
void gf_playback_play_from_start(GfPlayback *self);

/* Both are NULL until the first run is ready. An old show stays until the next is, so nothing flickers. */
GfShow *gf_playback_show(GfPlayback *self);
GfPlayer *gf_playback_player(GfPlayback *self);
/* NULL unless a single run is on show. */
GfTrack *gf_playback_single_run(GfPlayback *self);
/* Whether the show is that of the document as it is now. */
gboolean gf_playback_is_current(GfPlayback *self);
/* Whether the show came of an adversary's click or of an edit to its script, so that the camera should stay.
 */
gboolean gf_playback_is_rerun(GfPlayback *self);
/* The decision that failed in the latest run, or NULL. If an edit to the script brought that about, the show
 * stays the last good one. */
GfLookError *gf_playback_error(GfPlayback *self);

/* Call after a change to the player. Frames come until all is at rest; then the window uses no CPU. */
void gf_playback_request_frames(GfPlayback *self);
/* Call after drawing lanes, which may need another frame. */
void gf_playback_note_drawn(GfPlayback *self);

GfRunMode gf_playback_mode(GfPlayback *self);
/* Shows an error instead if the scenario cannot be raced. */
void gf_playback_set_mode(GfPlayback *self, GfRunMode mode);
/* The sides of a race suit the scenario until they are chosen, and again once its algorithm or scheduler
 * changes. A choice that cannot run shows an error instead. */
GfRace gf_playback_race(GfPlayback *self);
void gf_playback_choose_race(GfPlayback *self, GfRace race);
/* The robot that is explained, by its number in the first leg, or GF_NO_ROBOT. */
guint gf_playback_selected(GfPlayback *self);
void gf_playback_select(GfPlayback *self, guint robot);
/* The speed's logarithm to base 2. It belongs to the playback. */
GtkAdjustment *gf_playback_speed(GfPlayback *self);
void gf_playback_set_pauses_at_phases(GfPlayback *self, gboolean pauses);
