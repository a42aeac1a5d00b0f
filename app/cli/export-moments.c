#include "app/cli/export-moments.h"

#include "app/cli/command.h"

#include <math.h>

enum {
    MOST_MOMENTS = 100,
};

static gboolean find_phase(const char *name, const GfShow *show, double *position)
{
    const GfAlgorithm *algorithm = gf_show_recording(show)->scenario->algorithm;
    for (guint i = 0; i < show->chapter_count; i++) {
        *position = show->chapters[i].begins;
        if (g_ascii_strcasecmp(name, gf_algorithm_phase_name(algorithm, show->chapters[i].phase)) == 0)
            return TRUE;
    }
    return FALSE;
}

static gboolean read_after(const char *typed, const char *prefix, double least, double most, double *number)
{
    return g_str_has_prefix(typed, prefix) &&
           command_read_decimal(typed + strlen(prefix), "", least, most, number);
}

static gboolean find_moment(const char *typed, const GfShow *show, double *position)
{
    const GfRecording *recording = gf_show_recording(show);
    double number = 0;
    if (g_str_equal(typed, "start") || g_str_equal(typed, "end"))
        *position = g_str_equal(typed, "start") ? 0 : show->length;
    else if (command_read_decimal(typed, "%", 0, 100, &number))
        *position = round(number / 100 * show->length);
    else if (read_after(typed, "epoch:", 0, G_MAXDOUBLE, &number))
        *position = gf_show_position_of_epoch(show, number);
    else if (read_after(typed, "step:", 0, G_MAXDOUBLE, &number) && number == floor(number) &&
             gf_show_position_of_step(show, number) <= show->length)
        *position = gf_show_position_of_step(show, number);
    else if (read_after(typed, "leg:", 1, recording->leg_count, &number) && number == floor(number))
        *position = gf_show_is_race(show) ? show->length : (double)recording->legs[(guint)number - 1].ends;
    else
        return g_str_has_prefix(typed, "phase:") && find_phase(typed + strlen("phase:"), show, position);
    return TRUE;
}

GArray *export_find_moments(const char *typed, const GfShow *show, GError **error)
{
    g_auto(GStrv) names = g_strsplit(*typed ? typed : " ", ",", -1);
    g_autoptr(GArray) positions = g_array_new(FALSE, FALSE, sizeof(double));
    if (g_strv_length(names) > MOST_MOMENTS) {
        gf_fail(error, GF_ERROR_LIMIT, "--at takes up to %d moments", MOST_MOMENTS);
        return NULL;
    }
    for (char **name = names; *name; name++) {
        double position = 0;
        if (!find_moment(g_strstrip(*name), show, &position)) {
            gf_fail(error, GF_ERROR_INVALID,
                    "--at must be start, end, a percentage such as 40%%, epoch:N, or step:N, phase:NAME or "
                    "leg:N for one that this run has, and not “%s”",
                    *name);
            return NULL;
        }
        g_array_append_val(positions, position);
    }
    return g_steal_pointer(&positions);
}
