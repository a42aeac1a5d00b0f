/* Records one track of a show, moment by moment: its robots, their reasons, its marks and its words. */
#pragma once

#include "ui/export/web/values.h"
#include "ui/show/show.h"

/* Robots' places are stored in these parts of a grid step. */
#define GF_PAGE_PLACE_UNITS 24
/* In a larger crowd they have no sentences. */
#define GF_MOST_EXPLAINED_ROBOTS 200

typedef struct GfSide GfSide;

GfSide *gf_side_new(const GfShow *show, guint track, GfValues *values, GfMonitor *monitor);
void gf_side_free(GfSide *side);

/* Begins a moment while the show stands still at it. `turn` is the camera's. Moments must come in order. */
void gf_side_record_still(GfSide *side, GfSymmetry turn);
/* Ends it once the show has been sought to it at speed, which steadies the heading. */
void gf_side_record_playing(GfSide *side);

/* Of its reels, in bytes. */
gsize gf_side_size(const GfSide *side);
/* Appends those bytes, and a JSON object that says where they are. */
void gf_side_write(const GfSide *side, GString *json, GByteArray *bytes);
