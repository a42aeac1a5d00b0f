/* Draws an overlay's streams, each as wide as its load. */
#pragma once

#include "core/algorithms/annotations.h"
#include "ui/render/paint/painter.h"

/* The marks are all of one overlay. */
void gf_streams_draw(const GfPainter *painter, const GfOverlayMark *marks, guint count, guint greatest_load);
