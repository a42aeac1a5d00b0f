/* A pattern while it is being drawn. */
#pragma once

#include "core/scenario/scenario.h"
#include "ui/render/paint/painter.h"

/* Every pointer but `pattern` is optional. */
typedef struct {
    const GfPattern *pattern;
    GfGlyph glyph;
    const GfPattern *spare;
    const GfPattern *highlighted; /* selected, or about to be placed */
    const GfBox *selection;
    const GfPoint *cursor;
    GfSymmetry symmetry;          /* to be marked, unless it is GF_IDENTITY */
    const GfPoint *proposed_move; /* two points: from and to */
    const GfPattern *proposed;    /* what a fix would make of the pattern; the difference is marked */
    const char *hint;             /* shown while there is nothing else to see */
    const GfAlgorithm *algorithm; /* whose symbols the first lights have */
    GfPoint room;
    const GfPattern *walls;
    const GfPattern *faults; /* points that are ringed, as they keep it from running */
} GfDesignScene;

void gf_design_scene_draw(const GfDesignScene *scene, const GfPainter *painter);

/* A pattern in a few dozen pixels. `spare` is optional, and part of the pattern. */
void gf_thumbnail_draw(cairo_t *cr, const GfTheme *theme, GfBounds area, const GfPattern *pattern,
                       const GfPattern *spare, GfColour colour);
/* The same for a start, with its room, walls and lights. */
void gf_start_thumbnail_draw(cairo_t *cr, const GfTheme *theme, GfBounds area, const GfScenario *scenario);
