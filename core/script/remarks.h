/* What a script says beside its decision: what it prints, and the slips that it makes without failing. These
 * are plain arrays, as they are filled by work that may be cut off. */
#pragma once

#include <glib.h>

#define GF_MOST_SLIPS 8

typedef enum {
    GF_SLIP_UNSET_NAME, /* it has read a global that is nil */
    GF_SLIP_NO_POINT,   /* it has given `grid` something without x and y */
    GF_SLIP_NO_X_AND_Y, /* it has not given an occupancy two numbers */
} GfSlipKind;

typedef struct {
    GfSlipKind kind;
    int line;
    char name[48];
    gboolean is_mended; /* the name was set afterwards, as in "x = x or 0" */
} GfSlip;

/* Both only grow, so that putting the counts back undoes a Look. */
typedef struct {
    guint printed_length, slip_count;
    char printed[2000]; /* each line ends in a line break, as far as there is room */
    GfSlip slips[GF_MOST_SLIPS];
} GfRemarks;
