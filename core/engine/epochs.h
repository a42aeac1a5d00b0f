/* An epoch ends once every robot has completed a cycle that began in it. */
#pragma once

#include "core/engine/world.h"

static inline void gf_epochs_note_finished(GfSim *sim, guint robot)
{
    sim->state.unfinished_count -= (guint)gf_bitset_has(sim->unfinished, robot);
    sim->unfinished[robot / 64] &= ~(G_GUINT64_CONSTANT(1) << (robot % 64));
}

static inline void gf_epochs_open(GfSim *sim)
{
    memset(sim->unfinished, 0xff, gf_world_bitset_words(sim) * sizeof(guint64));
    sim->state.unfinished_count = sim->state.watched_count;
    sim->state.rounds_in_epoch = 0;
}

static inline void gf_epochs_close(GfSim *sim)
{
    GfSimState *state = &sim->state;
    /* In an epoch without a change, every robot has seen this very configuration and done nothing. */
    if (MAX(state->counters.epochs, state->last_epoch_with_a_chance) <= state->closed_epochs &&
        state->busy == 0 && gf_world_is_running(sim))
        state->outcome = GF_OUTCOME_DEADLOCK;
    state->closed_epochs++;
    gf_epochs_open(sim);
}

/* A run ends with its last change, so an epoch counts from its first. */
static inline void gf_epochs_note_change(GfSim *sim, guint phase)
{
    GfCounters *counters = &sim->state.counters;
    if (counters->epochs <= sim->state.closed_epochs) {
        counters->epochs = sim->state.closed_epochs + 1;
        counters->phases[phase].epochs++;
    }
}
