#include "core/engine/play.h"

#include "core/engine/ending.h"

void gf_play_prepare(GfSim *sim)
{
    gf_epochs_open(sim);
    gf_ending_at_start(sim);
}

void gf_play_report(const GfSim *sim, guint robot, GfEventKind kind)
{
    const GfSimRobot *self = &sim->robots[robot];
    GfEvent event = {sim->state.time,
                     robot,
                     kind,
                     gf_point_to_grid(self->body.at),
                     self->body.light,
                     self->phase,
                     sim->latest_axes,
                     sim->latest_tosses};
    sim->observer(&event, sim->observer_data);
}

static inline void report(const GfSim *sim, guint robot, GfEventKind kind)
{
    if (G_UNLIKELY(sim->observer))
        gf_play_report(sim, robot, kind);
}

static GfDecision decide(GfSim *sim, guint robot, GfSymmetry own_axes, const GfCoins *coins)
{
    /* One tick of a large literal run or of a slow script takes seconds, so it must not be the only chance to
     * stop. */
    if (gf_decider_is_quick(&sim->decider) || !gf_monitor_is_cancelled(sim->monitor))
        return gf_decider_decide(&sim->decider, robot, own_axes, coins);
    gf_world_end(sim, GF_OUTCOME_CANCELLED, 0, 0);
    return (GfDecision){GF_STAY, sim->robots[robot].body.light};
}

GfDecision gf_sim_foresee(GfSim *sim, guint robot, GfSymmetry own_axes, GfTosses fixed)
{
    GfCoins coins = gf_world_coins(sim, robot, fixed);
    sim->latest_axes = own_axes;
    return decide(sim, robot, own_axes, &coins);
}

GfDecision gf_play_foresee(GfSim *sim, guint robot)
{
    /* Working out a robot's coins costs as much as a decision, so that waits until the rules turn out to
     * toss. */

    sim->latest_axes = sim->own_axes[robot];
    if (G_LIKELY(gf_decider_is_quick(&sim->decider))) {
        GfDecision decision = gf_decider_decide(&sim->decider, robot, sim->latest_axes, &GF_FIRST_COINS);
        if (G_LIKELY(decision.tosses.count == 0))
            return decision;
    }
    return gf_sim_foresee(sim, robot, sim->latest_axes, (GfTosses){0});
}

guint gf_play_list_actions(GfSim *sim, guint robot, GfSymmetry own_axes, GfActions *actions)
{
    guint count = 0;
    GfCoins coins = GF_FIRST_COINS;
    GfDecision decision;
    *actions = (GfActions){0};
    do {
        decision = decide(sim, robot, own_axes, &coins);
        count += (guint)gf_actions_add(actions, decision);
    } while (gf_coins_next(&coins, decision.tosses));
    return count;
}

static void use_up_coins(GfSim *sim, guint robot, GfDecision decision)
{
    sim->tossing_looks[robot]++;
    if (gf_decision_is_idle(decision, sim->robots[robot].body.light) &&
        gf_play_list_actions(sim, robot, sim->latest_axes, &(GfActions){0}) > 1)
        sim->state.last_epoch_with_a_chance = sim->state.closed_epochs + 1;
}

void gf_play_look(GfSim *sim, guint robot, GfDecision decision)
{
    GfSimRobot *self = &sim->robots[robot];
    sim->state.counters.activations++;
    if (G_UNLIKELY(decision.has_failed)) {
        gf_ending_by_error(sim, sim->decider.notes.error);
        return;
    }
    sim->latest_tosses = decision.tosses;
    if (G_UNLIKELY(decision.tosses.count > 0))
        use_up_coins(sim, robot, decision);
    if (G_UNLIKELY(sim->rules))
        sim->rules[robot] = decision.rule;
    gf_cycle_look(&self->body, decision.step, decision.light);
    self->phase = decision.phase & 0xfU;
    self->epoch_of_look = (guint8)sim->state.closed_epochs;
    if (self->body.next != GF_EVENT_REST) {
        self->is_busy = TRUE;
        sim->state.busy++;
    }
    if (self->is_busy || sim->reports_idle_cycles)
        report(sim, robot, GF_EVENT_LOOK);
}

static inline void play_light(GfSim *sim, guint robot)
{
    GfSimRobot *self = &sim->robots[robot];
    GfSimState *state = &sim->state;
    gf_tally_add(&state->tally, gf_robot_sighting(self->body), -1);
    gf_cycle_light(&self->body);
    gf_tally_add(&state->tally, gf_robot_sighting(self->body), 1);
    state->phase = self->phase;
    gf_epochs_note_change(sim, self->phase);
    report(sim, robot, GF_EVENT_LIGHT);

    gf_decider_set_light(&sim->decider, robot, self->body.light);
    if (++state->counters.light_changes > (guint64)sim->limits.moves_for_each_robot * sim->count)
        gf_world_end(sim, GF_OUTCOME_RUNAWAY, robot, robot);
}

