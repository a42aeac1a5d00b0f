#include "ui/export/web/record.h"

#include "core/base/number-text.h"
#include "ui/export/web/cameras.h"
#include "ui/export/web/moments.h"
#include "ui/export/web/pictures.h"
#include "ui/export/web/reel.h"
#include "ui/export/web/side.h"
#include "ui/slides/slide-words.h"

#include <glib/gi18n.h>
#include <zlib.h>

/* These bound the time that an export takes. The others count robots times moments; a script is asked for
 * each one's reason. */
#define MOST_MOMENTS 50000.0
#define MOST_POSES 1e8
#define MOST_POSES_OF_A_SCRIPT 1e6

enum {
    /* A browser holds the record unpacked, so it must not be more than so many times as large. */
    MOST_PACKING = 10,
    BYTES_FOR_A_CHANGE = 3, /* about, before packing */
    /* Above this size, zlib's best packing takes too long for what it gains. */
    LARGEST_BEST_PACKED = 2 << 20,
    /* A race's clock is stored in these parts of an epoch. */
    CLOCK_UNITS = 100,
};

/* One attempt, with some choice of moments. */
typedef struct {
    GfShow *show;
    const GfSlide *slide;
    GfValues *values;
    GfReel *facts;
    GfSide *sides[GF_RACE_SIDES];
    gint64 time; /* of the latest moment */
} Take;

static void take_clear(Take *take)
{
    for (guint side = 0; side < take->show->track_count; side++)
        gf_side_free(take->sides[side]);
    gf_reel_free(take->facts);
    gf_values_free(take->values);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Take, take_clear)

/* Both count as --at does. */
static void record_clock(Take *take)
{
    const GfShow *show = take->show;
    const GfTrack *track = &show->tracks[0];
    const GfRecordedLeg *leg = gf_track_leg(track);
    double step = show->position;
    double epoch = show->epoch;
    guint64 counter = (guint64)ceil(show->epoch - 1e-6);
    if (!gf_show_is_race(show)) {
        step = fmax(show->position - (double)track->recording->legs[0].begins - track->when.leg, 0);
        epoch = (double)leg->before.epochs +
                gf_timeline_convert(leg->timeline, track->when.tick, GF_IN_TICKS, GF_IN_EPOCHS);
        counter = track->counters.epochs;
    }
    gf_reel_put_named(take->facts, "step", (gint64)step);
    gf_reel_put_named(take->facts, "clock", (gint64)(epoch * CLOCK_UNITS + 1e-6));
    gf_reel_put_named(take->facts, "epochs", (gint64)counter);
    gf_reel_put_named(take->facts, "epochsName", gf_values_add_text(take->values, gf_epochs_name(counter)));
}

static guint add_caption(const Take *take)
{
    return gf_show_is_race(take->show) ? GF_NO_VALUE
                                       : gf_values_take_text(take->values, gf_slide_caption(take->show));
}

static void record_moment(Take *take, double position)
{
    GfShow *show = take->show;
    /* The player tells moments apart by their times. */
    take->time = MAX(gf_page_time_of(show, position), take->time + 1);
    gf_show_seek(show, position);
    gf_reel_put_named(take->facts, "time", take->time);
    record_clock(take);
    gf_reel_put_named(take->facts, "setting",
                      gf_show_is_race(show)
                          ? GF_NO_VALUE
                          : gf_values_take_text(take->values, gf_slide_setting(show, NULL, TRUE)));
    gf_reel_put_named(take->facts, "caption", add_caption(take));
    for (guint side = 0; side < show->track_count; side++)
        gf_side_record_still(take->sides[side],
                             gf_track_framing(&show->tracks[side], take->slide->camera).turn);

    show->speed = 1;
    gf_show_seek(show, position);
    gf_reel_put_named(take->facts, "playingCaption", add_caption(take));
    gf_reel_put_named(take->facts, "isHurried", gf_show_is_hurried(show));
    gf_reel_end_row(take->facts);
    for (guint side = 0; side < show->track_count; side++)
        gf_side_record_playing(take->sides[side]);
    show->speed = 0;
}

static gsize size_of(const Take *take)
{
    gsize size = gf_reel_size(take->facts);
    for (guint side = 0; side < take->show->track_count; side++)
        size += gf_side_size(take->sides[side]);
    return size;
}

static void write_constants(const Take *take, GString *json)
{
    const GfShow *show = take->show;
    g_string_append_printf(json, ",\"timeUnits\":%d,\"placeUnits\":%d,\"clockUnits\":%d", GF_PAGE_TIME_UNITS,
                           GF_PAGE_PLACE_UNITS, CLOCK_UNITS);
    g_string_append_printf(json, ",\"hasWords\":%s,\"hasColumn\":%s,\"isBare\":%s,\"isSequence\":%s",
                           gf_json_truth(gf_slide_has_words(take->slide, show)),
                           gf_json_truth(gf_slide_column_width(take->slide, show) > 0),
                           gf_json_truth(show->hiding == GF_HIDE_ALL_BUT_ROBOTS),
                           gf_json_truth(gf_show_is_sequence(show)));
    guint ring = gf_picture_of_glyph(take->values, GF_GLYPH_RING);
    guint spare_ring = gf_picture_of_glyph(take->values, GF_GLYPH_SPARE_RING);
    g_string_append_printf(json, ",\"ring\":%u,\"spareRing\":%u", ring, spare_ring);
    gf_themes_write(g_string_append(json, ",\"themes\":"));
}

