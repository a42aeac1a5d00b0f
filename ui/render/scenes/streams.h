/* Draws an overlay's streams, each as wide as its load. */
#pragma once

#include "core/algorithms/annotations.h"
#include "ui/render/paint/painter.h"

/* The marks are all of one overlay. */
void gf_streams_draw(const GfPainter *painter, const GfOverlayMark *marks, guint count, guint greatest_load);
/* For a legend: a short stream that fills the width of a square with this side. */
void gf_streams_draw_icon(cairo_t *cr, const GfTheme *theme, GfHue hue, GfVector centre, double side);