static inline void take_half_step(GfSim *sim, guint robot)
{
    GfRobot *body = &sim->robots[robot].body;
    gf_cycle_half_step(body);
    gf_occupancy_leave(&sim->occupancy, robot);
    guint other = gf_occupancy_enter(&sim->occupancy, robot, body->at);
    if (G_UNLIKELY(gf_problem_collides(&sim->decider.problem, body->at, other != GF_VACANT)))
        gf_world_end(sim, GF_OUTCOME_COLLISION, robot, other == GF_VACANT ? robot : other);
    else
        gf_decider_move(&sim->decider, robot, body->at);
}

static inline void play_depart(GfSim *sim, guint robot)
{
    GfSimRobot *self = &sim->robots[robot];
    report(sim, robot, GF_EVENT_DEPART);
    if (sim->corners && G_UNLIKELY(sim->last_steps[robot] != self->body.step)) {
        sim->last_steps[robot] = self->body.step;
        g_array_append_vals(sim->corners, &(GfCorner){robot, self->moves, gf_point_to_grid(self->body.at)},
                            1);
    }
    gf_tally_add(&sim->state.tally, gf_robot_sighting(self->body), -1);
    take_half_step(sim, robot);
    sim->state.on_edges++;
    sim->state.phase = self->phase;
}

static inline void play_arrive(GfSim *sim, guint robot)
{
    GfSimRobot *self = &sim->robots[robot];
    GfCounters *counters = &sim->state.counters;
    take_half_step(sim, robot);
    gf_tally_add(&sim->state.tally, gf_robot_sighting(self->body), 1);
    sim->state.on_edges--;

    self->moves++;
    counters->moves++;
    counters->phases[self->phase].moves++;
    counters->max_robot_moves = MAX(counters->max_robot_moves, self->moves);
    gf_epochs_note_change(sim, self->phase);
    report(sim, robot, GF_EVENT_ARRIVE);
    if (self->moves > sim->limits.moves_for_each_robot || !gf_box_contains(sim->limits.reach, self->body.at))
        gf_world_end(sim, GF_OUTCOME_RUNAWAY, robot, robot);
    if (G_UNLIKELY(sim->visits))
        gf_ending_at_arrival(sim, robot);
}

void gf_play_rest(GfSim *sim, guint robot)
{
    GfSimRobot *self = &sim->robots[robot];
    gboolean was_busy = self->is_busy;
    self->is_busy = FALSE;
    gf_cycle_rest(&self->body);
    if (self->is_watched && self->epoch_of_look == (guint8)sim->state.closed_epochs)
        gf_epochs_note_finished(sim, robot);
    if (was_busy || sim->reports_idle_cycles)
        report(sim, robot, GF_EVENT_REST);
    if (was_busy && --sim->state.busy == 0)
        gf_ending_at_rest(sim);
}

void gf_play_advance(GfSim *sim, guint robot)
{
    const GfSimRobot *self = &sim->robots[robot];
    const GfProblem *problem = &sim->decider.problem;
    if (self->body.next == GF_EVENT_LIGHT) {
        play_light(sim, robot);
    } else if (self->body.next == GF_EVENT_DEPART) {
        play_depart(sim, robot);
        if (problem->model.has_instant_moves && gf_world_is_running(sim))
            play_arrive(sim, robot);
    } else if (self->body.next == GF_EVENT_ARRIVE) {
        play_arrive(sim, robot);
    }
    if (G_UNLIKELY(problem->aim.always))
        gf_ending_check_always(sim);
    if (self->body.next == GF_EVENT_REST && gf_world_is_running(sim))
        gf_play_rest(sim, robot);
    if (G_UNLIKELY(sim->visits))
        gf_ending_after_visits(sim);
}

static inline void play_event(GfSim *sim, guint acting, GfEventKind next, void (*play)(GfSim *, guint))
{
    for (guint i = 0; i < acting && gf_world_is_running(sim); i++)
        if (sim->robots[sim->acting[i]].body.next == next)
            play(sim, sim->acting[i]);
}

void gf_play_together(GfSim *sim, guint acting)
{
    gboolean anyone_is_busy = sim->state.busy > 0;
    play_event(sim, acting, GF_EVENT_LIGHT, play_light);
    play_event(sim, acting, GF_EVENT_DEPART, play_depart);
    play_event(sim, acting, GF_EVENT_ARRIVE, play_arrive);
    if (anyone_is_busy)
        gf_ending_check_always(sim);
    if (!gf_world_is_running(sim))
        return;
    for (guint i = 0; i < acting; i++)
        gf_play_rest(sim, sim->acting[i]);
    if (G_UNLIKELY(sim->visits))
        gf_ending_after_visits(sim);
}
