#include "ui/slides/slide-layout.h"

#include "ui/slides/charts.h"

#include <math.h>

/* In slide units. */
#define ABOVE 108.0
#define BELOW 148.0
#define COLUMN 430.0
#define LARGEST_SCALE 90.0
/* How much larger a column must make the robots. */
#define GAIN_OF_A_COLUMN 1.2

enum {
    LEGS_THAT_DECIDE = 12,
};

double gf_slide_unit(const GfSlide *slide, const GfShow *show)
{
    return fmin(slide->height / 720, slide->width / (gf_show_is_race(show) ? 1200 : 1040));
}

static GfBounds on_pixels(GfBounds area)
{
    return (GfBounds){{round(area.low.x), round(area.low.y)}, {round(area.high.x), round(area.high.y)}};
}

static GfCamera camera_in(GfBounds area, GfFraming framing, double unit)
{
    GfVector size = gf_bounds_span(on_pixels(area));
    GfCamera camera = {size.x, size.y};
    gf_camera_frame(&camera, &framing, LARGEST_SCALE * unit);
    return camera;
}

GfRunView gf_slide_view_in(const GfSlide *slide, const GfShow *show, guint track, GfBounds area)
{
    return (GfRunView){on_pixels(area), camera_in(area, gf_track_framing(&show->tracks[track], slide->camera),
                                                  gf_slide_unit(slide, show))};
}

static GfBounds area_without_words(const GfSlide *slide, double unit, gboolean has_column)
{
    if (has_column)
        return (GfBounds){{COLUMN * unit, slide->headroom}, {slide->width, slide->height}};
    return (GfBounds){{0, fmax(ABOVE * unit, slide->headroom)}, {slide->width, slide->height - BELOW * unit}};
}

double gf_slide_column_width(const GfSlide *slide, const GfShow *show)
{
    if (!slide->has_words || slide->lanes != GF_LANES_HIDDEN || gf_show_is_race(show))
        return 0;
    const GfRecording *recording = gf_show_recording(show);
    double unit = gf_slide_unit(slide, show);
    guint legs = MIN(recording->leg_count, LEGS_THAT_DECIDE);
    double gain = 1;
    for (guint i = 0; i < legs; i++) {
        GfFraming widest = gf_leg_widest_framing(recording->legs[i].timeline, slide->camera);
        gain *= camera_in(area_without_words(slide, unit, TRUE), widest, unit).scale /
                camera_in(area_without_words(slide, unit, FALSE), widest, unit).scale;
    }
    return pow(gain, 1.0 / legs) >= GAIN_OF_A_COLUMN ? COLUMN * unit : 0;
}

static GfBounds area_of_picture(const GfSlide *slide, const GfShow *show)
{
    return area_without_words(slide, slide->has_words ? gf_slide_unit(slide, show) : 0,
                              gf_slide_column_width(slide, show) > 0);
}

double gf_slide_lane_text_size(const GfSlide *slide, const GfShow *show)
{
    return (slide->lanes == GF_LANES_ALONE ? 22 : 16) * gf_slide_unit(slide, show);
}

GfBounds gf_slide_area_of_lanes(const GfSlide *slide, const GfShow *show)
{
    GfBounds area = area_of_picture(slide, show);
    double wanted = gf_lane_chart_height(&show->tracks[0], gf_slide_lane_text_size(slide, show));
    if (slide->lanes != GF_LANES_ALONE)
        area.low.y =
            area.high.y - (slide->lanes == GF_LANES_BELOW ? fmin(wanted, gf_bounds_span(area).y / 2) : 0);
    return on_pixels(area);
}

GfRunView gf_slide_view_of_run(const GfSlide *slide, const GfShow *show)
{
    GfBounds area = area_of_picture(slide, show);
    area.high.y = gf_slide_area_of_lanes(slide, show).low.y;
    return gf_slide_view_in(slide, show, 0, area);
}
