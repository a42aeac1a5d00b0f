#include "core/decide/look.h"

#include <glib/gi18n-lib.h>

GfLookError *gf_look_error_ref(GfLookError *error)
{
    return g_atomic_rc_box_acquire(error);
}

static void clear_error(gpointer data)
{
    GfLookError *error = data;
    gf_fault_unref(error->fault);
    g_free(error->message);
    gf_algorithm_unref(error->algorithm);
    g_free(error->view);
}

void gf_look_error_unref(GfLookError *error)
{
    g_atomic_rc_box_release_full(error, clear_error);
}

void gf_look_notes_clear(GfLookNotes *notes)
{
    g_clear_pointer(&notes->reason, g_free);
    g_clear_pointer(&notes->slip, gf_fault_unref);
    g_clear_pointer(&notes->error, gf_look_error_unref);
}

guint gf_view_robots_in_all(const GfView *view)
{
    return view->problem->robots;
}

void gf_decision_fail_at(GfDecision *decision, GfFault *fault)
{
    GfLook *look = (GfLook *)decision;
    if (decision->has_failed)
        return;
    guint count = gf_view_count(look->view);
    GfLookError error = {
        gf_fault_ref(fault),      gf_fault_describe(fault, TRUE), gf_algorithm_ref(look->algorithm), count,
        g_new(GfSighting, count), look->view->is_of_judge};
    gf_view_list(look->view, error.view);
    look->notes->error = g_atomic_rc_box_dup(sizeof error, &error);
    decision->has_failed = TRUE;
}

void gf_decision_fail(GfDecision *decision, const char *message)
{
    g_autoptr(GfFault) fault = gf_fault_new(NULL, 0, message, NULL);
    gf_decision_fail_at(decision, fault);
}

gboolean gf_decision_wants_reason(const GfDecision *decision)
{
    return ((const GfLook *)decision)->notes->wants_reason;
}

void gf_decision_note_slip(GfDecision *decision, GfFault *slip)
{
    GfLookNotes *notes = ((GfLook *)decision)->notes;
    if (!notes->slip)
        notes->slip = gf_fault_ref(slip);
}

void gf_decision_set_reason(GfDecision *decision, const char *reason)
{
    GfLookNotes *notes = ((GfLook *)decision)->notes;
    if (!notes->wants_reason)
        return;
    g_free(notes->reason);
    notes->reason = reason ? g_utf8_make_valid(reason, -1) : NULL;
}

gboolean gf_decision_toss(GfDecision *decision, guint n)
{
    GfLook *look = (GfLook *)decision;
    if (!look->view->problem->model.has_coins || look->view->is_of_judge)
        gf_decision_fail(decision, _("this algorithm has no coins to toss"));
    else if (n > 1 && decision->tosses.count == GF_MAX_TOSSES)
        gf_decision_fail(decision, _("a robot may toss at most 16 coins in one Look"));
    else if (n > 1)
        look->notes->odds[decision->tosses.count] = n;
    return !decision->has_failed && gf_coins_toss(look->coins, n, &decision->tosses);
}

GfDecision gf_look_decide(const GfAlgorithm *algorithm, GfView *view, const GfCoins *coins,
                          GfLookNotes *notes)
{
    GfLook look = {{GF_STAY, (guint8)view->looker.light}, algorithm, view, coins, notes};
    gf_look_notes_clear(notes);
    algorithm->decide(view, &look.decision);
    if (G_UNLIKELY(look.decision.phase > algorithm->phase_count))
        gf_decision_fail(&look.decision, _("the decision has a phase that the algorithm does not name"));
    if (G_UNLIKELY(algorithm->names_all_lights && look.decision.light >= algorithm->light_count))
        gf_decision_fail(&look.decision, _("the decision has a light that the algorithm does not name"));
    return look.decision.has_failed ? (GfDecision){GF_STAY, (guint8)view->looker.light, .has_failed = TRUE}
                                    : look.decision;
}

gboolean gf_look_judge(const GfAlgorithm *algorithm, GfJudgeFunc judge, GfView *world, GfLookNotes *notes)
{
    GfLook look = {{0}, algorithm, world, NULL, notes};
    gf_look_notes_clear(notes);
    gboolean holds = judge(world, &look.decision);
    return holds && !look.decision.has_failed;
}
