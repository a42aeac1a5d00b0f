/* What every scene is drawn with, and the parts that scenes share. */
#pragma once

#include "core/geometry/pattern.h"
#include "ui/render/stamper.h"

typedef struct {
    cairo_t *cr;
    const GfCamera *camera;
    const GfTheme *theme;
    GfStamper *stamper;
} GfPainter;

/* The paper and the grid. Lines fade out as they crowd, and every tenth stays for longer. */
void gf_painter_draw_grid(const GfPainter *painter);
void gf_painter_draw_pattern(const GfPainter *painter, const GfPattern *pattern, GfGlyph glyph);
/* A dashed rectangle, tinted by this part of its strength. */
#define GF_BOX_TINT 0.08
void gf_painter_draw_box(const GfPainter *painter, GfBounds world, GfColour colour, double strength);
/* Both in the current colour, between places in the picture. */
void gf_painter_draw_arrow(const GfPainter *painter, GfVector from, GfVector to);
void gf_painter_draw_circle(const GfPainter *painter, GfVector at, double radius);

/* Rings the robot at a place in the world, with an arrow along `heading` unless that is zero. */
void gf_painter_draw_intent(const GfPainter *painter, GfVector world, GfPoint heading);

/* Cairo's coordinates overflow some way outside the picture, so far places must be brought near first. */
GfVector gf_painter_bring_near(const GfPainter *painter, GfVector shown);
