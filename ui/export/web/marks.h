/* What a scene has besides its robots and rings: overlays, roles and the rings of a story. Each mark keeps
 * its place in the rows of a reel for as long as it lasts, so one that stays costs nothing. */
#pragma once

#include "ui/export/web/reel.h"
#include "ui/export/web/values.h"
#include "ui/render/scenes/run-scene.h"

typedef struct GfMarks GfMarks;

GfMarks *gf_marks_new(GfValues *values);
void gf_marks_free(GfMarks *marks);

/* One row. A mark has seven entries: its style, or GF_NO_VALUE if the place is free; a robot or a heading;
 * two points; and an amount. */
void gf_marks_record(GfMarks *marks, const GfRunScene *scene, GfReel *reel);
