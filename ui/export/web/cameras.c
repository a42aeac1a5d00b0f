#include "ui/export/web/cameras.h"

#include "ui/export/web/reel.h"
#include "ui/export/web/values.h"

#include <glib/gi18n.h>

/* Cameras are stored in these parts of a grid step, and in these parts of a doubling or of a turn. */
#define LENGTH_UNITS 256
#define RATIO_UNITS 4096
#define SETTLING_SECONDS 1.2

enum {
    CANVASES = 3,
    SHOTS_IN_A_SECOND = 20,
    /* A very long sequence gets fewer in a second. */
    MOST_SHOTS = 20000,
};

typedef struct {
    GfVector size;
    double unit;
} Canvas;

static double difference_in_shape(GfVector a, GfVector b)
{
    return fabs(log(a.x / a.y * b.y / b.x));
}

static void list_canvases(const GfShow *show, const GfSlide *slide, Canvas *canvases)
{
    static const Canvas usual[CANVASES] = {{{1280, 440}, 1}, {{720, 680}, 1}, {{400, 500}, 0.55}};
    Canvas presented = {gf_bounds_span(gf_slide_view(slide, show, 0).area), gf_slide_unit(slide, show)};
    guint nearest = 0;
    for (guint i = 0; i < CANVASES; i++) {
        canvases[i] = usual[i];
        if (difference_in_shape(usual[i].size, presented.size) <
            difference_in_shape(usual[nearest].size, presented.size))
            nearest = i;
    }
    canvases[nearest] = presented;
}

static void put_squeeze(GfReel *reel, GfSqueeze squeeze)
{
    gboolean is_on = squeeze.factor > 1;
    gf_reel_put(reel, is_on ? llround(squeeze.low * LENGTH_UNITS) : 0);
    gf_reel_put(reel, is_on ? llround(squeeze.high * LENGTH_UNITS) : 0);
    gf_reel_put(reel, is_on ? llround(log2(squeeze.factor) * RATIO_UNITS) : 0);
}

/* In the order in which ui/web/view.js reads them. */
static void put_camera(GfReel *reel, const GfCamera *camera, const GfRunScene *scene)
{
    gboolean is_turning = camera->turning > 0;
    GfVector x_step = is_turning ? camera->x_step : (GfVector){1, 0};
    GfVector y_step = is_turning ? camera->y_step : (GfVector){0, 1};
    const double ratios[] = {log2(camera->scale), camera->turning, x_step.x, x_step.y, y_step.x, y_step.y};
    gf_reel_put(reel, camera->turn);
    gf_reel_put(reel, camera->has_plain_rim);
    gf_reel_put(reel, llround(camera->centre.x * LENGTH_UNITS));
    gf_reel_put(reel, llround(camera->centre.y * LENGTH_UNITS));
    put_squeeze(reel, camera->squeeze_x);
    put_squeeze(reel, camera->squeeze_y);
    for (gsize i = 0; i < G_N_ELEMENTS(ratios); i++)
        gf_reel_put(reel, llround(ratios[i] * RATIO_UNITS));
    for (guint side = 0; side < GF_MARGIN_SIDES; side++)
        gf_reel_put(reel,
                    llround(gf_margin_strength(camera, gf_run_scene_bounds(scene), side) * RATIO_UNITS));
    gf_reel_end_row(reel);
}

typedef struct {
    GfShow *show;
    GfCameraOptions options;
    Canvas canvases[CANVASES];
    GfReel *times, *reels[GF_RACE_SIDES][CANVASES];
    gint64 time; /* of the latest shot */
} Crew;

static void shoot(Crew *crew, gint64 time, double position, gboolean is_at_rest)
{
    gf_show_seek(crew->show, position);
    gf_show_follow(crew->show, is_at_rest ? INFINITY : (double)(time - crew->time) / GF_PAGE_TIME_UNITS);
    crew->time = time;
    gf_reel_put(crew->times, time);
    gf_reel_end_row(crew->times);
    for (guint side = 0; side < crew->show->track_count; side++) {
        const GfTrack *track = &crew->show->tracks[side];
        for (guint i = 0; i < CANVASES; i++) {
            GfCamera camera = gf_slide_camera((GfBounds){.high = crew->canvases[i].size},
                                              gf_track_framing(track, crew->options), crew->canvases[i].unit);
            put_camera(crew->reels[side][i], &camera, &track->scene);
        }
    }
}

static void shoot_at(Crew *crew, gint64 time)
{
    if (time > crew->time)
        shoot(crew, time, gf_pace_position_at(gf_show_pace(crew->show), (double)time / GF_PAGE_TIME_UNITS),
              FALSE);
}

static void play(Crew *crew, GfMonitor *monitor)
{
    GfShow *show = crew->show;
    const GfRecording *recording = gf_show_recording(show);
    gint64 end = gf_page_time_of(show, show->length) + llround(SETTLING_SECONDS * GF_PAGE_TIME_UNITS);
    gint64 gap = MAX(GF_PAGE_TIME_UNITS / SHOTS_IN_A_SECOND, end / MOST_SHOTS);
    shoot(crew, 0, 0, TRUE);
    guint leg = gf_show_is_race(show) || recording->legs[0].begins == 0 ? 1 : 0;
    for (gint64 time = gap; time < end && !gf_monitor_is_cancelled(monitor); time += gap) {
        /* A camera changes its turn as a leg begins, so it is shot just before that and just after. */
        for (;
             leg < recording->leg_count && gf_page_time_of(show, (double)recording->legs[leg].begins) <= time;
             leg++) {
            double begins = (double)recording->legs[leg].begins;
            shoot_at(crew, gf_page_time_of(show, begins) - 1);
            shoot(crew, gf_page_time_of(show, begins), begins, FALSE);
        }
        shoot_at(crew, time);
        gf_monitor_report_task(monitor, N_("Recording the camera"), (double)time / (double)end);
    }
    shoot(crew, end, show->length, TRUE);
    gf_monitor_report_task(monitor, NULL, 0);
}

void gf_cameras_record(GfShow *show, const GfSlide *slide, GString *json, GByteArray *bytes,
                       GfMonitor *monitor)
{
    Crew crew = {show, slide->camera, .times = gf_reel_new()};
    gf_show_seek(show, 0);
    list_canvases(show, slide, crew.canvases);
    for (guint i = 0; i < GF_RACE_SIDES * CANVASES; i++)
        crew.reels[i / CANVASES][i % CANVASES] = gf_reel_new();
    play(&crew, monitor);

    g_string_append_printf(json, "{\"lengthUnits\":%d,\"ratioUnits\":%d,\"times\":", LENGTH_UNITS,
                           RATIO_UNITS);
    gf_reel_write(crew.times, json, bytes);
    g_string_append(json, ",\"canvases\":[");
    for (guint i = 0; i < CANVASES; i++) {
        g_string_append_printf(gf_json_next(json), "{\"width\":%ld,\"height\":%ld,\"sides\":[",
                               lround(crew.canvases[i].size.x), lround(crew.canvases[i].size.y));
        for (guint side = 0; side < show->track_count; side++)
            gf_reel_write(crew.reels[side][i], gf_json_next(json), bytes);
        g_string_append(json, "]}");
    }
    g_string_append(json, "]}");
    gf_reel_free(crew.times);
    for (guint i = 0; i < GF_RACE_SIDES * CANVASES; i++)
        gf_reel_free(crew.reels[i / CANVASES][i % CANVASES]);
}
