/* Moving one set of numbers onto another, which may be shifted as a whole. */
#pragma once

#include <glib.h>

/* Into rising order. `room` is as long as the list. */
void gf_numbers_sort(int *numbers, guint count, int *room);

typedef struct {
    int shift;    /* the lower median of the differences, `from` minus `to` */
    guint64 cost; /* their distances from it, added up; no other pairing or shift has less */
} GfLineMatch;

/* Both lists are in rising order. `from` is used up, and so is `room`. Two empty lists match at no cost. */
GfLineMatch gf_line_match(int *from, const int *to, guint count, int *room);
