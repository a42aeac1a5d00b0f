/* The moments that --at names. */
#pragma once

#include "ui/show/show.h"

/* A new array with the position (a double) of each, or NULL. They are separated by commas. */
GArray *moments_find(const char *typed, const GfShow *show, GError **error);
