/* Text as a pattern. */
#pragma once

#include "ui/model/image/image.h"

#define GF_LETTERING_SMALLEST 7
#define GF_LETTERING_LARGEST 64

/* `height` is that of a capital, in points. At the smallest height the letters are capitals drawn for this
 * grid. Larger text, and text with other characters, is traced from the system's font. Returns NULL if the
 * pattern would be past the limits. */
GfPattern *gf_lettering(const char *text, int height);
/* The text in large bold letters, to be traced with any number of robots. NULL if it is too long. */
GfImage *gf_lettering_image(const char *text);
