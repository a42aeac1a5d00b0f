#include "ui/slides/slide-layout.h"

#include "ui/slides/charts.h"

#include <math.h>

/* In slide units. */
#define ABOVE 108.0
#define BELOW 138.0
#define MORE_IF_NARROW 34.0 /* both above and below */
#define ABOVE_A_RACE 92.0
#define BELOW_A_RACE 180.0
#define COLUMN 430.0
#define LARGEST_SCALE 90.0
/* How much larger a column must make the robots. */
#define GAIN_OF_A_COLUMN 1.2
/* The most that one side of a fitted slide is longer than the other. Words need more height. */
#define LONGEST_SHAPE 3.0
#define LONGEST_SHAPE_WITH_WORDS (16.0 / 9)

enum {
    LEGS_THAT_DECIDE = 12,
    FITTED_SIZE_STEP = 16,
};

gboolean gf_slide_is_narrow(const GfSlide *slide, const GfShow *show)
{
    return slide->width < 1.1 * slide->height && !gf_show_is_race(show);
}

double gf_slide_unit(const GfSlide *slide, const GfShow *show)
{
    if (gf_slide_is_narrow(slide, show))
        return fmin(slide->height / 960, slide->width / 800);
    return fmin(slide->height / 720, slide->width / (gf_show_is_race(show) ? 1200 : 1040));
}

static GfBounds on_pixels(GfBounds area)
{
    return (GfBounds){{round(area.low.x), round(area.low.y)}, {round(area.high.x), round(area.high.y)}};
}

GfCamera gf_slide_camera(GfBounds area, GfFraming framing, double unit)
{
    GfVector size = gf_bounds_span(on_pixels(area));
    GfCamera camera = {size.x, size.y};
    gf_camera_frame(&camera, &framing, LARGEST_SCALE * unit);
    return camera;
}

/* The geometric mean over the first legs, each when its robots are furthest apart. */
static double typical_scale(const GfSlide *slide, const GfShow *show, guint track, GfBounds area)
{
    guint legs = MIN(show->tracks[track].recording->leg_count, LEGS_THAT_DECIDE);
    double product = 1;
    for (guint leg = 0; leg < legs; leg++)
        product *= gf_slide_camera(area, gf_track_widest_framing(&show->tracks[track], leg, slide->camera),
                                   gf_slide_unit(slide, show))
                       .scale;
    return pow(product, 1.0 / legs);
}

static GfBounds area_between_words(const GfSlide *slide, const GfShow *show, gboolean has_column)
{
    double unit = gf_slide_has_words(slide, show) ? gf_slide_unit(slide, show) : 0;
    double more = gf_slide_is_narrow(slide, show) ? MORE_IF_NARROW : 0;
    double bottom = slide->height - (slide->lanes == GF_LANES_ALONE ? 0 : GF_LEGEND_HEIGHT * unit);
    if (has_column)
        return (GfBounds){{COLUMN * unit, 0}, {slide->width, bottom}};
    return (GfBounds){{0, (ABOVE + more) * unit}, {slide->width, bottom - (BELOW + more) * unit}};
}

double gf_slide_column_width(const GfSlide *slide, const GfShow *show)
{
    if (!gf_slide_has_words(slide, show) || slide->lanes != GF_LANES_HIDDEN || gf_show_is_race(show) ||
        gf_slide_is_narrow(slide, show))
        return 0;
    double gain = typical_scale(slide, show, 0, area_between_words(slide, show, TRUE)) /
                  typical_scale(slide, show, 0, area_between_words(slide, show, FALSE));
    return gain >= GAIN_OF_A_COLUMN ? COLUMN * gf_slide_unit(slide, show) : 0;
}

static GfBounds area_of_picture(const GfSlide *slide, const GfShow *show)
{
    return area_between_words(slide, show, gf_slide_column_width(slide, show) > 0);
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

static GfBounds area_of_robots(const GfSlide *slide, const GfShow *show, guint track)
{
    if (!gf_show_is_race(show)) {
        GfBounds area = area_of_picture(slide, show);
        area.high.y = gf_slide_area_of_lanes(slide, show).low.y;
        return area;
    }
    double gap = 6 * gf_slide_unit(slide, show);
    double unit = gf_slide_has_words(slide, show) ? gf_slide_unit(slide, show) : 0;
    return (GfBounds){{track == 0 ? 0 : slide->width / 2 + gap, ABOVE_A_RACE * unit},
                      {track == 0 ? slide->width / 2 - gap : slide->width,
                       slide->height - (BELOW_A_RACE + GF_LEGEND_HEIGHT) * unit}};
}

GfRunView gf_slide_view(const GfSlide *slide, const GfShow *show, guint track)
{
    GfBounds area = area_of_robots(slide, show, track);
    return (GfRunView){on_pixels(area),
                       gf_slide_camera(area, gf_track_framing(&show->tracks[track], slide->camera),
                                       gf_slide_unit(slide, show))};
}

/* In proportion to the part of the slide that the patterns cover. */
static double filling_of(const GfSlide *slide, const GfShow *show)
{
    double least = G_MAXDOUBLE;
    for (guint track = 0; track < show->track_count; track++)
        least = fmin(least, typical_scale(slide, show, track, area_of_robots(slide, show, track)));
    return least * least / (slide->width * slide->height);
}

GfVector gf_slide_fitted_size(GfSlide slide, const GfShow *show, double longer_side)
{
    double least =
        longer_side / (gf_slide_has_words(&slide, show) ? LONGEST_SHAPE_WITH_WORDS : LONGEST_SHAPE);
    GfVector best = {longer_side, round(longer_side * 9 / 16)};
    double most = 0;
    /* The widest come first, and so win a tie. */
    int steps = (int)((longer_side - least) / FITTED_SIZE_STEP);
    for (int i = -steps; i <= steps && slide.lanes != GF_LANES_ALONE; i++) {
        slide.width = longer_side - MAX(i, 0) * FITTED_SIZE_STEP;
        slide.height = longer_side + MIN(i, 0) * FITTED_SIZE_STEP;
        double filling = filling_of(&slide, show);
        if (filling > most)
            best = (GfVector){slide.width, slide.height};
        most = fmax(most, filling);
    }
    return best;
}
