#include "ui/show/pace.h"

/* The largest part of a fitted pace that intervals may take. */
#define MOST_FOR_INTERVALS 0.3

enum {
    BISECTIONS = 52,
};

/* The end of a stretch. The first knot is the origin. */
typedef struct {
    double position, time;
    GfStretchKind kind;
} Knot;

struct GfPace {
    GArray *knots;
};

static const Knot *knot(const GfPace *pace, guint index)
{
    return &g_array_index(pace->knots, Knot, index);
}

static const Knot *last_knot(const GfPace *pace)
{
    return knot(pace, pace->knots->len - 1);
}

GfPace *gf_pace_new(void)
{
    GfPace *pace = g_new(GfPace, 1);
    pace->knots = g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(Knot)), &(Knot){0}, 1);
    return pace;
}

void gf_pace_free(GfPace *pace)
{
    g_array_unref(pace->knots);
    g_free(pace);
}

void gf_pace_add(GfPace *pace, double end, double seconds, GfStretchKind kind)
{
    if (end > last_knot(pace)->position && seconds > 0)
        g_array_append_vals(pace->knots, &(Knot){end, last_knot(pace)->time + seconds, kind}, 1);
}

static double seconds_of(const GfPace *pace, guint stretch)
{
    return knot(pace, stretch)->time - knot(pace, stretch - 1)->time;
}

GfPace *gf_pace_new_lasting(const GfPace *pace, double seconds)
{
    double intervals = 0;
    for (guint i = 1; i < pace->knots->len; i++)
        intervals += knot(pace, i)->kind == GF_STRETCH_INTERVAL ? seconds_of(pace, i) : 0;
    double kept = MIN(intervals, MOST_FOR_INTERVALS * seconds);
    GfPace *fitted = gf_pace_new();
    for (guint i = 1; i < pace->knots->len; i++) {
        double factor = knot(pace, i)->kind == GF_STRETCH_INTERVAL
                            ? kept / intervals
                            : (seconds - kept) / (gf_pace_duration(pace) - intervals);
        gf_pace_add(fitted, knot(pace, i)->position, seconds_of(pace, i) * factor, knot(pace, i)->kind);
    }
    return fitted;
}

double gf_pace_duration(const GfPace *pace)
{
    return last_knot(pace)->time;
}

static gboolean blends(const GfPace *pace, guint stretch)
{
    return stretch > 0 && stretch < pace->knots->len &&
           (knot(pace, stretch)->kind == GF_STRETCH_SMOOTH ||
            knot(pace, stretch)->kind == GF_STRETCH_HURRIED);
}

static double mean_speed(const GfPace *pace, guint stretch)
{
    return (knot(pace, stretch)->position - knot(pace, stretch - 1)->position) / seconds_of(pace, stretch);
}

/* The speed where a stretch meets its neighbour, as a multiple of its own mean. The harmonic mean of the two
 * stays below 2, which keeps a cubic rising. Beside a rest, a stretch eases in or out. */
static double edge_speed(const GfPace *pace, guint stretch, guint neighbour)
{
    if (!blends(pace, neighbour))
        return 0.4;
    return 2 * mean_speed(pace, neighbour) / (mean_speed(pace, stretch) + mean_speed(pace, neighbour));
}

/* `t` is the part of the stretch's time that has passed. */
static double position_within(const GfPace *pace, guint stretch, double t)
{
    double part = t;
    if (blends(pace, stretch))
        part = t * t * (3 - 2 * t) + edge_speed(pace, stretch, stretch - 1) * t * (1 - t) * (1 - t) -
               edge_speed(pace, stretch, stretch + 1) * t * t * (1 - t);
    double from = knot(pace, stretch - 1)->position;
    return from + part * (knot(pace, stretch)->position - from);
}

/* The first stretch that ends after the value, which must lie before the curve's end. */
static guint find_stretch(const GfPace *pace, double value, gboolean is_time)
{
    guint before = 0;
    guint after = pace->knots->len - 1;
    while (before + 1 < after) {
        guint middle = (before + after) / 2;
        if ((is_time ? knot(pace, middle)->time : knot(pace, middle)->position) <= value)
            before = middle;
        else
            after = middle;
    }
    return after;
}

double gf_pace_position_at(const GfPace *pace, double time)
{
    time = MAX(time, 0);
    if (time >= gf_pace_duration(pace))
        return last_knot(pace)->position;
    guint stretch = find_stretch(pace, time, TRUE);
    return position_within(pace, stretch, (time - knot(pace, stretch - 1)->time) / seconds_of(pace, stretch));
}

double gf_pace_time_of(const GfPace *pace, double position)
{
    position = MAX(position, 0);
    if (position >= last_knot(pace)->position)
        return gf_pace_duration(pace);
    guint stretch = find_stretch(pace, position, FALSE);
    double t = 0;
    double step = 0.5;
    for (int i = 0; i < BISECTIONS; i++) {
        t += position_within(pace, stretch, t + step) <= position ? step : 0;
        step /= 2;
    }
    return knot(pace, stretch - 1)->time + t * seconds_of(pace, stretch);
}

gboolean gf_pace_is_hurried(const GfPace *pace, double position)
{
    return position < last_knot(pace)->position &&
           knot(pace, find_stretch(pace, position, FALSE))->kind == GF_STRETCH_HURRIED;
}
