#include "ui/slides/slide-words.h"

#include "core/base/number-text.h"
#include "core/base/words.h"
#include "ui/render/scenes/goal-words.h"

#include <glib/gi18n.h>

char *gf_slide_title(const GfShow *show)
{
    return gf_printable(*show->words->title ? show->words->title
                                            : gf_goal_title(gf_show_recording(show)->scenario->algorithm));
}

/* The opening of a loop shows the result of its last leg. */
static guint named_leg(const GfTrack *track)
{
    return track->when.is_opening ? gf_scenario_leg_count(track->recording->scenario) - 1 : track->when.leg;
}

char *gf_slide_heading(const GfShow *show, guint track)
{
    const GfRunScene *scene = &show->tracks[track].scene;
    guint phase = gf_run_scene_phase(scene);
    guint leg = named_leg(&show->tracks[track]);
    if (gf_run_scene_is_formed(scene) && gf_show_is_sequence(show) && gf_show_leg_has_title(show, leg)) {
        g_autofree char *name = gf_show_leg_name(show, leg);
        /* Translators: %s is the title of a leg. */
        return g_strdup_printf(_("Formed: %s"), name);
    }
    if (gf_run_scene_has_ended(scene) || scene->is_opening)
        return g_strdup(scene->is_opening ? _("Formed") : gf_ending_title(scene->timeline));
    const GfAlgorithm *algorithm = gf_run_scene_algorithm(scene);
    if (phase == GF_NO_PHASE)
        return g_strdup(algorithm->may_act_outside_phases ? algorithm->title : _("Looking"));
    /* Translators: as in "Phase 4: Form a line". */
    return g_strdup_printf(_("%s %s: %s"), _(algorithm->phase_noun),
                           gf_algorithm_phase_label(algorithm, phase),
                           gf_algorithm_phase_title(algorithm, phase));
}

char *gf_slide_setting(const GfShow *show, const char *place, gboolean has_column)
{
    const GfTrack *track = &show->tracks[0];
    const GfScenario *scenario = track->recording->scenario;
    guint robots = track->scene.from->count;
    g_autofree char *crowd =
        g_strdup_printf(ngettext("%s robot", "%s robots", robots), gf_count_text(robots).text);
    g_autofree char *leg =
        g_strdup_printf(_("Leg %u of %u"), named_leg(track) + 1, gf_scenario_leg_count(scenario));
    return g_strconcat(place ? place : "", place ? " · " : "", _(scenario->algorithm->title), " · ",
                       gf_policy_title(scenario->policy), has_column ? "\n" : " · ", crowd,
                       gf_show_is_sequence(show) ? " · " : NULL, leg, NULL);
}

/* A sentence to follow the last caption, or NULL. */
static char *sum_up(const GfShow *show)
{
    const GfTrack *track = &show->tracks[0];
    guint64 period = gf_ending_period(track->scene.timeline);
    if (gf_run_scene_has_ended(&track->scene) && period > 0)
        return g_strdup_printf(ngettext("The period is %s round.", "The period is %s rounds.", period),
                               gf_count_text(period).text);
    if (gf_run_scene_is_formed(&track->scene) && track->counters.moves > 0 && !gf_show_is_sequence(show))
        return gf_run_scene_describe_floor(&track->scene, gf_track_leg(track)->moves_floor);
    return NULL;
}

char *gf_slide_caption(const GfShow *show)
{
    g_autofree char *summary = sum_up(show);
    return g_strjoin(" ", gf_show_caption(show), summary, NULL);
}

char *gf_slide_race_status(const GfShow *show, guint side)
{
    guint64 epochs = show->tracks[side].recording->totals.epochs;
    if (gf_run_scene_is_formed(&show->tracks[side].scene))
        return g_strdup_printf(ngettext("Formed in %s epoch", "Formed in %s epochs", epochs),
                               gf_count_text(epochs).text);
    const GfRunScene *scene = &show->tracks[side].scene;
    if (gf_run_scene_has_succeeded(scene))
        /* Translators: as in "Gathered in 12 epochs". */
        return g_strdup_printf(ngettext("%s in %s epoch", "%s in %s epochs", epochs),
                               gf_ending_title(scene->timeline), gf_count_text(epochs).text);
    g_auto(GfProgress) progress = gf_progress_of(scene);
    if (progress.title && !gf_run_scene_has_ended(scene))
        return g_strjoin(" ", gf_count_text(progress.value).text, progress.unit, NULL);
    return gf_slide_heading(show, side);
}

/* A scheduler that both sides share goes without saying. */
char *gf_slide_side_name(const GfShow *show, guint side)
{
    const GfScenario *own = show->tracks[side].recording->scenario;
    const GfScenario *other = show->tracks[1 - side].recording->scenario;
    if (own->policy == other->policy)
        return g_strdup(_(own->algorithm->title));
    return g_strconcat(_(own->algorithm->title), " · ", gf_policy_title(own->policy), NULL);
}

const char *gf_moves_name(guint64 count)
{
    return ngettext("move", "moves", count);
}

const char *gf_epochs_name(guint64 count)
{
    return ngettext("epoch", "epochs", count);
}

char *gf_slide_describe(const GfShow *show)
{
    GString *text = g_string_new(NULL);
    for (const GfTrack *track = show->tracks; track < show->tracks + show->track_count; track++) {
        g_autofree char *heading = gf_slide_heading(show, (guint)(track - show->tracks));
        g_string_append_printf(
            text, _("%s. %s. Moves: %llu. Epochs: %llu. "), _(gf_run_scene_algorithm(&track->scene)->title),
            heading, (unsigned long long)track->counters.moves, (unsigned long long)track->counters.epochs);
        g_auto(GfProgress) progress = gf_progress_of(&track->scene);
        if (progress.title)
            g_string_append_printf(text, "%s %s. ", gf_count_text(progress.value).text, progress.unit);
    }
    return g_string_free(text, FALSE);
}
