/* The parts of a picture that its camera squeezes: tinted, with a ruler and the factor. */
#pragma once

#include "ui/render/paint/painter.h"

void gf_margins_draw(const GfPainter *painter, GfBounds robots);
