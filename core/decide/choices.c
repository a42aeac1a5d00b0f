#include "core/decide/choices.h"

#include "core/algorithms/survey.h"
#include "core/decide/shared-views.h"

G_STATIC_ASSERT(GF_ACTION_COUNT <= 64);

struct GfChoices {
    guint robots;
    GfSymmetries orientations;
    GfSurvey *survey;     /* for an algorithm with rules, */
    GfSharedViews *views; /* or else this */
    GfLookNotes notes;
    const GfSighting *world;
    GfSymmetries axes_to_try;
};

GfChoices *gf_choices_new(const GfAlgorithm *algorithm, GfPattern *target)
{
    GfChoices *choices = g_new0(GfChoices, 1);
    choices->robots = gf_pattern_count(target);
    choices->orientations = gf_algorithm_orientations(algorithm);
    if (algorithm->rules)
        choices->survey = gf_survey_new(algorithm, target);
    else
        choices->views = gf_shared_views_new(algorithm, target);
    return choices;
}

void gf_choices_free(GfChoices *choices)
{
    gf_look_notes_clear(&choices->notes);
    g_clear_pointer(&choices->views, gf_shared_views_free);
    g_clear_pointer(&choices->survey, gf_survey_free);
    g_free(choices);
}

void gf_choices_load(GfChoices *choices, const GfSighting *world)
{
    choices->world = world;
    if (choices->survey)
        gf_survey_load(choices->survey, world);
    else
        gf_shared_views_load(choices->views, world);
    gboolean axes_matter = !choices->survey || gf_survey_has_tie(choices->survey);
    choices->axes_to_try = axes_matter ? choices->orientations : GF_ONLY_IDENTITY;
}

GfLookError *gf_choices_error(const GfChoices *choices)
{
    return choices->notes.error;
}

static inline GfDecision decide(GfChoices *choices, guint robot, GfSymmetry axes, const GfCoins *coins)
{
    if (choices->survey)
        return gf_survey_decide(choices->survey, robot, axes, coins);
    if (choices->notes.error)
        return (GfDecision){GF_STAY, (guint8)choices->world[robot].light};
    return gf_shared_views_decide(choices->views, robot, axes, coins, &choices->notes);
}

/* `actions` receives a bit for each different thing that the robot may do. */
static inline guint list_outcomes(GfChoices *choices, guint robot, GfSymmetry axes, GfChoice *list,
                                  guint64 *actions)
{
    guint count = 0;
    GfCoins coins = GF_FIRST_COINS;
    GfDecision decision;
    *actions = 0;
    do {
        decision = decide(choices, robot, axes, &coins);
        guint64 action = G_GUINT64_CONSTANT(1) << gf_decision_action(decision);
        if (!(*actions & action))
            list[count++] = (GfChoice){axes, decision.tosses, decision.step, decision.light};
        *actions |= action;
    } while (gf_coins_next(&coins, decision.tosses));
    if (count == 1)
        list[0].tosses = (GfTosses){0};
    return count;
}

guint gf_choices_list_for_axes(GfChoices *choices, guint robot, GfSymmetry axes, GfChoice *list)
{
    guint64 actions = 0;
    return list_outcomes(choices, robot, axes, list, &actions);
}

static gboolean have_same_coins(const GfChoice *a, const GfChoice *b, guint count)
{
    for (guint i = 0; i < count; i++)
        if (a[i].tosses.count != b[i].tosses.count || a[i].tosses.results != b[i].tosses.results ||
            a[i].step != b[i].step || a[i].light != b[i].light)
            return FALSE;
    return TRUE;
}

guint gf_choices_list(GfChoices *choices, guint robot, GfChoice *list)
{
    guint64 actions[GF_SYMMETRY_COUNT];
    guint kinds = 0;
    guint count = 0;
    gboolean axes_matter = FALSE;
    for (GfSymmetries left = choices->axes_to_try; left; left = gf_frames_rest(left)) {
        guint outcomes = list_outcomes(choices, robot, gf_frames_first(left), list + count, &actions[kinds]);
        guint same = 0;
        while (actions[same] != actions[kinds])
            same++;
        /* A written schedule must name the axes also where they only change which coin leads to which action.
         */
        axes_matter |= kinds > 0 && (same > 0 || !have_same_coins(list, list + count, outcomes));
        if (same == kinds) {
            kinds++;
            count += outcomes;
        }
    }
    for (guint i = 0; i < count && !axes_matter; i++)
        list[i].axes = GF_ANY_AXES;
    return count;
}

gboolean gf_choices_all_rest(GfChoices *choices)
{
    GfChoice list[GF_MOST_CHOICES];
    for (guint robot = 0; robot < choices->robots; robot++)
        if (gf_choices_list(choices, robot, list) != 1 || list[0].step != GF_STAY ||
            list[0].light != choices->world[robot].light)
            return FALSE;
    return !choices->notes.error;
}
