/* Draws many glyphs of one size. On an image it copies cached sprites, which is ten times faster than filling
 * arcs; on any other surface it draws the shapes themselves. Glyphs outside the picture cost nothing. */
#pragma once

#include "ui/render/glyph.h"

typedef struct GfStamper GfStamper;

GfStamper *gf_stamper_new(void);
void gf_stamper_free(GfStamper *stamper);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfStamper, gf_stamper_free)

/* `cr` may be shifted by whole pixels into the surface, but not scaled or turned. Draw nothing else on `cr`
 * until the end. */
void gf_stamper_begin(GfStamper *stamper, cairo_t *cr, const GfCamera *camera, const GfTheme *theme);
void gf_stamper_put(GfStamper *stamper, GfGlyph glyph, GfVector world);
void gf_stamper_end(GfStamper *stamper);

/* A robot shrinks with the grid, but never out of sight. */
double gf_robot_radius(const GfCamera *camera);
