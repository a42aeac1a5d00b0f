/* Ends a run at its goal, at a violation, in a deadlock or a loop, or at its limit on epochs. Collisions and
 * runaways are in play.c. */
#pragma once

#include "core/engine/world.h"

void gf_ending_by_error(GfSim *sim, GfLookError *error);

/* Each of these is called at the moment that it names, and does nothing once the run has ended. */
void gf_ending_at_start(GfSim *sim);
void gf_ending_at_arrival(GfSim *sim, guint robot); /* only with `visits` */
/* After a whole round, and outside rounds after each event that others can see. */
void gf_ending_check_always(GfSim *sim);
/* Nothing is pending. */
void gf_ending_at_rest(GfSim *sim);
/* After the rests of a round, or after one robot's event. Only with `visits`. */
void gf_ending_after_visits(GfSim *sim);
/* Before and after each round of the policy. Only with `visits`. */
void gf_ending_between_rounds(GfSim *sim, gboolean has_changed);
/* The written schedule is over. `has_looped`: its loop is fair, and has led back to where it began. */
void gf_ending_after_written_steps(GfSim *sim, gboolean has_looped);

void gf_epochs_close(GfSim *sim);
