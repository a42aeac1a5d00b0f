/* Time passes in beats, and in each beat every robot is polled once. A robot at rest looks when it is polled.
 * One with something to do spreads its events over several polls.
 *
 * A robot is "watched" unless its last poll was an idle cycle. Unwatched robots need no bookkeeping: each has
 * done its part of an epoch as soon as it has been polled in it. So when only a few robots are watched or may
 * act, the polls between theirs are counted instead of played. */
#include "core/engine/schedulers/schedulers.h"

enum {
    /* With more watched robots than this, finding the next one costs more than playing every poll. */
    FEW_WATCHED = 6,
    LONGEST_RANDOM_DELAY = 2,
    STALE_LETS_ONE_THROUGH_IN = 4,
};

/* How many polls pass before the robot's next event. 0 is the same poll, or for a Look the very next one. */
static inline guint draw_delay(GfSim *sim, GfEventKind next)
{
    GfRandom *random = &sim->state.random;
    switch (sim->scenario->policy) {
    case GF_POLICY_ASYNC:
        if (next == GF_EVENT_ARRIVE)
            return 1 + gf_random_below(random, LONGEST_RANDOM_DELAY);
        return gf_random_below(random, LONGEST_RANDOM_DELAY + 1);
    case GF_POLICY_ASYNC_STALE:
        if (next == GF_EVENT_LOOK || next == GF_EVENT_ARRIVE)
            return next == GF_EVENT_ARRIVE;
        /* Some decisions go through early. If all were held equally long, nothing would move while any of
         * them waits. */
        return gf_random_below(random, STALE_LETS_ONE_THROUGH_IN) == 0 ? 1 : GF_FAIRNESS_BOUND;
    case GF_POLICY_ASYNC_LAGGARD:
        return next == GF_EVENT_LOOK ? 0 : (next == GF_EVENT_ARRIVE) + gf_random_below(random, 2);
    default:
        return 0;
    }
}

static inline guint64 polls_so_far(const GfSim *sim)
{
    return sim->state.beat * sim->count + sim->state.poll;
}

static void watch(GfSim *sim, guint robot)
{
    GfSimState *state = &sim->state;
    sim->robots[robot].is_watched = TRUE;
    sim->index_in_watched[robot] = state->watched_count;
    sim->watched[state->watched_count++] = robot;

    /* All robots are watched in beat 0, so a robot that is watched again has a previous beat. */
    GfPollOrder previous = gf_poll_orders_get(&sim->poll_orders, state->beat - 1);
    guint64 idle_cycle = (state->beat - 1) * sim->count + gf_poll_order_poll(&previous, robot);
    state->unfinished_count += (guint)gf_bitset_has(sim->unfinished, robot);
    if (idle_cycle >= state->epoch_start)
        gf_epochs_note_finished(sim, robot);
}

static void unwatch(GfSim *sim, guint robot)
{
    guint last = sim->watched[--sim->state.watched_count];
    sim->watched[sim->index_in_watched[robot]] = last;
    sim->index_in_watched[last] = sim->index_in_watched[robot];
    sim->robots[robot].is_watched = FALSE;
    sim->robots[robot].delay = 0;
}

static inline void play_idle_cycle(GfSim *sim, guint robot, GfDecision decision)
{
    if (!sim->robots[robot].is_watched && gf_play_is_traceless(sim, decision)) {
        sim->state.counters.activations++;
        return;
    }
    gf_play_look(sim, robot, decision);
    gf_play_rest(sim, robot);
    if (sim->robots[robot].is_watched)
        unwatch(sim, robot);
}

/* Returns whether the robot now has something to carry out. */
static inline gboolean offer_look(GfSim *sim, guint robot)
{
    GfSimRobot *self = &sim->robots[robot];
    GfDecision decision = gf_play_foresee(sim, robot);
    if (gf_decision_is_idle(decision, self->body.light)) {
        play_idle_cycle(sim, robot, decision);
        return FALSE;
    }
    if (!self->is_watched)
        watch(sim, robot);
    if (sim->scenario->policy == GF_POLICY_ASYNC_LAGGARD && self->delay < GF_FAIRNESS_BOUND) {
        self->delay++;
        return FALSE;
    }
    gf_play_look(sim, robot, decision);
    return TRUE;
}

