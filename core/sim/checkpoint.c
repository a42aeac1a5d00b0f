#include "core/sim/world.h"

/* The robots follow the bits. */
struct GfCheckpoint {
    GfSimState state;
    guint64 owing[];
};

gsize gf_sim_checkpoint_size(const GfSim *sim)
{
    return sizeof(GfCheckpoint) + gf_sim_bitset_words(sim) * sizeof(guint64) + sim->count * sizeof(GfRobot);
}

GfCheckpoint *gf_sim_save(const GfSim *sim)
{
    gsize words = gf_sim_bitset_words(sim);
    GfCheckpoint *checkpoint = g_malloc(gf_sim_checkpoint_size(sim));
    checkpoint->state = sim->state;
    memcpy(checkpoint->owing, sim->owing, words * sizeof(guint64));
    memcpy(checkpoint->owing + words, sim->robots, sim->count * sizeof(GfRobot));
    return checkpoint;
}

void gf_sim_restore(GfSim *sim, const GfCheckpoint *checkpoint)
{
    gsize words = gf_sim_bitset_words(sim);
    sim->state = checkpoint->state;
    memcpy(sim->owing, checkpoint->owing, words * sizeof(guint64));
    memcpy(sim->robots, checkpoint->owing + words, sim->count * sizeof(GfRobot));
    gf_sim_rebuild_indexes(sim);
}

guint64 gf_checkpoint_tick(const GfCheckpoint *checkpoint)
{
    return checkpoint->state.ticks;
}
