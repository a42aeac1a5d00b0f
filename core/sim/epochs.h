/* An epoch ends once every robot has completed a cycle that began in it. */
#pragma once

#include "core/sim/world.h"

static inline void gf_epochs_credit(GfSim *sim, guint robot)
{
    sim->state.debtors -= (guint)gf_bitset_has(sim->owing, robot);
    sim->owing[robot / 64] &= ~(G_GUINT64_CONSTANT(1) << (robot % 64));
}

static inline void gf_epochs_open(GfSim *sim)
{
    memset(sim->owing, 0xff, gf_sim_bitset_words(sim) * sizeof(guint64));
    sim->state.debtors = sim->state.watched_count;
    sim->state.rounds_in_epoch = 0;
}

static inline void gf_epochs_close(GfSim *sim)
{
    GfSimState *state = &sim->state;
    /* In an epoch without a change, every robot has seen this very configuration and done nothing. */
    if (state->counters.epochs <= state->closed_epochs && state->busy == 0 && gf_sim_is_running(sim))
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