static inline void play_poll(GfSim *sim, guint robot)
{
    GfSimRobot *self = &sim->robots[robot];
    if (self->wait > 0) {
        self->wait--;
        return;
    }
    if (self->body.next != GF_EVENT_LOOK)
        gf_play_advance(sim, robot);
    else if (!offer_look(sim, robot))
        return;

    while (gf_world_is_running(sim)) {
        guint8 delay = (guint8)draw_delay(sim, self->body.next);
        if (self->body.next == GF_EVENT_LOOK || delay > 0) {
            self->delay = self->body.next == GF_EVENT_LOOK ? 0 : delay;
            self->wait = self->body.next == GF_EVENT_LOOK ? delay : (guint8)(delay - 1);
            return;
        }
        gf_play_advance(sim, robot);
    }
}

/* The number of polls in the next beat that it takes to reach everyone who has been polled in this one. */
static guint polls_to_catch_up(const GfSim *sim, const GfPollOrder *order)
{
    if (sim->poll_orders.pool_size == 0)
        return sim->state.poll;
    GfPollOrder next = gf_poll_orders_get(&sim->poll_orders, sim->state.beat + 1);
    guint polls = sim->count;
    while (gf_poll_order_poll(order, gf_poll_order_robot(&next, polls - 1)) >= sim->state.poll)
        polls--;
    return polls;
}

static void begin_next_epoch(GfSim *sim, const GfPollOrder *order)
{
    GfSimState *state = &sim->state;
    gf_epochs_close(sim);
    state->epoch_start = polls_so_far(sim);
    state->all_were_polled = (state->beat + 1) * sim->count + polls_to_catch_up(sim, order);
}

static guint earliest_poll(const GfPollOrder *order, const guint *robots, guint count, guint from,
                           guint limit)
{
    for (guint i = 0; i < count; i++) {
        guint poll = gf_poll_order_poll(order, robots[i]);
        if (poll >= from && poll < limit)
            limit = poll;
    }
    return limit;
}

/* How many polls from here on are sure to be idle cycles of unwatched robots, within this beat and epoch. */
static inline guint count_idle_polls(GfSim *sim, const GfPollOrder *order)
{
    const GfSimState *state = &sim->state;
    GfActors actors;
    if (state->watched_count > FEW_WATCHED || !gf_world_list_actors(sim, &actors))
        return 0;
    guint next = earliest_poll(order, sim->watched, state->watched_count, state->poll, sim->count);
    guint idle = earliest_poll(order, actors.robots, actors.count, state->poll, next) - state->poll;
    return state->unfinished_count > 0 ? idle : (guint)MIN(idle, state->all_were_polled - polls_so_far(sim));
}

/* Round robin stops after each busy poll, so that its robots are seen to move one at a time. */
static void play_beat(GfSim *sim)
{
    GfSimState *state = &sim->state;
    GfPollOrder order = gf_poll_orders_get(&sim->poll_orders, state->beat);
    gboolean stops_at_a_change = sim->scenario->policy == GF_POLICY_ROUND_ROBIN;
    guint64 changes_before = gf_world_changes(sim);

    while (state->poll < sim->count && gf_world_is_running(sim)) {
        guint idle = count_idle_polls(sim, &order);
        if (idle > 0) {
            state->poll += idle;
            state->time += idle;
            state->counters.activations += idle;
        } else {
            state->time++;
            play_poll(sim, gf_poll_order_robot(&order, state->poll++));
        }
        if (state->unfinished_count == 0 && polls_so_far(sim) >= state->all_were_polled)
            begin_next_epoch(sim, &order);
        if (stops_at_a_change && gf_world_changes(sim) != changes_before)
            break;
    }
    if (state->poll == sim->count) {
        state->poll = 0;
        state->beat++;
    }
}

void gf_beats_tick(GfSim *sim)
{
    guint64 changes_before = gf_world_changes(sim);
    do
        play_beat(sim);
    while (gf_world_changes(sim) == changes_before && sim->state.on_edges == 0 && gf_world_is_running(sim));
}
