/* How an algorithm asks for its lights, roles and overlays to be drawn. The theme picks the actual colours.
 */
#pragma once

#include <glib.h>

typedef enum {
    GF_HUE_PLAIN, /* that of an unlit robot */
    GF_HUE_ORANGE,
    GF_HUE_PURPLE,
    GF_HUE_AMBER,
    GF_HUE_GREEN,
    GF_HUE_BLUE,
    GF_HUE_GREY,
    GF_HUE_COUNT,
} GfHue;

typedef enum {
    GF_OUTLINE_DISC,
    GF_OUTLINE_DIAMOND,
    GF_OUTLINE_SQUARE,
    GF_OUTLINE_HEXAGON,
} GfOutline;

/* Symbols of one algorithm must differ by more than their hue. */
typedef struct {
    GfOutline outline;
    char mark; /* drawn inside: one of "HTRCG|+!?x@", or 0 for none */
    GfHue hue;
    /* A light of a rule table has these two instead. It is a disc with its letter. */
    int letter;
    guint32 colour; /* 0xRRGGBB */
} GfSymbol;

typedef enum {
    GF_OVERLAY_STYLE_SPOT,         /* a labelled square round one point */
    GF_OVERLAY_STYLE_BAND,         /* a tinted strip of points */
    GF_OVERLAY_STYLE_AREA,         /* a tinted and framed box of points */
    GF_OVERLAY_STYLE_DESTINATIONS, /* for each robot a point, and a line to it */
    GF_OVERLAY_STYLE_STREAMS,      /* lines along the grid, as wide as their load */
} GfOverlayStyle;

/* Something of an algorithm's reasoning that a picture can show. Algorithms may share one. */
typedef struct {
    const char *name;  /* on the command line, and after "show-" in the settings */
    const char *title; /* for a menu; to be translated */
    GfOverlayStyle style;
    GfHue hue;
    gboolean is_on_at_first;
} GfOverlay;
