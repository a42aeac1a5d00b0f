/* One target of a sequence. */
#pragma once

#include "core/base/error.h"
#include "core/geometry/pattern.h"

#define GF_MAX_LEGS 1000

typedef struct {
    char *title;       /* never NULL */
    GfPattern *target; /* all that the robots are given, spares included */
    GfPattern *spare;  /* the part of it that is drawn faintly; NULL if there is none */
    GfLocation location;
} GfLeg;

/* These two return a leg for the caller to clear. A spare that lies on the drawing is dropped. */
GfLeg gf_leg_new(const char *title, GfPattern *drawing, const GfPattern *spare);
GfLeg gf_leg_copy(GfLeg leg);
void gf_leg_clear(GfLeg *leg);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfLeg, gf_leg_clear)

/* A new reference to the target without its spares. */
GfPattern *gf_leg_drawing(GfLeg leg);
gboolean gf_leg_looks_like(GfLeg a, GfLeg b);

/* An empty array that clears the legs that are put into it. */
GArray *gf_legs_new(void);
GArray *gf_legs_copy(const GArray *legs);
