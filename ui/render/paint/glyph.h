/* The shapes of robots and target points. Each differs from the others by more than its colour. */
#pragma once

#include "core/algorithms/algorithm.h"
#include "ui/render/paint/pen.h"
#include "ui/render/paint/theme.h"

/* Those that need no algorithm. */
typedef enum {
    GF_GLYPH_RING,    /* a target point */
    GF_GLYPH_ROBOT,   /* a disc */
    GF_GLYPH_PLACED,  /* a point of a finished pattern, in the colour of the rings */
    GF_GLYPH_IN_RING, /* the same with a robot's colour at its core, for one that is home while the run goes
                         on */
    GF_GLYPH_SPARE_RING, /* a target point that is a spare, */
    GF_GLYPH_SPARE,      /* and one that is filled; both are faint */
    GF_GLYPH_SELECTED,   /* a disc with a hole */
    GF_GLYPH_TO_ADD,     /* a pale disc with a plus */
    GF_GLYPH_TO_REMOVE,  /* a disc with a cross */
    GF_GLYPH_VISITED,    /* a tinted square */
    GF_GLYPH_COUNT,
} GfGlyph;

/* How much of a target point's colour a spare has. */
#define GF_SPARE_STRENGTH 0.28
/* And a point that has been visited. It is one of a GIF's shades. */
#define GF_VISITED_TINT 0.1875

/* How far, in radii, those reach from their centre, and how far any robot does. */
#define GF_PLAIN_GLYPH_REACH 1.35
#define GF_GLYPH_REACH 1.9

void gf_glyph_draw(cairo_t *cr, const GfTheme *theme, GfGlyph glyph, GfVector at, double radius);

/* A robot as its algorithm describes it. `role` and `light` are each NULL for none. The colour is the
 * light's. The shape is the role's, unless the light has one that is no disc. */
void gf_glyph_draw_robot(cairo_t *cr, const GfTheme *theme, const GfRole *role, const GfLightKind *light,
                         GfVector at, double radius);
double gf_glyph_reach_of_light(const GfLightKind *light);

/* NULL for a light that is off. */
static inline const GfLightKind *gf_lit_kind(const GfAlgorithm *algorithm, GfLight light)
{
    return gf_algorithm_is_unlit(algorithm, light) ? NULL : gf_algorithm_light(algorithm, light);
}
