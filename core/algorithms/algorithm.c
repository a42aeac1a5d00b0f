#include "core/algorithms/algorithm.h"

#include <glib/gi18n-lib.h>

const GfAlgorithm *gf_algorithm_ref(const GfAlgorithm *algorithm)
{
    if (algorithm->free)
        g_atomic_int_inc(&((GfAlgorithm *)algorithm)->references);
    return algorithm;
}

void gf_algorithm_unref(const GfAlgorithm *algorithm)
{
    if (algorithm->free && g_atomic_int_dec_and_test(&((GfAlgorithm *)algorithm)->references))
        algorithm->free((GfAlgorithm *)algorithm);
}

gboolean gf_algorithm_try_ref(const GfAlgorithm *algorithm)
{
    int *references = &((GfAlgorithm *)algorithm)->references;
    int seen = g_atomic_int_get(references);
    while (seen > 0 && !g_atomic_int_compare_and_exchange_full(references, seen, seen + 1, &seen))
        continue;
    return seen > 0;
}

void gf_algorithm_hold(const GfAlgorithm **holder, const GfAlgorithm *algorithm)
{
    const GfAlgorithm *former = *holder;
    *holder = algorithm ? gf_algorithm_ref(algorithm) : NULL;
    if (former)
        gf_algorithm_unref(former);
}

const char *gf_algorithm_name(const GfAlgorithm *algorithm)
{
    return algorithm->name;
}

char *gf_algorithm_name_for(const char *text, const char *prefix)
{
    g_autofree char *name = g_strcanon(g_ascii_strdown(text, -1), G_CSET_a_2_z G_CSET_DIGITS, '-');
    const GfAlgorithm *built_in = gf_algorithm_find(name, NULL);
    gboolean is_taken = (built_in && !built_in->shares_its_name) || g_str_equal(name, "null");
    return g_strconcat(g_ascii_islower(*name) && !is_taken ? "" : prefix, name, NULL);
}

guint gf_algorithm_usual_phase(const GfAlgorithm *algorithm, guint index)
{
    return algorithm->usual_order ? algorithm->usual_order[index] : index + 1;
}

const char *gf_algorithm_phase_name(const GfAlgorithm *algorithm, guint phase)
{
    return phase == GF_NO_PHASE || phase > algorithm->phase_count ? "" : algorithm->phases[phase - 1].name;
}

const char *gf_algorithm_phase_label(const GfAlgorithm *algorithm, guint phase)
{
    static const char *const numbers[GF_MAX_PHASES] = {"1", "2", "3", "4", "5", "6", "7", "8"};
    const GfPhase *texts = &algorithm->phases[phase - 1];
    return texts->title && strlen(texts->name) <= 3 ? texts->name : numbers[phase - 1];
}

const char *gf_algorithm_phase_title(const GfAlgorithm *algorithm, guint phase)
{
    const GfPhase *texts = &algorithm->phases[phase - 1];
    return texts->title ? _(texts->title) : texts->name;
}

const GfLightKind *gf_algorithm_light(const GfAlgorithm *algorithm, GfLight light)
{
    static const GfLightKind numbered[GF_LIGHT_LIMIT] = {{"off", NC_("light", "OFF")},
                                                         {"1"},
                                                         {"2"},
                                                         {"3"},
                                                         {"4"},
                                                         {"5"},
                                                         {"6"},
                                                         {"7"},
                                                         {"8"},
                                                         {"9"},
                                                         {"10"},
                                                         {"11"},
                                                         {"12"},
                                                         {"13"},
                                                         {"14"},
                                                         {"15"}};
    return light < algorithm->light_count ? &algorithm->lights[light] : &numbered[light];
}

int gf_algorithm_find_light(const GfAlgorithm *algorithm, const char *name)
{
    if (!name)
        return GF_LIGHT_OFF;
    for (GfLight light = 0; light < (algorithm->names_all_lights ? algorithm->light_count : GF_LIGHT_LIMIT);
         light++)
        if (g_ascii_strcasecmp(name, gf_algorithm_light(algorithm, light)->name) == 0)
            return (int)light;
    return -1;
}

const char *gf_algorithm_light_title(const GfAlgorithm *algorithm, GfLight light)
{
    const GfLightKind *kind = gf_algorithm_light(algorithm, light);
    return kind->title ? g_dpgettext2(GETTEXT_PACKAGE, "light", kind->title) : kind->name;
}

GfScriptName gf_script_name_copy(GfScriptName name)
{
    return (GfScriptName){g_strdup(name.path), g_strdupv(name.switches_off)};
}

void gf_script_name_clear(GfScriptName *name)
{
    g_clear_pointer(&name->path, g_free);
    g_clear_pointer(&name->switches_off, g_strfreev);
}

gboolean gf_script_name_equal(GfScriptName a, GfScriptName b)
{
    static const char *const none[] = {NULL};
    return g_strcmp0(a.path, b.path) == 0 &&
           g_strv_equal(a.switches_off ? (const char *const *)a.switches_off : none,
                        b.switches_off ? (const char *const *)b.switches_off : none);
}

const char *gf_algorithm_reason(const GfAlgorithm *algorithm, GfDecision decision, gboolean is_idle)
{
    for (guint i = 0; i < algorithm->reason_count; i++) {
        GfReason reason = algorithm->reasons[i];
        const char *words = is_idle ? reason.waiting : reason.because;
        guint32 fitting =
            decision.conditions_read & (reason.holds ? decision.conditions_held : ~decision.conditions_held);
        if (words && fitting >> reason.condition & 1 &&
            (reason.side == GF_STAY || reason.side == decision.side) &&
            (reason.phase == GF_ANY_PHASE || reason.phase == decision.phase))
            return _(words);
    }
    return NULL;
}
