#include "core/engine/sim.h"

#include "core/engine/world.h"
#include "core/model/coverage.h"

struct GfCheckpoint {
    GfSimState state;
    char arrays[];
};

typedef struct {
    void *data;
    gsize size;
} Array;

enum {
    MOST_ARRAYS = 5,
};

/* Those of the world's arrays that change in a run. Returns their number. */
static guint list_arrays(const GfSim *sim, Array *arrays)
{
    arrays[0] = (Array){sim->unfinished, gf_world_bitset_words(sim) * sizeof(guint64)};
    arrays[1] = (Array){sim->robots, sim->count * sizeof(GfSimRobot)};
    guint count = 2;
    if (sim->tossing_looks)
        arrays[count++] = (Array){sim->tossing_looks, sim->count * sizeof(guint)};
    if (sim->rules)
        arrays[count++] = (Array){sim->rules, sim->count * sizeof(guint16)};
    if (sim->visits && sim->visits->lap)
        arrays[count++] =
            (Array){sim->visits->lap, gf_coverage_words(&sim->decider.problem) * sizeof(guint64)};
    return count;
}

gsize gf_sim_checkpoint_size(const GfSim *sim)
{
    Array arrays[MOST_ARRAYS];
    gsize size = sizeof(GfCheckpoint);
    for (guint i = 0, count = list_arrays(sim, arrays); i < count; i++)
        size += arrays[i].size;
    return size;
}

GfCheckpoint *gf_sim_save(const GfSim *sim)
{
    Array arrays[MOST_ARRAYS];
    GfCheckpoint *checkpoint = g_malloc(gf_sim_checkpoint_size(sim));
    checkpoint->state = sim->state;
    char *at = checkpoint->arrays;
    for (guint i = 0, count = list_arrays(sim, arrays); i < count; at += arrays[i++].size)
        memcpy(at, arrays[i].data, arrays[i].size);
    return checkpoint;
}

void gf_sim_restore(GfSim *sim, const GfCheckpoint *checkpoint)
{
    Array arrays[MOST_ARRAYS];
    sim->state = checkpoint->state;
    const char *at = checkpoint->arrays;
    for (guint i = 0, count = list_arrays(sim, arrays); i < count; at += arrays[i++].size)
        memcpy(arrays[i].data, at, arrays[i].size);
    if (sim->visits)
        gf_visits_forget_history(sim->visits);
    gf_world_rebuild_indexes(sim);
}

guint64 gf_checkpoint_tick(const GfCheckpoint *checkpoint)
{
    return checkpoint->state.ticks;
}
