#include "core/sim/cycle.h"

#include "core/sim/epochs.h"

static void end_if_formed(GfSim *sim)
{
    GfSimState *state = &sim->state;
    if (state->lit > 0 || gf_moments_spread(state->moments, sim->count) != sim->target_spread ||
        !gf_sim_is_running(sim))
        return;
    g_autoptr(GfPattern) positions = gf_sim_positions(sim);
    if (!gf_pattern_congruent(positions, sim->scenario->target, NULL))
        return;
    gf_sim_fill_sightings(sim, sim->sightings);
    if (sim->scenario->algorithm->rules || gf_eyes_would_all_rest(sim->eyes, sim->sightings))
        state->outcome = GF_OUTCOME_FORMED;
}

void gf_cycle_prepare(GfSim *sim)
{
    sim->target_spread = gf_moments_spread(gf_moments_of(sim->scenario->target), sim->count);
    sim->state.moments = gf_moments_of(sim->scenario->initial);
    end_if_formed(sim);
}

static void fail(GfSim *sim, GfOutcome outcome, guint robot, guint other)
{
    if (!gf_sim_is_running(sim))
        return;
    sim->state.outcome = outcome;
    sim->state.culprits[0] = robot;
    sim->state.culprits[1] = other;
}

void gf_cycle_report(const GfSim *sim, guint robot, GfEventKind kind)
{
    const GfRobot *self = &sim->robots[robot];
    GfEvent event = {sim->state.time, robot,           kind, gf_point_to_grid(self->at), self->light,
                     self->phase,     sim->latest_axes};
    sim->observer(&event, sim->observer_data);
}

static inline void report(const GfSim *sim, guint robot, GfEventKind kind)
{
    if (G_UNLIKELY(sim->observer))
        gf_cycle_report(sim, robot, kind);
}

static GfDecision look_literally(GfSim *sim, guint robot, GfSymmetry own_axes)
{
    /* One tick of a large literal run takes seconds, so it must not be the only chance to stop. */
    if (gf_monitor_is_cancelled(sim->monitor))
        fail(sim, GF_OUTCOME_CANCELLED, 0, 0);
    gf_sim_fill_sightings(sim, sim->sightings);
    return gf_eyes_look(sim->eyes, sim->sightings, robot, own_axes);
}

GfDecision gf_cycle_foresee(GfSim *sim, guint robot, GfSymmetry own_axes)
{
    sim->latest_axes = own_axes;
    if (G_LIKELY(sim->shared_survey))
        return gf_survey_decide(sim->shared_survey, robot, own_axes);
    return look_literally(sim, robot, own_axes);
}

void gf_cycle_look(GfSim *sim, guint robot, GfDecision decision)
{
    GfRobot *self = &sim->robots[robot];
    sim->state.counters.activations++;
    self->step = decision.step;
    self->next_light = decision.light & 0xfU;
    self->phase = decision.phase & 0xfU;
    self->epoch_of_look = (guint8)sim->state.closed_epochs;
    if (gf_decision_is_idle(decision, self->light)) {
        self->stage = GF_STAGE_REST;
        if (sim->reports_idle_cycles)
            report(sim, robot, GF_EVENT_LOOK);
        return;
    }
    self->stage = decision.light != self->light ? GF_STAGE_LIGHT : GF_STAGE_DEPART;
    sim->state.busy++;
    report(sim, robot, GF_EVENT_LOOK);
}

void gf_cycle_light(GfSim *sim, guint robot)
{
    GfRobot *self = &sim->robots[robot];
    GfSimState *state = &sim->state;
    state->lit -= self->light != GF_LIGHT_OFF;
    state->lit += self->next_light != GF_LIGHT_OFF;
    self->light = self->next_light;
    self->next_light = GF_MAX_LIGHTS; /* tells gf_cycle_rest that the cycle was not idle */
    self->stage = self->step == GF_STAY ? GF_STAGE_REST : GF_STAGE_DEPART;
    state->phase = self->phase;
    gf_epochs_note_change(sim, self->phase);
    report(sim, robot, GF_EVENT_LIGHT);

    if (sim->shared_survey)
        gf_survey_set_light(sim->shared_survey, robot, self->light);
    if (++state->counters.light_changes > (guint64)sim->limits.moves_for_each_robot * sim->count)
        fail(sim, GF_OUTCOME_RUNAWAY, robot, robot);
}

static inline void take_half_step(GfSim *sim, guint robot)
{
    GfRobot *self = &sim->robots[robot];
    self->at = gf_point_add(self->at, gf_step_offset(self->step));
    gf_occupancy_leave(&sim->occupancy, robot);
    guint other = gf_occupancy_enter(&sim->occupancy, robot, self->at);
    if (G_UNLIKELY(other != GF_VACANT))
        fail(sim, GF_OUTCOME_COLLISION, robot, other);
    if (sim->shared_survey)
        gf_survey_move(sim->shared_survey, robot, self->at);
}

void gf_cycle_depart(GfSim *sim, guint robot)
{
    GfRobot *self = &sim->robots[robot];
    report(sim, robot, GF_EVENT_DEPART);
    if (sim->corners && G_UNLIKELY(sim->last_steps[robot] != self->step)) {
        sim->last_steps[robot] = self->step;
        g_array_append_vals(sim->corners, &(GfCorner){robot, self->moves, gf_point_to_grid(self->at)}, 1);
    }
    gf_moments_add(&sim->state.moments, self->at, -1);
    take_half_step(sim, robot);
    self->stage = GF_STAGE_ARRIVE;
    sim->state.on_edges++;
    sim->state.phase = self->phase;
}

void gf_cycle_arrive(GfSim *sim, guint robot)
{
    GfRobot *self = &sim->robots[robot];
    GfCounters *counters = &sim->state.counters;
    take_half_step(sim, robot);
    gf_moments_add(&sim->state.moments, self->at, 1);
    self->stage = GF_STAGE_REST;
    sim->state.on_edges--;

    self->moves++;
    counters->moves++;
    counters->phases[self->phase].moves++;
    counters->max_robot_moves = MAX(counters->max_robot_moves, self->moves);
    gf_epochs_note_change(sim, self->phase);
    report(sim, robot, GF_EVENT_ARRIVE);
    if (self->moves > sim->limits.moves_for_each_robot || !gf_box_contains(sim->limits.reach, self->at))
        fail(sim, GF_OUTCOME_RUNAWAY, robot, robot);
}

void gf_cycle_rest(GfSim *sim, guint robot)
{
    GfRobot *self = &sim->robots[robot];
    gboolean was_idle = self->step == GF_STAY && self->next_light == self->light;
    self->stage = GF_STAGE_LOOK;
    if (self->is_watched && self->epoch_of_look == (guint8)sim->state.closed_epochs)
        gf_epochs_credit(sim, robot);
    if (!was_idle || sim->reports_idle_cycles)
        report(sim, robot, GF_EVENT_REST);
    if (!was_idle && --sim->state.busy == 0)
        end_if_formed(sim);
}

void gf_cycle_advance(GfSim *sim, guint robot)
{
    const GfRobot *self = &sim->robots[robot];
    if (self->stage == GF_STAGE_LIGHT)
        gf_cycle_light(sim, robot);
    else if (self->stage == GF_STAGE_DEPART)
        gf_cycle_depart(sim, robot);
    else if (self->stage == GF_STAGE_ARRIVE)
        gf_cycle_arrive(sim, robot);
    if (self->stage == GF_STAGE_REST && gf_sim_is_running(sim))
        gf_cycle_rest(sim, robot);
}
