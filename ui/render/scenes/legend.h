/* What each kind of glyph in a run's picture stands for. The side panel and the slides show the same list. */
#pragma once

#include "ui/render/paint/glyph.h"
#include "ui/render/scenes/run-scene.h"

/* The lights, the roles, the two kinds of target point, the spares, the streams and the visited points. */
#define GF_MAX_LEGEND_ENTRIES (GF_LIGHT_LIMIT + GF_MAX_ROLE_HOLDERS + 5)

/* It owns nothing, and its glyph can be drawn after the algorithm has gone. */
typedef struct {
    GfGlyph glyph; /* unless it has a role, is lit or is a stream */
    const GfRole *role;
    gboolean is_lit;
    GfSymbol symbol; /* of its light; of a stream, only the hue */
    gboolean is_stream;
} GfLegendIcon;

typedef struct {
    GfLegendIcon icon;
    const char *title; /* translated; it lasts as long as the algorithm */
    gboolean is_light; /* then it has a count */
    guint count;
    gboolean is_in_use; /* whether the picture has one now */
} GfLegendEntry;

/* Returns their number. All through a run they are the same entries in the same order, but a role's icon has
 * the light that its robot shows now. */
guint gf_legend_list(const GfRunScene *scene, GfLegendEntry *entries);

/* It fills a square with this side. */
void gf_legend_draw_icon(cairo_t *cr, const GfTheme *theme, GfLegendIcon icon, GfVector centre, double side);

/* Those in use, on one line from `at` to the right. If `width` needs that, the text is smaller, and then on
 * two lines. */
void gf_legend_draw(cairo_t *cr, const GfTheme *theme, const GfRunScene *scene, GfVector at, double width,
                    double text_size);
