/* Plays the events of a run. cycle.h says what each does to its robot; this keeps the counters, indexes and
 * observer up to date, and ends the run at a collision or a runaway. */
#pragma once

#include "core/engine/world.h"

/* What the robot would decide if it looked now. Changes nothing that a robot can see, and uses up no coin. */
GfDecision gf_play_foresee(GfSim *sim, guint robot);
/* All that the robot's coins can lead to. Returns their number. */
guint gf_play_list_actions(GfSim *sim, guint robot, GfSymmetry own_axes, GfActions *actions);

/* Whether an idle cycle with this decision may be counted instead of played. */
static inline gboolean gf_play_is_traceless(const GfSim *sim, GfDecision decision)
{
    return !sim->reports_idle_cycles && decision.tosses.count == 0;
}

/* Begins a cycle with the decision that was foreseen last. An idle one goes straight to GF_EVENT_REST. */
void gf_play_look(GfSim *sim, guint robot, GfDecision decision);
void gf_play_rest(GfSim *sim, guint robot);

/* Takes a robot that has looked through its next event, and to its rest if that was the last. */
void gf_play_advance(GfSim *sim, guint robot);
/* Takes the first robots of `sim->acting`, which have looked, through a round: all change their lights, then
 * all leave, then all arrive and rest. */
void gf_play_together(GfSim *sim, guint acting);

/* Opens the first epoch, and ends the run at once if the start is at the goal. */
void gf_play_prepare(GfSim *sim);
void gf_play_report(const GfSim *sim, guint robot, GfEventKind kind);
