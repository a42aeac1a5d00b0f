#include "ui/export/web/moments.h"

#include "core/base/words.h"
#include "ui/export/web/values.h"
#include "ui/show/bands.h"

static int compare_positions(gconstpointer a, gconstpointer b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void add(GArray *positions, double position)
{
    g_array_append_val(positions, position);
}

static double line_position(const GfShow *show, guint line)
{
    return (double)g_array_index(show->story, GfStoryLine, line).position;
}

static GArray *list_landmarks(const GfShow *show)
{
    const GfRecording *recording = gf_show_recording(show);
    GArray *positions = g_array_new(FALSE, FALSE, sizeof(double));
    add(positions, show->length);
    for (guint i = 0; i < show->chapter_count; i++)
        add(positions, fmin(show->chapters[i].begins, show->length));
    for (guint i = 0; i < show->story->len; i++)
        add(positions, line_position(show, i));
    for (guint leg = 0; !gf_show_is_race(show) && leg < recording->leg_count; leg++) {
        add(positions, (double)recording->legs[leg].begins);
        add(positions, (double)recording->legs[leg].ends);
    }
    g_array_sort(positions, compare_positions);
    return positions;
}

GArray *gf_moments_choose(const GfShow *show, double gap, gboolean *has_left_out)
{
    const GfPace *pace = gf_show_pace(show);
    g_autoptr(GArray) landmarks = list_landmarks(show);
    GArray *moments = g_array_new(FALSE, FALSE, sizeof(double));
    double position = 0;
    add(moments, position);
    *has_left_out = FALSE;
    for (guint i = 0; i < landmarks->len; i++) {
        double landmark = g_array_index(landmarks, double, i);
        while (position < landmark) {
            double next = gf_show_next_tick(show, position);
            double wanted = gap > 0 ? gf_pace_position_at(pace, gf_pace_time_of(pace, position) + gap) : next;
            position = fmin(wanted > next ? gf_show_next_tick(show, wanted) : next, landmark);
            *has_left_out |= position > next;
            add(moments, position);
        }
    }
    return moments;
}

guint gf_moments_find(const GArray *moments, double position)
{
    guint low = 0;
    for (guint high = moments->len - 1; low < high;) {
        if (g_array_index(moments, double, (low + high) / 2) < position)
            low = (low + high) / 2 + 1;
        else
            high = (low + high) / 2;
    }
    return low;
}

static void append_index(GString *json, const GArray *moments, double position)
{
    g_string_append_printf(gf_json_next(json), "%u", gf_moments_find(moments, position));
}

static void write_bands(const GArray *moments, const GfShow *show, GString *json)
{
    for (guint i = 0; i < gf_band_count(show); i++) {
        GfShowChapter band = gf_band_at(show, i);
        g_autofree char *label = gf_band_label(show, band);
        g_autofree char *title = gf_band_title(show, band);
        g_string_append_printf(gf_json_next(json),
                               "{\"from\":%u,\"to\":%u,\"label\":", gf_moments_find(moments, band.begins),
                               gf_moments_find(moments, band.ends));
        gf_json_append_text(json, label);
        gf_json_append_text(g_string_append(json, ",\"title\":"), title);
        g_string_append_c(json, '}');
    }
}

static void write_phases(const GArray *moments, const GfShow *show, GString *json)
{
    const GfAlgorithm *algorithm = gf_show_recording(show)->scenario->algorithm;
    for (guint i = 0; i < show->chapter_count; i++) {
        g_string_append_printf(gf_json_next(json), "{\"moment\":%u,\"name\":",
                               gf_moments_find(moments, show->chapters[i].begins));
        gf_json_append_text(json, gf_algorithm_phase_name(algorithm, show->chapters[i].phase));
        g_string_append_c(json, '}');
    }
}

void gf_moments_write_landmarks(const GArray *moments, const GfShow *show, GString *json)
{
    const GfRecording *recording = gf_show_recording(show);
    write_bands(moments, show, g_string_append(gf_json_next(json), "\"bands\":["));
    write_phases(moments, show, g_string_append(json, "],\"phases\":["));
    g_string_append(json, "],\"results\":[");
    for (guint leg = 0; leg < recording->leg_count; leg++)
        append_index(json, moments, gf_show_is_race(show) ? show->length : (double)recording->legs[leg].ends);
    g_string_append(json, "],\"story\":[");
    for (guint i = 0; i < show->story->len; i++)
        append_index(json, moments, line_position(show, i));
    g_string_append_c(json, ']');
}
