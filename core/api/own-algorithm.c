/* What a user's algorithm is made of: its view, its decision and its name. */
#include "core/algorithms/algorithm.h"
#include "core/base/error.h"
#include "core/base/words.h"

#include <glib/gi18n-lib.h>

guint gf_view_count(const GfView *view)
{
    return view->count;
}

guint gf_view_self(const GfView *view)
{
    return view->self;
}

GfPoint gf_view_position(const GfView *view, guint index)
{
    g_return_val_if_fail(index < view->count, (GfPoint){0});
    return view->robots[index].at;
}

GfLight gf_view_light(const GfView *view, guint index)
{
    g_return_val_if_fail(index < view->count, GF_LIGHT_OFF);
    return view->robots[index].light;
}

const GfPattern *gf_view_target(const GfView *view)
{
    return view->target;
}

void gf_decision_set_step(GfDecision *decision, GfStep step)
{
    g_return_if_fail(step < GF_STEP_COUNT);
    decision->step = (guint8)step;
}

void gf_decision_set_light(GfDecision *decision, GfLight light)
{
    g_return_if_fail(light < GF_MAX_LIGHTS);
    decision->light = (guint8)light;
}

void gf_decision_set_phase(GfDecision *decision, guint phase)
{
    g_return_if_fail(phase <= GF_MAX_PHASES);
    decision->phase = (guint8)phase;
}

/* A saved scenario must neither break as YAML nor pass for one of a built-in algorithm, which "null" would.
 */
static gboolean check_name(const char *name, GError **error)
{
    g_autofree char *shown = gf_excerpt(name);
    if (!g_ascii_islower(*name) || name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-")] != '\0')
        return gf_fail(
            error, GF_ERROR_INVALID,
            _("an algorithm's name must begin with a letter, and have only a to z, digits and “-”, "
              "unlike “%s”"),
            shown);
    if (gf_algorithm_find(name, NULL) || g_str_equal(name, "null"))
        return gf_fail(error, GF_ERROR_INVALID, _("the name “%s” is reserved"), shown);
    return TRUE;
}

GfAlgorithm *gf_algorithm_new(const char *name, GfDecideFunc decide, GError **error)
{
    static const GfPhase numbered[GF_MAX_PHASES] = {{"1"}, {"2"}, {"3"}, {"4"}, {"5"}, {"6"}, {"7"}, {"8"}};
    g_return_val_if_fail(name != NULL && decide != NULL, NULL);
    if (!check_name(name, error))
        return NULL;
    GfAlgorithm *algorithm = g_new(GfAlgorithm, 1);
    *algorithm = (GfAlgorithm){
        .name = g_strdup(name), .phase_count = GF_MAX_PHASES, .phases = numbered, .decide = decide};
    return algorithm;
}

void gf_algorithm_free(GfAlgorithm *algorithm)
{
    g_free((char *)algorithm->name);
    g_free(algorithm);
}
