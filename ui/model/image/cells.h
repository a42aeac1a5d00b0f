/* Finds the grid in enlarged pixel art, QR codes and the like. */
#pragma once

#include "ui/model/image/ink.h"

/* A point for each cell of ink, or NULL if the ink lies on no grid coarser than the pixels. */
GfPattern *gf_cells_find(const GfInk *ink);
/* Whether the ink is as fine as the pixels all over, so that no coarser grid could show it. */
gboolean gf_cells_are_pixels(const GfInk *ink);
