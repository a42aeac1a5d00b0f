/* A run's whole state at one tick. It is one block for g_free, and restores into any sim of the same
 * scenario. */
#pragma once

#include "core/gridform.h"

typedef struct GfCheckpoint GfCheckpoint;

GfCheckpoint *gf_sim_save(const GfSim *sim);
void gf_sim_restore(GfSim *sim, const GfCheckpoint *checkpoint);
gsize gf_sim_checkpoint_size(const GfSim *sim);
guint64 gf_checkpoint_tick(const GfCheckpoint *checkpoint);
