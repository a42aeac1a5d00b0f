/* Where the robots, the lanes and the words of a slide go. */
#pragma once

#include "ui/show/show.h"

typedef enum {
    GF_LANES_HIDDEN,
    GF_LANES_BELOW,
    GF_LANES_ALONE,
} GfLanesLayout;

typedef struct {
    double width, height;
    const GfTheme *theme;
    gboolean has_words; /* without them there are only the robots */
    GfCameraOptions camera;
    GfLanesLayout lanes; /* a race has none */
    double headroom;     /* the robots keep this far from the top */
} GfSlide;

/* The part of a slide that shows the robots, and the camera in it. */
typedef struct {
    GfBounds area;
    GfCamera camera;
} GfRunView;

/* For a show that is no race. */
GfRunView gf_slide_view_of_run(const GfSlide *slide, const GfShow *show);

/* Lengths on a slide are those of one with 720 lines, times this. */
double gf_slide_unit(const GfSlide *slide, const GfShow *show);
GfRunView gf_slide_view_in(const GfSlide *slide, const GfShow *show, guint track, GfBounds area);

/* The words stand above and below the robots, or in a column at the left if that makes the robots much
 * larger. This is that column's width, or 0. It stays the same throughout a show. */
double gf_slide_column_width(const GfSlide *slide, const GfShow *show);
GfBounds gf_slide_area_of_lanes(const GfSlide *slide, const GfShow *show);
double gf_slide_lane_text_size(const GfSlide *slide, const GfShow *show);
