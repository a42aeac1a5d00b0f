/* All overlays that a picture of a run can have, and sets of them. */
#pragma once

#include "core/algorithms/algorithm.h"

/* Bit n stands for gf_overlay_at(n): five that suit any algorithm, and then those of the registered ones. */
typedef guint GfOverlays;

enum {
    GF_OVERLAY_BOX = 1 << 0,
    GF_OVERLAY_AXES = 1 << 1,
    GF_OVERLAY_SCAN_ORDER = 1 << 2,
    GF_OVERLAY_TRAILS = 1 << 3,
    GF_OVERLAY_INTENTS = 1 << 4,
};

#define GF_MAX_OVERLAYS 32

/* NULL past the last. */
const GfOverlay *gf_overlay_at(guint index);
GfOverlays gf_overlay_bit(const GfOverlay *overlay);

/* Those that are on until the user chooses. */
GfOverlays gf_usual_overlays(void);
/* Those that have something to show under this algorithm. */
GfOverlays gf_overlays_of(const GfAlgorithm *algorithm);
