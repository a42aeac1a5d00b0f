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
    gboolean has_words; /* title, counters, caption and legend */
    GfCameraOptions camera;
    GfLanesLayout lanes; /* a race has none */
    const char *place;   /* optional: where in a talk this is, such as "2 of 5" */
} GfSlide;

/* The part of a slide that shows the robots, and the camera in it. */
typedef struct {
    GfBounds area;
    GfCamera camera;
} GfRunView;

/* Of one side of a race, or for a single run of track 0. */
GfRunView gf_slide_view(const GfSlide *slide, const GfShow *show, guint track);

/* The camera for an area of any slide with this unit. */
GfCamera gf_slide_camera(GfBounds area, GfFraming framing, double unit);

/* The size with this longer side in which the robots fill the most of the slide. */
GfVector gf_slide_fitted_size(GfSlide slide, const GfShow *show, double longer_side);

static inline gboolean gf_slide_has_words(const GfSlide *slide, const GfShow *show)
{
    return slide->has_words && show->hiding != GF_HIDE_ALL_BUT_ROBOTS;
}

/* A square or upright slide has larger words for its width, on more lines. */
gboolean gf_slide_is_narrow(const GfSlide *slide, const GfShow *show);

/* Lengths on a slide are those of one with 720 lines, times this. */
double gf_slide_unit(const GfSlide *slide, const GfShow *show);

/* In those units: the strip beneath the robots, and beneath their lanes, that the legend takes. */
#define GF_LEGEND_HEIGHT 36.0

/* The words stand above and below the robots, or in a column at the left if that makes the robots much
 * larger. This is that column's width, or 0. It stays the same throughout a show. */
double gf_slide_column_width(const GfSlide *slide, const GfShow *show);
GfBounds gf_slide_area_of_lanes(const GfSlide *slide, const GfShow *show);
double gf_slide_lane_text_size(const GfSlide *slide, const GfShow *show);
