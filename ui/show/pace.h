/* How seconds of playing map to positions: a rising curve, made of stretches. */
#pragma once

#include <glib.h>

typedef enum {
    GF_STRETCH_EVEN,
    GF_STRETCH_SMOOTH,  /* its speed blends into that of its neighbours */
    GF_STRETCH_HURRIED, /* the same, and marked as fast forward */
    GF_STRETCH_INTERVAL,
} GfStretchKind;

typedef struct GfPace GfPace;

/* Empty, at position 0. */
GfPace *gf_pace_new(void);
void gf_pace_free(GfPace *pace);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfPace, gf_pace_free)

/* Goes on to the position `end` in so many seconds. A stretch without length is left out. */
void gf_pace_add(GfPace *pace, double end, double seconds, GfStretchKind kind);
/* A copy that lasts this long. Intervals keep their seconds, as far as they leave time for the rest. */
GfPace *gf_pace_new_lasting(const GfPace *pace, double seconds);

double gf_pace_duration(const GfPace *pace);
/* Both keep to the curve's ends. */
double gf_pace_position_at(const GfPace *pace, double time);
double gf_pace_time_of(const GfPace *pace, double position);
gboolean gf_pace_is_hurried(const GfPace *pace, double position);