/* The cameras' part of a record, which is the same in every take. */
typedef struct {
    GString *json;
    GByteArray *bytes;
} Beginning;

static char *pack(const Take *take, const GArray *moments, Beginning beginning)
{
    g_autoptr(GString) json = g_string_new(beginning.json->str);
    g_autoptr(GByteArray) bytes =
        g_byte_array_append(g_byte_array_new(), beginning.bytes->data, beginning.bytes->len);
    write_constants(take, json);
    gf_moments_write_landmarks(moments, take->show, json);
    gf_reel_write(take->facts, g_string_append(json, ",\"facts\":"), bytes);
    g_string_append(json, ",\"sides\":[");
    for (guint side = 0; side < take->show->track_count; side++)
        gf_side_write(take->sides[side], gf_json_next(json), bytes);
    gf_values_write(take->values, g_string_append(json, "],\"values\":"));
    g_string_append_len(g_string_append_len(json, "}", 2), (const char *)bytes->data, bytes->len);

    uLongf size = compressBound(json->len);
    g_autofree guchar *packed = g_malloc(size);
    if (compress2(packed, &size, (const Bytef *)json->str, json->len,
                  json->len > LARGEST_BEST_PACKED ? Z_DEFAULT_COMPRESSION : Z_BEST_COMPRESSION) != Z_OK)
        g_error("out of memory"); /* as g_malloc has it */
    return g_base64_encode(packed, size);
}

/* Returns how many times too large the record is, or would have been, and makes it if that is not plain
 * early on. With `is_last`, any size will do. */
static double attempt(GfRunRecord *record, Take *take, const GArray *moments, Beginning beginning,
                      gsize most_bytes, gboolean is_last, GfMonitor *monitor)
{
    for (guint i = 0; i < moments->len; i++) {
        record_moment(take, g_array_index(moments, double, i));
        gf_monitor_report(monitor, i + 1, moments->len);
        if (gf_monitor_is_cancelled(monitor))
            return 0;
        if (!is_last && size_of(take) > MOST_PACKING * most_bytes)
            return fmax((double)moments->len / (i + 1), 1.5);
    }
    g_free(record->packed);
    record->packed = pack(take, moments, beginning);
    return (double)strlen(record->packed) / (double)most_bytes;
}

/* An attempt replays the run, so one that is sure to be too large is not made. */
static double first_gap(const GfShow *show, gsize most_bytes)
{
    double ticks = 0;
    double most = MOST_MOMENTS;
    for (guint side = 0; side < show->track_count; side++) {
        const GfScenario *scenario = show->tracks[side].recording->scenario;
        guint robots = gf_pattern_count(scenario->initial);
        gboolean asks_script = scenario->algorithm->is_slow && robots <= GF_MOST_EXPLAINED_ROBOTS;
        ticks += (double)gf_recording_last_leg(show->tracks[side].recording)->ends;
        most = fmin(most, (asks_script ? MOST_POSES_OF_A_SCRIPT : MOST_POSES) / (robots * show->track_count));
        double most_changes = (double)(MOST_PACKING * most_bytes) / BYTES_FOR_A_CHANGE;
        if ((double)show->tracks[side].recording->totals.moves > most_changes)
            most = fmin(most, most_changes / (robots * show->track_count));
    }
    return ticks > most ? gf_pace_duration(gf_show_pace(show)) / most : 0;
}

gboolean gf_run_record(GfRunRecord *record, GfShow *show, GfSlide slide, gsize most_bytes, GfMonitor *monitor)
{
    g_autoptr(GString) json = g_string_new("{\"cameras\":");
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    gf_cameras_record(show, &slide, json, bytes, monitor);

    double duration = gf_pace_duration(gf_show_pace(show));
    double gap = first_gap(show, most_bytes);
    while (!gf_monitor_is_cancelled(monitor)) {
        gboolean has_left_out = FALSE;
        g_autoptr(GArray) moments = gf_moments_choose(show, gap, &has_left_out);
        g_auto(Take) take = {show, &slide, gf_values_new(), gf_reel_new(), .time = -1};
        for (guint side = 0; side < show->track_count; side++)
            take.sides[side] = gf_side_new(show, side, take.values, monitor);
        gboolean is_last = gap >= duration;
        double excess =
            attempt(record, &take, moments, (Beginning){json, bytes}, most_bytes, is_last, monitor);
        if (excess <= 1 || is_last) {
            if (has_left_out)
                /* Translators: %s is a number, always more than one. */
                record->note = g_strdup_printf(
                    _("To stay small, this page keeps %s of the run’s moments. Its counters are true."),
                    gf_count_text(moments->len).text);
            break;
        }
        /* Fewer moments differ more from each other, so the size falls more slowly than their number. */
        gap = fmax(gap, duration / moments->len) * 1.15 * pow(excess, 1.3);
    }
    return !gf_monitor_is_cancelled(monitor);
}

void gf_run_record_clear(GfRunRecord *record)
{
    g_clear_pointer(&record->packed, g_free);
    g_clear_pointer(&record->note, g_free);
}
