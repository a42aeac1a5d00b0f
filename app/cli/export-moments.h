/* The moments of a show that --at names. */
#pragma once

#include "ui/show/show.h"

/* A new array with the position (a double) of each, or NULL. They are separated by commas. */
GArray *export_find_moments(const char *typed, const GfShow *show, GError **error);
