/* Numbers as spreadsheets and programs write them: 3, +3, 3.0, 3,00, 3E+00, '3 or 3 000. */
#pragma once

#include "core/base/error.h"

/* Any number, whole or not. `value` is optional. */
gboolean gf_is_number(const char *text, double *value);
/* Whether they differ by no more than the rounding in a computation. */
gboolean gf_is_nearly(double value, double other);
/* A value that is nearly whole counts as whole. Unless `has_decimal_point`, three digits after a mark could
 * be thousands, and are refused. */
gboolean gf_read_whole_number(const char *text, gboolean has_decimal_point, gint64 *value, GError **error);
/* 1 for what fills a cell of a grid (1, x, true), 0 for what leaves it empty (0, nothing, false), else −1. */
int gf_read_bit(const char *text);
