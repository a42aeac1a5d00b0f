/* Draws many glyphs of one size. On an image it copies cached sprites, which is ten times faster than filling
 * arcs; on any other surface it draws the shapes themselves. Glyphs outside the picture cost nothing. */
#pragma once

#include "ui/render/paint/glyph.h"

typedef struct GfSpriteCache GfSpriteCache;

GfSpriteCache *gf_sprite_cache_new(void);
void gf_sprite_cache_free(GfSpriteCache *sprites);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfSpriteCache, gf_sprite_cache_free)

/* `cr` may be shifted by whole pixels into the surface, but not scaled or turned. Draw nothing else on `cr`
 * until the end. */
void gf_sprite_cache_begin(GfSpriteCache *sprites, cairo_t *cr, const GfCamera *camera, const GfTheme *theme);
/* Until the end, glyphs have at least this radius, which must be small. */
void gf_sprite_cache_enlarge(GfSpriteCache *sprites, double radius);
void gf_sprite_cache_put(GfSpriteCache *sprites, GfGlyph glyph, GfVector world);
/* A robot that shows this light, which may be off. */
void gf_sprite_cache_put_light(GfSpriteCache *sprites, const GfAlgorithm *algorithm, GfLight light,
                               GfVector world);
/* A rectangle on whole pixels, at a small part of Cairo's cost. Returns FALSE, and draws nothing, where
 * robots are drawn as shapes. */
gboolean gf_sprite_cache_fill(GfSpriteCache *sprites, GfBounds shown, GfColour colour);
void gf_sprite_cache_end(GfSpriteCache *sprites);

/* The radius of a robot, in pixels. It follows the zoom, but stays above one pixel. */
double gf_robot_radius(const GfCamera *camera);
