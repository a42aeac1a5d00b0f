#include "core/decide/choices.h"

#include "core/decide/decider.h"

struct GfChoices {
    GfDecider decider;
    const GfSighting *world;
    GfSymmetries axes_to_try;
    guint last_actor; /* the likeliest to have something to do next time */
};

GfChoices *gf_choices_new(const GfAlgorithm *algorithm, const GfProblem *problem)
{
    return g_memdup2(&(GfChoices){gf_decider_new(algorithm, problem, GF_ENGINE_FAST)}, sizeof(GfChoices));
}

void gf_choices_free(GfChoices *choices)
{
    gf_decider_clear(&choices->decider);
    g_free(choices);
}

GfMemo *gf_choices_memo(const GfChoices *choices)
{
    return choices->decider.shared_views ? gf_shared_views_memo(choices->decider.shared_views) : NULL;
}

void gf_choices_set_monitor(GfChoices *choices, GfMonitor *monitor)
{
    gf_decider_set_monitor(&choices->decider, monitor);
}

void gf_choices_load(GfChoices *choices, const GfSighting *world)
{
    choices->world = world;
    gf_decider_load(&choices->decider, world);
    choices->axes_to_try = gf_decider_may_depend_on_axes(&choices->decider)
                               ? gf_model_orientations(choices->decider.problem.model)
                               : GF_ONLY_IDENTITY;
}

GfLookError *gf_choices_error(const GfChoices *choices)
{
    return choices->decider.notes.error;
}

static inline GfDecision decide(GfChoices *choices, guint robot, GfSymmetry axes, const GfCoins *coins)
{
    if (choices->decider.notes.error)
        return (GfDecision){GF_STAY, (guint8)choices->world[robot].light};
    return gf_decider_decide(&choices->decider, robot, axes, coins);
}

static inline guint list_outcomes(GfChoices *choices, guint robot, GfSymmetry axes, GfChoice *list,
                                  GfActions *actions)
{
    guint count = 0;
    GfCoins coins = GF_FIRST_COINS;
    GfDecision decision;
    *actions = (GfActions){0};
    do {
        decision = decide(choices, robot, axes, &coins);
        if (gf_actions_add(actions, decision))
            list[count++] = (GfChoice){axes, decision.tosses, decision.step, decision.light};
    } while (gf_coins_next(&coins, decision.tosses));
    if (count == 1)
        list[0].tosses = (GfTosses){0};
    return count;
}

guint gf_choices_list_for_axes(GfChoices *choices, guint robot, GfSymmetry axes, GfChoice *list)
{
    GfActions actions;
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

G_GNUC_NO_INLINE static guint list_for_all_axes(GfChoices *choices, guint robot, GfChoice *list)
{
    GfActions actions[GF_SYMMETRY_COUNT];
    guint kinds = 0;
    guint count = 0;
    gboolean axes_matter = FALSE;
    for (GfSymmetries left = choices->axes_to_try; left; left = gf_frames_rest(left)) {
        guint outcomes = list_outcomes(choices, robot, gf_frames_first(left), list + count, &actions[kinds]);
        guint same = 0;
        while (!gf_actions_equal(&actions[same], &actions[kinds]))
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

/* Nearly every Look of a built-in algorithm has one outcome, and the verifier's speed hangs on that case. */
guint gf_choices_list(GfChoices *choices, guint robot, GfChoice *list)
{
    if (G_LIKELY(choices->axes_to_try == GF_ONLY_IDENTITY && gf_decider_is_quick(&choices->decider))) {
        GfDecision decision = gf_decider_decide(&choices->decider, robot, GF_IDENTITY, &GF_FIRST_COINS);
        *list = (GfChoice){GF_ANY_AXES, {0}, decision.step, decision.light};
        if (G_LIKELY(decision.tosses.count == 0))
            return 1;
    }
    return list_for_all_axes(choices, robot, list);
}

gboolean gf_choices_are_only_to_rest(GfChoices *choices, const guint8 *own_axes)
{
    GfChoice list[GF_MOST_CHOICES];
    guint robots = choices->decider.problem.robots;
    for (guint asked = 0; asked < robots; asked++) {
        guint robot = (choices->last_actor + asked) % robots;
        guint count = own_axes ? gf_choices_list_for_axes(choices, robot, own_axes[robot], list)
                               : gf_choices_list(choices, robot, list);
        if (count != 1 || list[0].step != GF_STAY || list[0].light != choices->world[robot].light) {
            choices->last_actor = robot;
            return FALSE;
        }
    }
    return !choices->decider.notes.error;
}
