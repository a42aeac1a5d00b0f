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

#define GF_TYPE_RUN_CONTROLLER (gf_run_controller_get_type())
G_DECLARE_FINAL_TYPE(GfRunController, gf_run_controller, GF, RUN_CONTROLLER, GObject)

/* With `plays`, the new document's run starts as soon as it is computed. */
void gf_run_controller_set_document(GfRunController *self, GfDocument *document, gboolean plays);
GfDocument *gf_run_controller_document(GfRunController *self);

/* The GfRobotView whose frame clock drives the run, and over which dialogs open. Without one nothing is
 * computed, and the run pauses. A view must unset itself before it goes away. */
void gf_run_controller_set_view(GfRunController *self, GtkWidget *view);
GtkWidget *gf_run_controller_view(GfRunController *self);
void gf_run_controller_play_from_start(GfRunController *self);

/* Both are NULL until the first run is ready. An old show stays until the next is, so nothing flickers. */
GfShow *gf_run_controller_show(GfRunController *self);
GfPlayer *gf_run_controller_player(GfRunController *self);
/* NULL unless a single run is on show. */
GfTrack *gf_run_controller_single_run(GfRunController *self);
/* Whether the show is that of the document as it is now. */
gboolean gf_run_controller_is_current(GfRunController *self);
/* Whether the show came of an adversary's click or of an edit to its script, so that the camera should stay.
 */
gboolean gf_run_controller_is_rerun(GfRunController *self);
/* The decision that failed in the latest run, or NULL. If an edit to the script brought that about, the show
 * stays the last good one. */
GfLookError *gf_run_controller_error(GfRunController *self);

/* Call after a change to the player. Frames come until all is at rest; then the window uses no CPU. */
void gf_run_controller_request_frames(GfRunController *self);
/* Call after drawing lanes, which may need another frame. */
void gf_run_controller_note_drawn(GfRunController *self);

GfRunMode gf_run_controller_mode(GfRunController *self);
/* Shows an error instead if the scenario cannot be raced. */
void gf_run_controller_set_mode(GfRunController *self, GfRunMode mode);
/* The sides of a race suit the scenario until they are chosen, and again once its algorithm or scheduler
 * changes. A choice that cannot run shows an error instead. */
GfRace gf_run_controller_race(GfRunController *self);
void gf_run_controller_choose_race(GfRunController *self, GfRace race);
/* The robot that is explained, by its number in the first leg, or GF_NO_ROBOT. */
guint gf_run_controller_selected(GfRunController *self);
void gf_run_controller_select(GfRunController *self, guint robot);
/* The speed's logarithm to base 2. It belongs to the controller. */
GtkAdjustment *gf_run_controller_speed(GfRunController *self);
void gf_run_controller_set_pauses_at_phases(GfRunController *self, gboolean pauses);
